-- report.encumbrance at a past time.
create function report.encumbrance_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, id text, kind text, party text, rank integer, amount numeric, term_from date, term_until date, description text,
    benefits text[], party_id bigint, dealing bigint, effective_at timestamptz, holder_share text, covered_share text, covered_party text,
    over_id text, extent text, extent_area double precision, extent_volume double precision, portions integer[])
language sql stable
begin atomic
    select r.unit_id, coalesce(r.encumbrance_id, r.id)::text, r.type, p.name, r.rank, r.amount, r.term_from, r.term_until, r.description,
        array(
            select b.unit_id from ladm.la_rrr b
            where b.id = coalesce(r.encumbrance_id, r.id) and b.type = 'benefit'
                and ladm.row_in_force(b, recorded, effective)
            order by 1),
        r.party_id, origin.number, origin.effective_at,
        r.share_numerator || '/' || r.share_denominator, coalesce(r.covered_numerator || '/' || r.covered_denominator, '1/1'),
        (select o.name from ladm.la_party o
         where o.id = r.covered_party_id and ladm.in_force(o.begin_dealing, o.end_dealing, recorded, null)),
        r.target_id::text, extent.description, extent.area, extent.volume, r.portions
    from ladm.la_rrr r
    join ladm.la_rrr_type t on t.code = r.type and t.is_encumbrance
    left join ladm.la_party p on p.id = r.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    left join ladm.dealing origin on origin.id = (
        select min(f.begin_dealing) from ladm.la_rrr f where f.id = coalesce(r.encumbrance_id, r.id) and f.type <> 'ownership')
    left join ladm.extent_of(r.unit_id, r.portions, recorded, effective) extent on true
    where ladm.row_in_force(r, recorded, effective) and ladm.is_unexpired(r.term_until, recorded, effective)
    union all
    select b.related_id, b.unit_id, u.class, holders.names, null, null, null, null, coalesce(u.description, u.land_use),
        array(
            select g.related_id from report.relationship_as_of(recorded, effective) g
            where g.unit_id = b.unit_id and g.relationship = 'benefits'
            order by 1),
        holders.sole_id, origin.number, origin.effective_at, null, '1/1', null, null,
        case when b.area is null then extent.description else 'within ' || b.unit_id end,
        coalesce(b.area, extent.area), coalesce(b.volume, extent.volume), b.portions
    from ladm.la_required_relationship_baunit b
    join report.unit_as_of(recorded, effective) u on u.unit_id = b.unit_id
    cross join lateral (
        select string_agg(o.party, '; ' order by o.party) as names, case when count(*) = 1 then min(o.party_id) end as sole_id
        from report.ownership_as_of(recorded, effective) o
        where o.unit_id = b.unit_id
    ) holders
    left join ladm.dealing origin on origin.id = (
        select max(p.begin_dealing) from ladm.plan p
        where p.id = u.plan and ladm.row_in_force(p, recorded, effective))
    left join ladm.extent_of(b.related_id, b.portions, recorded, effective) extent on true
    where b.type = 'burdens' and ladm.row_in_force(b, recorded, effective);
end;

-- What weighs on each unit, with a row for each holder. The id is a number, or the id of the secondary unit that a plan drew.
-- The extent is null where it covers the whole unit. An interest whose term has ended is left out.
create view report.encumbrance as select * from report.encumbrance_as_of();
