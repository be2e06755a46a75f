-- All that a party holds, itself or through a group. The party is a name, #ID or ext:EXTERNAL-ID; a name may match several.
-- The share is the party's own. Each joint member is given an equal part, which is what severing would give, and is_joint says so.
-- The holder_share is that of the group through which it holds. A mortgage may cover only a share of its unit, or only part of it.
create function report.portfolio(holder text, recorded timestamptz default null, effective timestamptz default null)
returns table (
    party_id bigint, unit_id text, interest text, share text, through text, class text, area double precision, volume double precision,
    is_joint boolean, holder_share text, encumbrance_id text, covered_share text, is_as_to_part boolean)
language sql stable
begin atomic
    with recursive holding (party_id, holder_id, numerator, denominator, is_joint, is_through_group) as (
        -- At an effective time before a merger, the duplicate was the holder.
        select p.id, same.id, 1::numeric, 1::numeric, false, false
        from ladm.parties_called(holder, recorded) p, lateral (
            select p.id
            union all
            select e.party_id from ladm.party_end e
            where e.merged_into = p.id and ladm.in_force(e.begin_dealing, e.end_dealing, recorded, null)) same
        union all
        select h.party_id, m.group_id, h.numerator * coalesce(m.share_numerator, 1),
            h.denominator * coalesce(m.share_denominator, (
                select count(*) from ladm.la_party_member fellow
                where fellow.group_id = m.group_id and ladm.in_force(fellow.begin_dealing, fellow.end_dealing, recorded, null))),
            h.is_joint or m.share_numerator is null, true
        from holding h
        join ladm.la_party_member m on m.party_id = h.holder_id and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null)
    )
    select h.party_id, r.unit_id, r.type,
        case when h.is_through_group or r.share_numerator is not null or joint.holders > 1
            then div(own.numerator, gcd(own.numerator, own.denominator)) || '/' || div(own.denominator, gcd(own.numerator, own.denominator))
        end,
        (select p.party from report.party_as_of(recorded) p where p.party_id = h.holder_id and h.is_through_group),
        u.class, u.area, u.volume, h.is_joint or joint.holders > 1, r.share_numerator || '/' || r.share_denominator,
        case when r.type <> 'ownership' then coalesce(r.encumbrance_id, r.id)::text end,
        r.covered_numerator || '/' || r.covered_denominator, r.portions is not null
    from holding h
    join ladm.la_rrr r on r.party_id = h.holder_id and ladm.row_in_force(r, recorded, effective)
        and ladm.is_unexpired(r.term_until, recorded, effective)
    join ladm.la_baunit u on u.id = r.unit_id and ladm.row_in_force(u, recorded, effective)
    cross join lateral (
        select greatest(count(distinct other.party_id), 1)
        from ladm.la_rrr other
        where r.share_numerator is null and other.unit_id = r.unit_id and other.type = r.type
            and coalesce(other.encumbrance_id, other.id) = coalesce(r.encumbrance_id, r.id)
            and ladm.row_in_force(other, recorded, effective)
    ) joint (holders)
    cross join lateral (
        select h.numerator * coalesce(r.share_numerator, 1), h.denominator * coalesce(r.share_denominator, joint.holders)
    ) own (numerator, denominator);
end;
