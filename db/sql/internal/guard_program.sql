-- A program that was already running when the register was upgraded would judge its dealings by the old rules.
-- Each transaction of a program states the last migration that it knows. Release 0.1.0 states nothing.
create function internal.guard_program() returns trigger language plpgsql as $$
begin
    if current_setting('registry.schema_version', true) is distinct from (select max(version)::text from public.schema_version) then
        raise object_not_in_prerequisite_state using message =
            'The register has been upgraded since this program started, so nothing was written. Stop it, and start the new release';
    end if;
    return null;
end $$;
