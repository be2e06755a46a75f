-- A Mapbox vector tile in the register's own CRS. Tiles are 2^(24 - zoom) metres wide, and count east and north from its origin.
-- Its layer is "parts" or, where those are too many to draw, "cover": a point for each square of a grid that holds a part.
create function ladm.map_tile(zoom integer, x bigint, y bigint, recorded timestamptz default null)
returns bytea language plpgsql stable set plan_cache_mode = force_custom_plan as $$
declare
    max_parts constant integer := 8000;
    side constant double precision := 2 ^ (24 - zoom);
    square constant double precision := side / 128;
    tile constant geometry := st_makeenvelope(x * side, y * side, (x + 1) * side, (y + 1) * side);
    parts bigint[] := array(
        select s.id from ladm.la_spatial_unit s
        where s.footprint && tile and (s.end_dealing is null or s.end_dealing is not null)
            and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
        limit max_parts);
begin
    if cardinality(parts) < max_parts then
        return (
            select st_asmvt(part, 'parts')
            from (
                select s.unit_id as id, u.class, s.level, s.dimension, st_x(inside) as east, st_y(inside) as north,
                    st_asmvtgeom(s.footprint, tile, buffer => 32) as geom
                from ladm.la_spatial_unit s
                join ladm.la_baunit u on u.id = s.unit_id and u.begin_dealing = s.begin_dealing
                cross join st_pointonsurface(s.footprint) inside
                where s.id = any (parts) and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
                order by s.area desc
            ) part);
    end if;

    return (
        select st_asmvt(cover, 'cover')
        from (
            select st_asmvtgeom(st_makepoint((east + 0.5) * square, (north + 0.5) * square), tile) as geom
            from (
                select distinct floor(st_xmin(s.footprint) / square) as east, floor(st_ymin(s.footprint) / square) as north
                from ladm.la_spatial_unit s
                where s.footprint && tile and (s.end_dealing is null or s.end_dealing is not null)
                    and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
            ) occupied
        ) cover);
end $$;
