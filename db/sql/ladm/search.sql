-- The matches that an index can find: a whole id, name, title or address, or the start of an id or of a party's name.
create function ladm.search_indexes(wanted text, most integer, recorded timestamptz)
returns table (rank integer, kind text, key text, id text, label text, detail text) language sql stable
begin atomic
    with unit_start (text) as not materialized (select upper(wanted) || case when strpos(wanted, '/') = 0 then '/' else '' end)
    (select (p.lookup_key <> upper(wanted))::integer, 'plan', p.lookup_key, p.id, p.id, p.type
     from ladm.plan p
     where starts_with(p.lookup_key, upper(wanted)) and p.end_dealing is null and ladm.in_force(p.begin_dealing, null, recorded, null)
     order by p.lookup_key limit most)
    union all
    select (p.lookup_key <> upper(wanted))::integer, 'plan', p.lookup_key, p.id, p.id, p.type
    from ladm.plan p
    where starts_with(p.lookup_key, upper(wanted)) and p.end_dealing is not null
        and recorded is not null and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    union all
    (select (ladm.party_key(p.lookup_key) <> ladm.visible_text(upper(wanted)))::integer, 'party', ladm.party_key(p.lookup_key),
        p.id::text, p.name, p.external_id
     from ladm.la_party p
     where starts_with(ladm.party_key(p.lookup_key), ladm.visible_text(upper(wanted)))
        and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
     order by ladm.party_key(p.lookup_key), p.id::text limit most)
    union all
    select 0, 'party', p.lookup_key, p.id::text, p.name, p.external_id
    from ladm.la_party p
    where p.external_id = wanted and (p.end_dealing is null or p.end_dealing is not null)
        and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    union all
    select 0, 'unit', u.lookup_key, u.id, u.id, null
    from ladm.la_baunit u
    where u.id = (select report.unit_id(wanted)) and ladm.had_happened(u.begin_dealing, recorded, null)
    union all
    (select 1, 'unit', u.lookup_key, u.id, u.id, null
     from ladm.la_baunit u, unit_start
     where starts_with(u.lookup_key, unit_start.text) and u.end_dealing is null and ladm.in_force(u.begin_dealing, null, recorded, null)
     order by u.lookup_key limit most)
    union all
    (select 1, 'unit', u.lookup_key, u.id, u.id, null
     from ladm.la_baunit u, unit_start
     where starts_with(u.lookup_key, unit_start.text) and u.end_dealing is not null
        and recorded is not null and ladm.in_force(u.begin_dealing, u.end_dealing, recorded, null)
     order by u.lookup_key limit most)
    union all
    select 0, 'unit', upper(d.unit_id), d.unit_id, d.unit_id, concat_ws(' · ', d.address, nullif(array_to_string(d.titles, ', '), ''))
    from ladm.baunit_detail d
    where (d.titles <> '{}' and d.titles @> array[wanted] or upper(d.address) = upper(wanted))
        and ladm.in_force(d.begin_dealing, d.end_dealing, recorded, null);
end;

-- The plans, parties, titles and addresses that contain some text. No index helps, so it scans their tables.
create function ladm.search_texts(wanted text, recorded timestamptz)
returns table (kind text, key text, id text, label text, detail text) language sql stable
begin atomic
    select 'plan', p.lookup_key, p.id, p.id, p.type
    from ladm.plan p
    where strpos(p.lookup_key, upper(wanted)) > 0 and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    union all
    select 'party', p.lookup_key, p.id::text, p.name, p.external_id
    from ladm.la_party p
    where strpos(ladm.party_key(p.lookup_key), (select ladm.visible_text(upper(wanted)))) > 0
        and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
    union all
    select 'unit', upper(d.unit_id), d.unit_id, d.unit_id, said.text
    from ladm.baunit_detail d, concat_ws(' · ', d.address, nullif(array_to_string(d.titles, ', '), '')) said (text)
    where strpos(upper(said.text), upper(wanted)) > 0 and ladm.in_force(d.begin_dealing, d.end_dealing, recorded, null);
end;

-- The first plans, units and parties that match some text, whole matches first. It reads every text only if asked, or if no index helps.
create function ladm.search(wanted text, anywhere boolean, most integer, recorded timestamptz default null)
returns table (kind text, id text, label text, detail text) language sql stable
begin atomic
    with indexed as (select * from ladm.search_indexes(wanted, most, recorded))
    select found.kind, found.id, found.label, max(found.detail)
    from (
        select * from indexed
        union all
        (select 2, * from ladm.search_texts(wanted, recorded) held
         where anywhere or not exists (select from indexed)
         order by held.kind, held.key collate "C", held.id limit most)
    ) found
    group by found.kind, found.id, found.label
    order by min(found.rank), found.kind, min(found.key collate "C"), found.id
    limit most;
end;
