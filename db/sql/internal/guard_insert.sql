-- New rows belong to the open dealing, and what they refer to exists. Each argument reads 'column table.column'.
-- It stands in for foreign keys, which cannot point at a table of versions and would check a bulk load row by row.
create function internal.guard_insert() returns trigger language plpgsql as $$
declare
    dealing bigint := internal.current_dealing();
    reference text[];
    missing text;
begin
    if exists (select from added where begin_dealing <> dealing or end_dealing <> dealing) then
        raise restrict_violation using message = format('A row of %s names a dealing other than the open one.', tg_table_name);
    end if;

    for i in 0 .. tg_nargs - 1 loop
        reference := regexp_split_to_array(tg_argv[i], '[ .]');
        execute format(
            'select min(a.key::text) from (select distinct %1$I as key from added) a
             where a.key is not null and not exists (select from ladm.%2$I t where t.%3$I = a.key)', variadic reference)
        into missing;
        if missing is not null then
            raise foreign_key_violation
                using message = format('%s.%s is %s, which %s lacks.', tg_table_name, reference[1], missing, reference[2]);
        end if;
    end loop;
    return null;
end $$;
