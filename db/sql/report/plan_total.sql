-- report.plan_total at a past time.
create function report.plan_total_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (plan text, primary_units bigint, secondary_units bigint, area double precision, volume double precision)
language sql stable
begin atomic
    select u.plan, count(*) filter (where u.is_primary), count(*) filter (where not u.is_primary),
        sum(u.area) filter (where u.is_primary), sum(u.volume) filter (where u.is_primary)
    from report.unit_as_of(recorded, effective) u
    group by u.plan;
end;

-- The current units of each plan, and the sizes of the primary ones. Open units add no volume.
create view report.plan_total as select * from report.plan_total_as_of();
