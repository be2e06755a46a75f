grant usage on schema ladm, report to registry_dealings, registry_reporting;
grant select on all tables in schema ladm, report to registry_dealings, registry_reporting;

grant usage on schema internal to registry_dealings;
grant usage on sequence ladm.ids to registry_dealings;
grant select on internal.versioned_table, internal.version, internal.correction to registry_dealings;
grant select, insert on internal.open_dealing, internal.source_file to registry_dealings;
revoke all on function internal.seal from public;

do $$
declare
    target text;
begin
    for target in select name from internal.versioned_table loop
        execute format('grant insert, update (end_dealing) on ladm.%I to registry_dealings', target);
    end loop;
end $$;
