-- The faces of a part, with each open end drawn out to a finite height and left without a cap.
-- The two heights must lie beyond every finite height of the part.
create function ladm.faces_between(part ladm.la_spatial_unit, bottom double precision, top double precision) returns geometry
language sql immutable parallel safe
return case
    when part.solid is not null then part.solid
    when part.open_solid is not null then (
        with ring as (
            select path[1] as face, path[2] as number,
                st_makeline(st_makepoint(st_x(geom), st_y(geom), greatest(bottom, least(top, st_z(geom)))) order by path[3]) as line
            from st_dumppoints(part.open_solid)
            group by 1, 2
        ), face as (
            select array_agg(line order by number) as rings from ring group by face
        )
        select st_setsrid(st_collect(st_makepolygon(rings[1], rings[2:])), st_srid(part.footprint)) from face)
    else (
        with wall as (
            select st_makepolygon(st_makeline(array[
                st_force3d(st_startpoint(geom), low), st_force3d(st_endpoint(geom), low),
                st_force3d(st_endpoint(geom), high), st_force3d(st_startpoint(geom), high),
                st_force3d(st_startpoint(geom), low)])) as face
            from st_dumpsegments(part.footprint), coalesce(part.lower, bottom) low, coalesce(part.upper, top) high
        ), cap as (
            select st_force3d(geom, height) as face
            from st_dump(part.footprint), unnest(array[part.lower, part.upper]) height
            where height is not null
        )
        select st_collect(face) from (select face from wall union all select face from cap) faces)
end;
