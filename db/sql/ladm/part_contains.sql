-- Whether a part contains a POINT Z. There is no tolerance, so a point on the boundary may count either way.
create function ladm.part_contains(part ladm.la_spatial_unit, spot geometry) returns boolean language sql immutable parallel safe
return case
    when st_z(spot) < part.lower or st_z(spot) > part.upper or not st_intersects(part.footprint, spot) then false
    when part.outline is not null then true
    -- Only the faces over the point, and those that stand in for an open top, bear on the answer.
    else coalesce((
        select ladm.encloses(st_collect(geom), st_x(spot), st_y(spot), st_z(spot))
        from st_dump(coalesce(part.solid, part.open_solid))
        where geom && spot or st_zmax(geom) = 'infinity'), false)
end;
