-- Puts a table of schema ladm under the guards. Each of refers reads 'column table.column'.
create procedure internal.keep_versions(name text, hashed boolean, undone boolean, refers text[] default '{}') language plpgsql as $$
begin
    insert into internal.versioned_table values (name, hashed, undone);
    execute format(
        'create trigger guard_insert after insert on ladm.%I referencing new table as added execute function internal.guard_insert(%s)',
        name, (select string_agg(quote_literal(reference), ', ') from unnest(refers) reference));
    execute format('create trigger guard_update before update on ladm.%I for each row execute function internal.guard_update()', name);
    execute format('create trigger refuse_removal before delete or truncate on ladm.%I execute function internal.refuse_removal()', name);
    if hashed then
        execute format('create index %I on ladm.%I (begin_dealing)', name || '_begun', name);
        execute format('create index %I on ladm.%I (end_dealing) where end_dealing is not null', name || '_ended', name);
    end if;
end $$;
