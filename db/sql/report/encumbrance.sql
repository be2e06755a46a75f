-- report.encumbrance at a past time.
create function report.encumbrance_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, id text, kind text, party text, rank integer, amount numeric, term_from date, term_until date, description text,
    benefits text[])
language sql stable
begin atomic
    select r.unit_id, r.id::text, r.type, p.name, r.rank, r.amount, r.term_from, r.term_until, r.description, array(
        select b.unit_id from ladm.la_rrr b
        where b.id = r.id and b.type = 'benefit' and ladm.row_in_force(b, recorded, effective)
        order by 1)
    from ladm.la_rrr r
    join ladm.la_rrr_type t on t.code = r.type and t.is_encumbrance
    left join ladm.la_party p on p.id = r.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    where ladm.row_in_force(r, recorded, effective)
    union all
    select b.related_id, b.unit_id, u.class,
        (select string_agg(o.party, '; ' order by o.party) from report.ownership_as_of(recorded, effective) o where o.unit_id = b.unit_id),
        null, null, null, null, coalesce(u.description, u.land_use), array(
            select g.related_id from report.relationship_as_of(recorded, effective) g
            where g.unit_id = b.unit_id and g.relationship = 'benefits'
            order by 1)
    from report.relationship_as_of(recorded, effective) b
    join report.unit_as_of(recorded, effective) u on u.unit_id = b.unit_id
    where b.relationship = 'burdens';
end;

-- What weighs on each unit. The id is a number, or the id of the secondary unit that a plan drew.
create view report.encumbrance as select * from report.encumbrance_as_of();
