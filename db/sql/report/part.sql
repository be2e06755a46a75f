-- report.part at a past time.
create function report.part_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, part integer, spatial_unit_id bigint, label text, type text, dimension text, connectivity text,
    area double precision, volume double precision, lower double precision, upper double precision)
language sql stable
begin atomic
    select s.unit_id, s.part, s.id, s.label, s.type,
        case when s.dimension = '2D' and (
            select bool_or(o.dimension = '3D')
            from ladm.contact c
            join ladm.la_spatial_unit o on o.id = c.other_id and ladm.row_in_force(o, recorded, effective)
            where c.spatial_unit_id = s.id)
        then 'liminal' else s.dimension end,
        s.connectivity, s.area, s.volume, s.lower, s.upper
    from ladm.la_spatial_unit s
    where ladm.row_in_force(s, recorded, effective);
end;

-- The parts of current units. A whole column is 2D, or liminal while it adjoins a 3D part on its level.
create view report.part as select * from report.part_as_of();
