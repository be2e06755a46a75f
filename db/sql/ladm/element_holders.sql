-- The two broad sides of a wall or a slab, face by face, each with its outward unit normal and the element's thickness behind it.
create function ladm.broad_faces(body geometry)
returns table (face geometry, nx double precision, ny double precision, nz double precision, thickness double precision)
language sql immutable parallel safe rows 2
begin atomic
    with edge as (
        select path[1] as number, st_x(geom) - st_xmin(body) as x, st_y(geom) - st_ymin(body) as y, st_z(geom) as z,
            st_x(lead(geom) over ring) - st_xmin(body) as x2, st_y(lead(geom) over ring) - st_ymin(body) as y2,
            st_z(lead(geom) over ring) as z2
        from st_dumppoints(body)
        window ring as (partition by path[1], path[2] order by path[3])
    ), newell as (
        select number, sum((y - y2) * (z + z2)) as x, sum((z - z2) * (x + x2)) as y, sum((x - x2) * (y + y2)) as z from edge group by number
    ), side as materialized (
        select st_geometryn(body, number) as face, x / length as nx, y / length as ny, z / length as nz, length / 2 as area
        from newell, sqrt(x * x + y * y + z * z) length
        where length > 0
    ), backed as materialized (
        select a.*, (select min(st_3ddistance(a.face, b.face)) from side b where a.nx * b.nx + a.ny * b.ny + a.nz * b.nz < -0.99) as depth
        from side a
    )
    select face, nx, ny, nz, depth from backed where depth <= 2 * (select depth from backed where depth > 0 order by area desc limit 1);
end;

-- The current primary parts that hold some of a wall or a slab, or that end at it, other than some whose positions are recorded.
-- It is found from the shapes, at probes. A probe crosses the element, and has a point 5 mm to either side of each of its two faces.
-- Each face has a probe where it meets a part's footprint, and another where it meets no other footprint, as in a corridor.
-- Up to 0.3 m of an element does not count, since models run the end of one wall into the next.
create function ladm.element_holders(body geometry, recorded_parts bigint[]) returns table (unit_id text, "position" text)
language sql stable set jit = off rows 2
begin atomic
    with nearby as materialized (
        select s as part, s.id, s.unit_id, s.footprint, s.lower, s.upper, l.priority
        from ladm.la_spatial_unit s
        join ladm.la_level l on l.code = s.level
        where s.end_dealing is null and s.footprint && st_expand(body, 0.01)
            and coalesce(s.lower, '-infinity') <= st_zmax(body) + 0.01 and coalesce(s.upper, 'infinity') >= st_zmin(body) - 0.01
            and (select u.is_primary from report.unit u where u.unit_id = s.unit_id)
    ), side as materialized (
        select *, abs(nz) < 0.01 as is_upright, st_zmin(face) as bottom, st_zmax(face) as top,
            case when abs(nz) < 0.01 then st_buffer(line, 0.01, 'endcap=flat')
            else st_buffer(st_force2d(face), 0) end as trace
        from ladm.broad_faces(body), st_force2d(st_points(face)) corners, st_longestline(corners, corners) line
        where exists (select from nearby where id <> all (recorded_parts))
    ), meeting as materialized (
        select n.id, side.*, st_intersection(trace, n.footprint) as common,
            (greatest(bottom, n.lower) + least(top, n.upper)) / 2 as middle
        from side
        join nearby n on n.id <> all (recorded_parts)
            and (not is_upright or least(top, n.upper) - greatest(bottom, n.lower) > least(0.3, (top - bottom) / 2))
    ), probe as materialized (
        select m.id, nx, ny, nz, thickness, case
            when is_upright then st_force3d(st_closestpoint(line, spot), middle)
            else st_force3d(spot, st_z(corner) - (nx * (st_x(spot) - st_x(corner)) + ny * (st_y(spot) - st_y(corner))) / nz) end as at
        from meeting m,
            lateral (
                select common
                union all
                select st_difference(common, st_buffer(st_collect(o.footprint), 0.02))
                from nearby o
                where o.id <> m.id and o.lower is not null and o.upper is not null
                    and (not is_upright or middle between o.lower and o.upper)
                having count(*) > 0
            ) patch (area),
            lateral (select geom from st_dump(area) order by st_area(geom) desc limit 1) largest,
            st_pointonsurface(largest.geom) spot,
            st_startpoint(st_exteriorring(face)) corner
        -- The trace of an upright face is 0.02 m wide.
        where st_area(largest.geom) > least(0.3 * case when is_upright then 0.02 else 0.3 end, st_area(trace) / 2)
    ), crossing as (
        select n.unit_id, count(*) filter (where is_inside) as inside, count(*) filter (where not is_inside) as outside
        from (select row_number() over () as number, * from probe) p
        join nearby n using (id),
            lateral (values (0.005, false), (-0.005, true), (0.005 - thickness, true), (-0.005 - thickness, false)) step (out, is_inside),
            st_translate(at, nx * out, ny * out, nz * out) spot
        where ladm.part_contains(n.part, spot)
            and not exists (select from nearby o where o.priority > n.priority and ladm.part_contains(o.part, spot))
        group by n.unit_id, p.number
    )
    select distinct unit_id, case
        when inside = 0 then 'interior'
        when inside = 1 then 'median'
        when outside < 2 then 'exterior'
        else 'within' end
    from crossing;
end;
