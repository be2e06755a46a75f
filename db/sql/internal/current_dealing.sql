-- The id of the dealing that this transaction opened last. Without one, nothing may be written.
create function internal.current_dealing() returns bigint language plpgsql stable as $$
declare
    dealing bigint := (select max(id) from internal.open_dealing);
begin
    if dealing is null then
        raise restrict_violation using message = 'The register is written only within a dealing.';
    end if;
    return dealing;
end $$;
