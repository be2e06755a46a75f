-- The least distance, within 0.03 mm, from a part to a connected shape that has heights and no arcs.
-- It is zero where either lies inside the other. A closed polyhedral surface or TIN counts as a solid, however it is wound.
create function ladm.distance_to_part(part ladm.la_spatial_unit, shape geometry, is_solid boolean) returns double precision
language sql immutable parallel safe
begin atomic
    -- Where two boundaries do not meet, one node tells whether a connected shape is inside the other.
    select case
        when ladm.part_contains(part, (select geom from st_dumppoints(shape) limit 1)) then 0
        when is_solid and (
            select ladm.encloses(shape, st_x(geom), st_y(geom), st_z(geom))
                or ladm.encloses(st_reverse(shape), st_x(geom), st_y(geom), st_z(geom))
            from st_dumppoints(part.solid)
            where geom &&& shape
            limit 1) then 0
        -- For a node exactly in a face's plane, PostGIS 3.3 measures only to the face's edges. A shift of 0.03 mm avoids that.
        else st_3ddistance(
            st_translate(shape, 0.0000113, 0.0000171, 0.0000209),
            ladm.faces_between(part, least(st_zmin(shape), lowest) - 1, greatest(st_zmax(shape), highest) + 1))
    end
    from (
        select least(part.lower, part.upper, min(st_z(geom))) as lowest, greatest(part.lower, part.upper, max(st_z(geom))) as highest
        from st_dumppoints(part.open_solid)
        where abs(st_z(geom)) < 'infinity') finite;
end;
