-- Within the open dealing, ends what an earlier one began and begins again what it ended.
-- Rows are matched by their keys, since undoing a later dealing has replaced some of them with copies.
create procedure internal.undo(mistake bigint) language plpgsql as $$
declare
    dealing bigint := internal.current_dealing();
    target text;
    key text;
    columns text;
begin
    for target in select name from internal.versioned_table where is_undone order by position loop
        key := array_to_string(ladm.key_columns(format('ladm.%I', target)::regclass), ', ');

        select string_agg(quote_ident(name), ', ') into columns
        from internal.columns_of(target)
        where name not in ('begin_dealing', 'end_dealing');

        execute format(
            'update ladm.%1$I set end_dealing = $1
             where end_dealing is null and (%2$s) in (select %2$s from ladm.%1$I where begin_dealing = $2)', target, key)
        using dealing, mistake;
        execute format(
            'insert into ladm.%1$I (begin_dealing, %2$s)
             select $1, %2$s from ladm.%1$I where end_dealing = $2 and begin_dealing <> $2', target, columns)
        using dealing, mistake;
    end loop;
end $$;
