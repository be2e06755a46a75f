-- Roles belong to the server, so another register may have made them, even at this moment.
do $$
declare
    name text;
begin
    foreach name in array array['registry_migration', 'registry_dealings', 'registry_reporting', 'registry_office'] loop
        if to_regrole(name) is null then
            begin
                execute format('create role %I nologin', name);
            exception when duplicate_object or unique_violation then
                null;
            end;
        end if;
        -- Whoever creates a role may administer it, yet from PostgreSQL 16 may not act as it until granted it.
        if not pg_has_role(name, 'usage') then
            execute format('grant %I to current_user', name);
        end if;
    end loop;
end $$;
