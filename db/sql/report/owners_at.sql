-- Who owns the space at a point: the primary unit that prevails there, and every secondary unit, with their owners.
create function report.owners_at(
    east double precision, north double precision, height double precision,
    recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, class text, party text, share text) language sql stable
begin atomic
    with here as (
        select s.unit_id, u.class, u.is_primary, row_number() over (
            partition by u.is_primary order by l.priority desc, d.number, upper(s.unit_id)) as precedence
        from ladm.la_spatial_unit s
        join report.unit_as_of(recorded, effective) u on u.unit_id = s.unit_id
        join ladm.la_level l on l.code = s.level
        join ladm.dealing d on d.id = s.begin_dealing
        -- Naming both states lets the planner use both partial indexes.
        where (s.end_dealing is null or s.end_dealing is not null) and ladm.row_in_force(s, recorded, effective)
            and st_intersects(s.footprint, (
                select st_setsrid(st_makepoint(east, north), srid) from ladm.setting where end_dealing is null))
            and height between coalesce(s.lower, '-infinity') and coalesce(s.upper, 'infinity')
            and (s.outline is not null or ladm.encloses(coalesce(s.solid, s.open_solid), east, north, height))
    )
    select distinct h.unit_id, h.class, o.party, o.share
    from here h
    left join report.ownership_as_of(recorded, effective) o on o.unit_id = h.unit_id
    where h.precedence = 1 or not h.is_primary;
end;
