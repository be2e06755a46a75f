-- ST_Transform, or null where a point is outside the area that either CRS covers. PostGIS raises that as an internal error,
-- which clients take for a failed server.
create function internal.transform(shape public.geometry, srid integer) returns public.geometry language plpgsql stable as $$
begin
    return public.st_transform(shape, srid);
exception when internal_error then
    return null;
end $$;
