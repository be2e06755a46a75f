-- The primary units that share a unit's footprint, touching it or not, with their owners. The direction compares greatest and
-- least heights: above, below, above and below, or within, as a tunnel is within a whole column.
create function report.above_and_below(unit text, recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, direction text, lower double precision, upper double precision, party text, share text) language sql stable
begin atomic
    select distinct b.unit_id, case
            when reach.higher and reach.deeper then 'above and below'
            when reach.higher then 'above'
            when reach.deeper then 'below'
            else 'within' end,
        b.lower, b.upper, o.party, o.share
    from ladm.la_spatial_unit a
    join ladm.la_spatial_unit b on b.footprint && a.footprint and b.unit_id <> a.unit_id
        and (b.end_dealing is null or b.end_dealing is not null) and ladm.row_in_force(b, recorded, effective)
    join report.unit_as_of(recorded, effective) u on u.unit_id = b.unit_id and u.is_primary
    cross join lateral (
        select coalesce(b.upper, 'infinity') > coalesce(a.upper, 'infinity') as higher,
            coalesce(b.lower, '-infinity') < coalesce(a.lower, '-infinity') as deeper
    ) reach
    left join report.ownership_as_of(recorded, effective) o on o.unit_id = b.unit_id
    where a.unit_id = report.unit_id(unit) and ladm.row_in_force(a, recorded, effective)
        and not st_isempty(st_buffer(st_intersection(a.footprint, b.footprint),
            (select (settings ->> 'thickness')::float8 / -2 from ladm.setting where end_dealing is null)));
end;
