-- A table's columns but end_dealing, as a list for SQL.
create function internal.fixed_columns(name text) returns text language sql stable
return (
    select string_agg(quote_ident(attname), ', ' order by attnum)
    from pg_attribute
    where attrelid = format('ladm.%I', name)::regclass and attnum > 0 and not attisdropped and attname <> 'end_dealing');

-- Makes internal.version, which has the text of every hashed row. A migration that adds a table or a column calls it again.
-- Nulls at the end of a row leave no trace in its text, so a new nullable column spoils no hash.
create procedure internal.list_versions() language plpgsql as $$
begin
    execute 'create or replace view internal.version as ' || (
        select string_agg(
            format('select begin_dealing, end_dealing, %1$L || rtrim(row(%2$s)::text, '',)'') as content from ladm.%1$I',
                name, internal.fixed_columns(name)),
            ' union all ' order by position)
        from internal.versioned_table
        where is_hashed);
    comment on view internal.version is 'The text of every row that the hashes of dealings cover.';
end $$;

call internal.list_versions();
