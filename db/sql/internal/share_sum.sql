-- Adds a fraction to a pair of numerator and denominator.
create function internal.add_share(total numeric[], numerator numeric, denominator numeric) returns numeric[]
language sql immutable strict
return array[
    div(total[1] * denominator + numerator * total[2], gcd(total[2], denominator)),
    lcm(total[2], denominator)];

-- Whether a pair of numerator and denominator equals one.
create function internal.is_whole(total numeric[]) returns boolean language sql immutable return total[1] = total[2];

-- Whether fractions, each given as numerator and denominator, sum to exactly one.
create aggregate internal.sum_to_one(numeric, numeric) (
    sfunc = internal.add_share, stype = numeric[], initcond = '{0, 1}', finalfunc = internal.is_whole);

-- Raises unless the shares that a dealing touched sum to one. Only a correction may leave a current unit with no owner.
create procedure internal.check_shares(dealing internal.open_dealing) language plpgsql as $$
declare
    wrong text;
begin
    select touched.unit_id into wrong
    from (
        select unit_id from ladm.la_rrr where begin_dealing = dealing.id and type = 'ownership'
        union select unit_id from ladm.la_rrr where end_dealing = dealing.id and type = 'ownership'
        order by 1 -- The index is probed far faster in its own order.
    ) touched,
    lateral (
        -- Most units have a sole owner, who needs no arithmetic.
        select count(*) as owners, case
            when min(share_denominator) = 1 then count(*) = 1
            else internal.sum_to_one(share_numerator, share_denominator) filter (where share_denominator > 1) end as whole
        from ladm.la_rrr r
        where r.unit_id = touched.unit_id and r.type = 'ownership' and r.end_dealing is null
    ) held
    where not held.whole and (held.owners > 0
        or dealing.corrects is null and (select bool_or(end_dealing is null) from ladm.la_baunit u where u.id = touched.unit_id));

    if not found then
        select 'party #' || group_id into wrong
        from ladm.la_party_member
        where end_dealing is null and share_numerator is not null
            and group_id in (select group_id from ladm.la_party_member where begin_dealing = dealing.id or end_dealing = dealing.id)
        group by group_id
        having not internal.sum_to_one(share_numerator, share_denominator);
    end if;

    if found then
        raise check_violation using message = format('The shares in %s do not sum to one.', wrong);
    end if;
end $$;
