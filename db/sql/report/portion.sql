-- report.portion at a past time.
create function report.portion_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, portion integer, description text, area double precision, volume double precision, geom geometry)
language sql stable
begin atomic
    select p.unit_id, p.number,
        concat_ws(' and ',
            'within ' || nullif(array_to_string(p.within_ids, ' and '), ''),
            'outside ' || nullif(array_to_string(p.outside_ids, ' and '), '')),
        p.area, p.volume, p.footprint
    from ladm.portion p
    join ladm.la_baunit u on u.id = p.unit_id and ladm.row_in_force(u, recorded, effective)
    where ladm.row_in_force(p, recorded, effective);
end;

-- The pieces of each current unit that has or had an encumbrance as to part. report.encumbrance lists those that each covers.
create view report.portion as select * from report.portion_as_of();

-- Some portions of a unit taken together. Where one lies over another, the area counts once.
create function ladm.extent_of(unit text, portions integer[], recorded timestamptz, effective timestamptz)
returns table (description text, area double precision, volume double precision) language sql stable
begin atomic
    select string_agg(p.description, '; ' order by p.portion),
        sum(p.area) - sum(st_area(p.geom)) + st_area(st_union(p.geom)),
        case when every(p.volume is not null) then sum(p.volume) end
    from report.portion_as_of(recorded, effective) p
    where portions is not null and p.unit_id = unit and p.portion = any (portions);
end;
