-- report.neighbour at a past time.
create function report.neighbour_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, neighbour_id text, direction text, shared_area double precision, shared_length double precision)
language sql stable
begin atomic
    select a.unit_id, b.unit_id, way.direction, case when bool_and(way.area is not null) then sum(way.area) end, sum(way.length)
    from ladm.la_spatial_unit a
    join ladm.contact c on c.spatial_unit_id = a.id
    join ladm.la_spatial_unit b on b.id = c.other_id and ladm.row_in_force(b, recorded, effective)
    cross join lateral (
        values ('beside', c.beside_area, c.beside_length), ('above', c.above_area, null), ('below', c.below_area, null)
    ) way (direction, area, length)
    where ladm.row_in_force(a, recorded, effective)
        and a.unit_id <> b.unit_id and coalesce(way.length, way.area) > 0
    group by a.unit_id, b.unit_id, way.direction;
end;

-- The primary units that touch each one on its level, and where they lie. A boundary without top or bottom has only a length.
create view report.neighbour as select * from report.neighbour_as_of();
