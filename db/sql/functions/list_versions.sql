-- A table's columns but end_dealing, as a list for SQL.
create function internal.fixed_columns(name text) returns text language sql stable
return (
    select string_agg(quote_ident(attname), ', ' order by attnum)
    from pg_attribute
    where attrelid = format('ladm.%I', name)::regclass and attnum > 0 and not attisdropped and attname <> 'end_dealing');

-- The same columns, each in PostgreSQL's binary form, which is far cheaper to make than its text.
create function internal.binary_columns(name text) returns text language sql stable
return (
    select string_agg(format('%s(%I)', t.typsend, attname), ', ' order by attnum)
    from pg_attribute join pg_type t on t.oid = atttypid
    where attrelid = format('ladm.%I', name)::regclass and attnum > 0 and not attisdropped and attname <> 'end_dealing');

-- Makes internal.version, which has the bytes of every hashed row. A migration that adds a table or a column calls it again.
-- A row is its table's name and then each value after its length, as in an array without its 20-byte header.
-- A null has a length of all ones. Those at the end are trimmed, so a new nullable column spoils no hash.
create procedure internal.list_versions() language plpgsql as $$
begin
    execute 'create or replace view internal.version as ' || (
        select string_agg(
            format('select begin_dealing, end_dealing, rtrim(substr(array_send(array[%1$L::bytea, %2$s]), 21), ''\xff'') as content
                from ladm.%1$I', name, internal.binary_columns(name)),
            ' union all ' order by position)
        from internal.versioned_table
        where is_hashed);
    comment on view internal.version is 'The bytes of every row that the hashes of dealings cover.';
end $$;

call internal.list_versions();
