-- SQL for the items of an array as a list: each item's length in four bytes, and then the item.
-- That is what array_send gives after its header of 20 bytes, and it is far cheaper than joining the items one by one.
create function internal.list_sql(items text) returns text language sql immutable
return format('substr(array_send(%s), 21)', items);

-- SQL for the bytes that stand for a value in a hash of version 2. It raises for a type that docs/hashes.md does not define.
create function internal.value_sql(value text, type regtype) returns text language plpgsql stable as $$
begin
    case
        when type = any ('{text, bigint, double precision, boolean, uuid, date, timestamptz}'::regtype[]) then
            return format('%s(%s)', (select typsend from pg_type where oid = type), value);
        when type = 'bytea'::regtype then
            return value;
        when type = 'integer'::regtype then
            return format('int8send(%s)', value);
        when type = 'numeric'::regtype then
            return format('textsend(trim_scale(%s)::text)', value);
        when type = 'public.geometry'::regtype then
            return format('public.st_asewkb(%s, ''NDR'')', value);
        when type = 'jsonb'::regtype then
            return format('internal.json_bytes(%s)', value);
        when type = 'integer[]'::regtype then
            return internal.value_sql(value || '::bigint[]', 'bigint[]');
        when type = any ('{text[], bigint[], double precision[], uuid[]}'::regtype[]) then
            -- The program writes no array that starts at another index than 1. One that does keeps its header, so the hash differs.
            return format('case when array_lower(%1$s, 1) <> 1 then array_send(%1$s) else %2$s end', value, internal.list_sql(value));
        else
            raise feature_not_supported using message = format('%s has the type %s, for which hashes define no bytes', value, type);
    end case;
end $$;

-- SQL for an array of the fields of the row r: each column that is not null, as its name, a zero byte and its value, in order of name.
create function internal.fields_sql(table_name text, left_out text[]) returns text language sql stable
return (
    select format('array_remove(array[%s]::bytea[], null)', string_agg(
        format('%L::bytea || %s', convert_to(c.name, 'UTF8') || '\x00'::bytea, internal.value_sql(format('r.%I', c.name), c.type)),
        ', ' order by c.name collate "C"))
    from internal.columns_of(table_name) c
    where c.name <> all (left_out));

-- The bytes that stand for a JSON value in a hash of version 2: a letter for its type, and then its content.
create function internal.json_bytes(value jsonb) returns bytea language plpgsql stable strict as $$
declare
    items bytea[];
begin
    case jsonb_typeof(value)
        when 'object' then
            items := array(
                select convert_to(m.key, 'UTF8') || '\x00'::bytea || internal.json_bytes(m.value)
                from jsonb_each(json_bytes.value) m
                order by m.key collate "C");
            return 'o'::bytea || substr(array_send(items), 21);
        when 'array' then
            items := array(
                select internal.json_bytes(e.item) from jsonb_array_elements(value) with ordinality e (item, place) order by e.place);
            return 'a'::bytea || substr(array_send(items), 21);
        when 'string' then
            return convert_to('s' || (value #>> '{}'), 'UTF8');
        when 'number' then
            return convert_to('n' || trim_scale(value::numeric), 'UTF8');
        else
            return convert_to('l' || value::text, 'UTF8');
    end case;
end $$;
