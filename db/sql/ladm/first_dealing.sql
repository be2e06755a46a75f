-- The columns, quoted, that all versions of one record share: those of its table's primary key, other than begin_dealing.
create function ladm.key_columns(versioned_table regclass) returns text[] language sql stable parallel safe
return array(
    select quote_ident(a.attname)
    from pg_index i
    join pg_attribute a on a.attrelid = i.indrelid and a.attnum = any (i.indkey)
    where i.indrelid = versioned_table and i.indisprimary and a.attname <> 'begin_dealing'
    order by a.attnum);

-- The id of the dealing that first began a row of a versioned table. A correction begins copies of the rows that the mistake ended,
-- so those are followed back by their keys. Null for a correction's own row, which is no copy.
create function ladm.first_dealing(version anyelement) returns bigint language plpgsql stable parallel safe as $$
declare
    begun bigint := version.begin_dealing;
    mistake bigint;
    same_key text;
begin
    loop
        select corrects into mistake from ladm.dealing where id = begun;
        if mistake is null then
            return begun;
        end if;

        select string_agg(format('%1$s = ($1).%1$s', name), ' and ') into same_key
        from unnest(ladm.key_columns(pg_typeof(version)::text::regclass)) name;
        execute format(
            'select begin_dealing from %s where %s and end_dealing = $2 and begin_dealing <> $2', pg_typeof(version), same_key)
        into begun using version, mistake;
    end loop;
end $$;
