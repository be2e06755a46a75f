-- report.settings at a past time. Settings have no legal date of their own, so only the recorded time counts.
create function report.settings_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (name text, value text) language sql stable
begin atomic
    select member.key, member.value
    from ladm.setting s, jsonb_each_text(s.settings || jsonb_build_object('crs', 'EPSG:' || s.srid)) member
    where ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null);
end;

-- The register's CRS, tolerances and options. It is empty until the first plan or the first change of settings.
create view report.settings as select * from report.settings_as_of();
