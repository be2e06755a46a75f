-- Whether outward faces enclose a point: those above it, counted +1 if they face up and -1 if down, sum to one.
-- An open top has no face, so the edges at infinite height stand in for it.
create function ladm.encloses(faces geometry, east double precision, north double precision, height double precision)
returns boolean language sql immutable strict parallel safe
begin atomic
    with node as (
        select path[1] as face, path[2] as ring, path[3] as place,
            st_x(geom) - east as x, st_y(geom) - north as y, st_z(geom) - height as z
        from st_dumppoints(faces)
    ), edge as (
        select face, x, y, z, lead(x) over ring as x2, lead(y) over ring as y2, lead(z) over ring as z2
        from node
        window ring as (partition by face, ring order by place)
    ), crossing as (
        select *, case
            when y <= 0 and y2 > 0 and x * y2 > x2 * y then 1
            when y > 0 and y2 <= 0 and x * y2 < x2 * y then -1
            else 0 end as turn
        from edge
        where x2 is not null
    ), face as (
        select sum(turn) as winding, sum(turn) filter (where least(z, z2) = 'infinity') as open_winding,
            -- Newell's normal, dotted with the vector from the point to the face.
            sum((y - y2) * (z + z2)) * avg(x) + sum((z - z2) * (x + x2)) * avg(y) + sum((x - x2) * (y + y2)) * avg(z) as offset_along
        from crossing
        group by face
    )
    select sum(case when winding * offset_along > 0 then winding else 0 end) - coalesce(sum(open_winding), 0) = 1 from face;
end;
