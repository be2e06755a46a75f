-- Every unit within some metres of a geometry, with its least distance to 0.1 mm. That is zero where they meet or one is inside the other.
-- A geometry with heights is measured in three dimensions, and one without stands for a whole column. One with no SRID is taken to be
-- in the register's CRS.
create function report.near(
    shape geometry, metres double precision, recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, class text, is_primary boolean, level text, distance double precision)
language sql stable set jit = off
begin atomic
    with recursive member (geom) as (
        select case when st_srid(shape) = 0 then st_setsrid(shape, srid) else st_transform(shape, srid) end
        from ladm.setting
        where end_dealing is null
        union all
        -- st_dump would also take a solid apart into its faces.
        select st_geometryn(geom, number)
        from member, generate_series(1, st_numgeometries(geom)) number
        where st_geometrytype(geom) = 'ST_GeometryCollection' or st_geometrytype(geom) like 'ST\_Multi%'
    ), straight as (
        -- Arcs become chords within 0.25 mm, as those of footprints are.
        select case when st_hasarc(geom) or st_geometrytype(geom) like '%Curve%' then st_curvetoline(geom, 0.00025, 1) else geom end as geom
        from member
        where st_geometrytype(geom) <> 'ST_GeometryCollection' and st_geometrytype(geom) not like 'ST\_Multi%' and not st_isempty(geom)
    ), piece as materialized (
        select geom, st_zmflag(geom) >= 2 as has_heights, st_zmin(geom) as bottom, st_zmax(geom) as top,
            st_geometrytype(geom) in ('ST_PolyhedralSurface', 'ST_Tin') and st_isclosed(geom) as is_solid,
            (select st_collect(st_force2d(face.geom)) from st_dump(straight.geom) face) as shadow
        from straight
    ), measured as materialized (
        select found.*
        from piece, lateral (
            select s.unit_id, case
                when not has_heights or (s.outline is not null and s.lower is null and s.upper is null) then in_plan
                else ladm.distance_to_part(s, geom, is_solid) end as distance
            from ladm.la_spatial_unit s, st_distance(s.footprint, shadow) in_plan
            -- Naming both states lets the planner use both partial indexes.
            where (s.end_dealing is null or s.end_dealing is not null) and s.footprint && st_expand(shadow, metres)
                and ladm.row_in_force(s, recorded, effective) and in_plan <= metres
                and (not has_heights or coalesce(s.lower, bottom) <= top + metres and coalesce(s.upper, top) >= bottom - metres)
            offset 0 -- Keeps the search of the index inside the loop over the pieces.
        ) found
    )
    select u.unit_id, u.class, u.is_primary, u.level, nearest.distance
    from (select unit_id, round(min(distance)::numeric, 4)::float8 as distance from measured group by unit_id) nearest,
        lateral (select * from report.unit_as_of(recorded, effective) u where u.unit_id = nearest.unit_id offset 0) u
    where nearest.distance <= metres;
end;
