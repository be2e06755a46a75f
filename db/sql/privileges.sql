grant usage on schema ladm, report to registry_dealings, registry_reporting;
grant usage on schema office, ladm to registry_office;

grant usage on schema internal to registry_dealings;
grant usage on sequence ladm.ids to registry_dealings;
grant select on internal.versioned_table, internal.hashed_row_v1, internal.hashed_row_v2, internal.correction to registry_dealings;
grant select on internal.undone_table to registry_dealings;
grant select, insert on internal.open_dealing, internal.source_file to registry_dealings;
revoke all on function internal.seal from public;

-- Tables and views are granted one by one, because "all tables in schema" would include those that users made.
do $$
declare
    target record;
begin
    for target in
        select schemaname, tablename as name from pg_tables where tableowner = 'registry_migration'
        union all
        select schemaname, viewname from pg_views where schemaname || '.' || viewname in (select name from internal.definition)
    loop
        if target.schemaname in ('ladm', 'report') then
            execute format('grant select on %I.%I to registry_dealings, registry_reporting', target.schemaname, target.name);
        elsif target.schemaname = 'office' then
            execute format('grant select, insert, update, delete on office.%I to registry_office', target.name);
        end if;
    end loop;

    for target in select name from internal.versioned_table loop
        execute format('grant insert, update (end_dealing) on ladm.%I to registry_dealings', target.name);
    end loop;
end $$;

grant select on ladm.dealing to registry_office;
