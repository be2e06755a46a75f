-- Plans, units and parties whose id, name, title or address holds some text, in any letter case. Those of rank 0 match exactly.
create function ladm.search(wanted text, most integer, recorded timestamptz default null)
returns table (rank integer, kind text, id text, label text, detail text) language sql stable
begin atomic
    (select (p.lookup_key <> upper(wanted))::integer, 'plan', p.id, p.id, p.type
     from ladm.plan p
     where strpos(p.lookup_key, upper(wanted)) > 0 and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
     order by 1, 3 limit most)
    union all
    (select (p.lookup_key <> upper(wanted))::integer, 'party', p.id::text, p.name, p.external_id
     from ladm.la_party p
     where (strpos(p.lookup_key, upper(wanted)) > 0 or p.external_id = wanted)
         and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
     order by 1, 4, 3 limit most)
    union all
    (select min(found.rank), 'unit', found.id, found.id, max(found.detail)
     from (
        select 0, id, null from report.unit_id(wanted) id where id is not null
        union all
        select 1, u.id, null
        from ladm.la_baunit u
        where starts_with(u.lookup_key, upper(wanted) || case when strpos(wanted, '/') = 0 then '/' else '' end)
            and ladm.in_force(u.begin_dealing, u.end_dealing, recorded, null)
        union all
        select (not (d.titles @> array[wanted] or upper(coalesce(d.address, '')) = upper(wanted)))::integer, d.unit_id, said.text
        from ladm.baunit_detail d, concat_ws(' · ', d.address, nullif(array_to_string(d.titles, ', '), '')) said (text)
        where strpos(upper(said.text), upper(wanted)) > 0 and ladm.in_force(d.begin_dealing, d.end_dealing, recorded, null)
     ) found (rank, id, detail)
     group by found.id
     order by 1, 3 limit most);
end;
