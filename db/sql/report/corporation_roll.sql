-- report.corporation_roll at a past time.
create function report.corporation_roll_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (corporation text, corporation_id bigint, unit_id text, entitlement numeric, liability numeric, owners text)
language sql stable
begin atomic
    select p.name, p.id, m.unit_id, m.entitlement, m.liability, (
        select string_agg(o.party || ' ' || o.share, '; ' order by o.party)
        from report.ownership_as_of(recorded, effective) o
        where o.unit_id = m.unit_id)
    from ladm.corporation_member m
    join ladm.la_party p on p.id = m.corporation_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    where ladm.row_in_force(m, recorded, effective);
end;

-- The member lots of each owners corporation.
create view report.corporation_roll as select * from report.corporation_roll_as_of();
