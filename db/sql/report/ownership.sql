-- report.ownership at a past time.
create function report.ownership_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, party text, share_numerator numeric, share_denominator numeric, share text, party_id bigint,
    class text, plan text, area double precision, volume double precision)
language sql stable
begin atomic
    select r.unit_id, p.name, r.share_numerator, r.share_denominator, r.share_numerator || '/' || r.share_denominator, p.id,
        u.class, u.plan_id, u.area, u.volume
    from ladm.la_rrr r
    join ladm.la_baunit u on u.id = r.unit_id and ladm.row_in_force(u, recorded, effective)
    join ladm.la_party p on p.id = r.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    where r.type = 'ownership' and ladm.row_in_force(r, recorded, effective);
end;

-- A row for each current unit and owner. Area and volume are those of the whole unit.
create view report.ownership as select * from report.ownership_as_of();
