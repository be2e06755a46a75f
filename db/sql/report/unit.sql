-- report.unit at a past time.
create function report.unit_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, name text, plan text, class text, is_primary boolean, level text, area double precision, volume double precision,
    land_use text, address text, titles text[], description text, stated_area double precision, stated_volume double precision)
language sql stable
begin atomic
    select u.id, u.name, u.plan_id, u.class, t.is_primary, u.level, u.area, u.volume,
        d.land_use, d.address, coalesce(d.titles, '{}'), d.description, d.stated_area, d.stated_volume
    from ladm.la_baunit u
    join ladm.la_baunit_type t on t.code = u.class
    left join ladm.baunit_detail d on d.unit_id = u.id and ladm.row_in_force(d, recorded, effective)
    where ladm.row_in_force(u, recorded, effective);
end;

-- Every current unit.
create view report.unit as select * from report.unit_as_of();

-- The id as the register spells it, given any letter case and either slash.
create function report.unit_id(written text) returns text language sql stable
begin atomic
    with wanted as (select regexp_replace(trim(written), '\\([^/\\]*)$', '/\1') as id)
    select coalesce(
        (select u.id from ladm.la_baunit u where u.id = wanted.id limit 1),
        (select u.id from ladm.la_baunit u where u.lookup_key = upper(wanted.id) and u.end_dealing is null),
        (select u.id from ladm.la_baunit u where u.lookup_key = upper(wanted.id) and u.end_dealing is not null limit 1))
    from wanted;
end;
