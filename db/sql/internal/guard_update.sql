-- The only change that a row allows is that the open dealing ends it, once.
create function internal.guard_update() returns trigger language plpgsql as $$
begin
    if old.end_dealing is null then
        old.end_dealing := internal.current_dealing();
        if old *= new then
            return new;
        end if;
    end if;
    raise restrict_violation using message = format('A row of %s is history, which is never edited.', tg_table_name);
end $$;
