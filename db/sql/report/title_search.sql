-- The units with a given id, title reference or address, each with its owners and encumbrances.
create function report.title_search(wanted text, recorded timestamptz default null, effective timestamptz default null)
returns table (
    unit_id text, titles text, address text, class text, area double precision, volume double precision, owners text, encumbrances text)
language sql stable
begin atomic
    select u.unit_id, nullif(array_to_string(u.titles, '; '), ''), u.address, u.class, u.area, u.volume,
        (select string_agg(o.party || ' ' || o.share, '; ' order by o.party)
         from report.ownership_as_of(recorded, effective) o
         where o.unit_id = u.unit_id),
        (select string_agg(e.kind || ' ' || e.id || coalesce(' (' || e.party || ')', ''), '; ' order by e.kind, e.rank, e.id)
         from report.encumbrance_as_of(recorded, effective) e
         where e.unit_id = u.unit_id)
    from report.unit_as_of(recorded, effective) u
    where u.unit_id = any (report.unit_id(wanted) || array(
        select d.unit_id
        from ladm.baunit_detail d
        where (d.titles <> '{}' and d.titles @> array[wanted] or upper(d.address) = upper(wanted))
            and ladm.row_in_force(d, recorded, effective)));
end;
