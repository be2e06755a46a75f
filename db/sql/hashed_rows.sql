-- Makes the views and functions that give the bytes of rows and dealings, which docs/hashes.md defines. They are made from the
-- catalogue at every upgrade, so a new column or table is hashed without a change here.

-- Version 2.
do $$
begin
    execute 'create or replace view internal.hashed_row_v2 as ' || (
        select string_agg(
            format('select begin_dealing, end_dealing, %s as content from ladm.%I r',
                internal.list_sql(format('%L::bytea || %s', name, internal.fields_sql(name, '{end_dealing}'))), name),
            ' union all ' order by position)
        from internal.versioned_table
        where is_hashed);

    execute format(
        'create or replace function internal.dealing_bytes_v2(r ladm.dealing) returns bytea language sql stable return %s',
        internal.list_sql('''dealing''::bytea || ' || internal.fields_sql('dealing', '{hash}')));
end $$;

comment on view internal.hashed_row_v2 is 'The bytes of every hashed row, for hashes of version 2.';
comment on function internal.dealing_bytes_v2 is 'The bytes of a dealing, for hashes of version 2.';

-- Version 1 covers a fixed list of columns. The fields of any later column follow them. An untouched row of that time has no such
-- field, so its bytes stay the same, while a value that is put there afterwards changes them.
do $$
declare
    dealing_columns constant text[] := array[
        'id', 'number', 'kind', 'summary', 'lodged_by', 'reason', 'recorded_at', 'effective_at', 'settings', 'corrects',
        'request_key', 'request_hash', 'content_hash'];
    target internal.versioned_table;
    items text;
    queries text[];
begin
    for target in select * from internal.versioned_table where is_hashed order by position loop
        select string_agg(format('%s(r.%I)', t.typsend, v1.name), ', ' order by v1.place) into items
        from unnest(target.v1_columns) with ordinality v1 (name, place)
        join internal.columns_of(target.name) c on c.name = v1.name
        join pg_type t on t.oid = c.type;

        queries := queries || format(
            'select begin_dealing, end_dealing, rtrim(%s, ''\xff'') || %s as content from ladm.%I r',
            internal.list_sql(format('array[%s]', concat_ws(', ', format('%L::bytea', target.name), items))),
            internal.list_sql(internal.fields_sql(target.name, target.v1_columns || '{end_dealing}')),
            target.name);
    end loop;
    execute 'create or replace view internal.hashed_row_v1 as ' || array_to_string(queries, ' union all ');

    execute format(
        'create or replace function internal.dealing_bytes_v1(r ladm.dealing) returns bytea language sql stable
        return convert_to(row(r.%s)::text, ''UTF8'') || %s',
        array_to_string(dealing_columns, ', r.'),
        internal.list_sql(internal.fields_sql('dealing', dealing_columns || '{hash, hash_version}')));
end $$;

comment on view internal.hashed_row_v1 is 'The bytes of every hashed row, for hashes of version 1.';
comment on function internal.dealing_bytes_v1 is 'The bytes of a dealing, for hashes of version 1. internal.chain_hash sets the formats.';
