-- The exact sum of fractions, each given as a whole numerator and denominator, as such a pair. It need not be in lowest terms.
create aggregate internal.sum_of_fractions(numeric, numeric) (sfunc = internal.add_share, stype = numeric[], initcond = '{0, 1}');

-- Those for whom a party holds, and the fraction of its holdings that is for each. A corporation holds for the owners of its lots by
-- entitlement, leaving out what it owns of them itself. A null party stands for a lot with no recorded owner. Joint members count equally.
create function ladm.beneficiaries(holder bigint, recorded timestamptz, effective timestamptz)
returns table (party_id bigint, numerator numeric, denominator numeric, is_joint boolean) language sql stable rows 10
begin atomic
    with stake as (
        select o.party_id, trunc(m.entitlement * power_of_ten) * coalesce(o.share_numerator, 1) as numerator,
            power_of_ten * coalesce(o.share_denominator, 1) as denominator
        from ladm.corporation_member m
        cross join trunc(10::numeric ^ scale(m.entitlement)) power_of_ten
        left join lateral (select * from report.ownership_as_of(recorded, effective) o where o.unit_id = m.unit_id offset 0) o on true
        where m.corporation_id = holder and ladm.row_in_force(m, recorded, effective)
            and m.entitlement > 0 and o.party_id is distinct from holder
    )
    select party_id, numerator * total[2], denominator * total[1], false
    from stake, (select internal.sum_of_fractions(numerator, denominator) as total from stake) whole
    union all
    select m.party_id, coalesce(m.share_numerator, 1), coalesce(m.share_denominator, count(*) over ()), m.share_numerator is null
    from ladm.la_party_member m
    where m.group_id = holder and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null);
end;

-- report.beneficial_share at a past time.
create function report.beneficial_share_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, party text, share_numerator numeric, share_denominator numeric, share text, party_id bigint, is_joint boolean)
language sql stable
begin atomic
    select u.unit_id, (select p.name from ladm.la_party p
            where p.id = held.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)),
        numerator, denominator, numerator || '/' || denominator, held.party_id, held.is_joint
    from report.unit_as_of(recorded, effective) u, lateral (
        with recursive chain (party_id, numerator, denominator, is_joint, holders) as (
            select w.party_id, w.share_numerator, w.share_denominator, false, array[]::bigint[]
            from report.ownership_as_of(recorded, effective) w
            where w.unit_id = u.unit_id
            union all
            select b.party_id, c.numerator * b.numerator, c.denominator * b.denominator, c.is_joint or b.is_joint, c.holders || c.party_id
            from chain c, ladm.beneficiaries(c.party_id, recorded, effective) b
            -- Where corporations own each other's lots, a share stays with the one that it comes back to.
            where c.party_id <> all (c.holders)
        )
        select c.party_id, internal.sum_of_fractions(c.numerator, c.denominator) as total, bool_or(c.is_joint) as is_joint
        from chain c
        where c.party_id = any (c.holders) or not exists (select from ladm.beneficiaries(c.party_id, recorded, effective))
        group by c.party_id
    ) held, div(total[1], gcd(total[1], total[2])) numerator, div(total[2], gcd(total[1], total[2])) denominator
    where u.class = 'common-property';
end;

-- Each person's or organisation's share of each unit of common property, through corporations, co-ownership and groups.
create view report.beneficial_share as select * from report.beneficial_share_as_of();
