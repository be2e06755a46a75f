-- These two are made by the login itself, since registry_migration may not replace a function of registry_reporting.
reset role;

-- Runs one query as the reporting role, giving each row as text. PostgreSQL lets nothing change role inside a security definer
-- function, whereas after a plain SET ROLE the query itself could change back.
create or replace function internal.run_query(statement text) returns setof text language plpgsql security definer
set search_path = report, public, pg_temp set datestyle = 'ISO' set timezone = 'UTC' set extra_float_digits = 1 as $$
declare
    result record;
begin
    for result in execute statement loop
        return next result::text;
    end loop;
exception when internal_error then
    -- PostGIS raises these for shapes that it cannot handle, and clients would take one for a failed server.
    raise data_exception using message = sqlerrm;
end $$;

revoke all on function internal.run_query from public;

-- Calls internal.run_query for a role that may not use that schema.
create or replace function ladm.run_query(statement text) returns setof text language sql
begin atomic
    select internal.run_query(statement);
end;
alter function ladm.run_query owner to registry_migration;

-- A new owner needs the right to create in the schema, so it gets that right for this one statement.
grant create on schema internal to registry_reporting;
alter function internal.run_query owner to registry_reporting;
revoke create on schema internal from registry_reporting;
