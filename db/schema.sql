-- What the migrations make, for reading. SchemaTests keeps it true.
CREATE SCHEMA internal;
COMMENT ON SCHEMA internal IS 'Guards, lodged files and whatever else the reporting role must not see.';
CREATE SCHEMA ladm;
COMMENT ON SCHEMA ladm IS 'The register, after ISO 19152. Only dealings write it.';
CREATE SCHEMA office;
COMMENT ON SCHEMA office IS 'Accounts and the lodgement queue. Nothing here is part of the register, and only registry_office may see it.';
CREATE SCHEMA report;
COMMENT ON SCHEMA report IS 'The views and functions that reports may rely on.';
CREATE FUNCTION internal.add_share(total numeric[], numerator numeric, denominator numeric) RETURNS numeric[]
    LANGUAGE sql IMMUTABLE STRICT
    RETURN ARRAY[div((((total)[1] * denominator) + (numerator * (total)[2])), gcd((total)[2], denominator)), lcm((total)[2], denominator)];
COMMENT ON FUNCTION internal.add_share(total numeric[], numerator numeric, denominator numeric) IS 'Adds a fraction to a pair of numerator and denominator.';
CREATE TABLE ladm.dealing (
    id bigint NOT NULL,
    number bigint NOT NULL,
    kind text NOT NULL,
    summary text NOT NULL,
    lodged_by text NOT NULL,
    reason text,
    recorded_at timestamp with time zone NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    settings jsonb NOT NULL,
    corrects bigint,
    request_key text,
    request_hash bytea,
    content_hash bytea NOT NULL,
    hash bytea NOT NULL,
    hash_version integer NOT NULL,
    instrument_reference text,
    instrument_date date,
    price numeric,
    currency text,
    CONSTRAINT dealing_check CHECK ((effective_at <= recorded_at))
);
COMMENT ON TABLE ladm.dealing IS 'One committed change to the register. Its two times are those of every version that it began or ended.';
COMMENT ON COLUMN ladm.dealing.id IS 'What versions refer to. It is given before the commit, so it says nothing about order.';
COMMENT ON COLUMN ladm.dealing.number IS 'Counts from 1 in the order of commit, without gaps.';
COMMENT ON COLUMN ladm.dealing.kind IS 'What sort of change it is.';
COMMENT ON COLUMN ladm.dealing.summary IS 'The change in a sentence.';
COMMENT ON COLUMN ladm.dealing.lodged_by IS 'Who lodged it.';
COMMENT ON COLUMN ladm.dealing.reason IS 'Why.';
COMMENT ON COLUMN ladm.dealing.recorded_at IS 'When it was committed. It never falls as numbers rise.';
COMMENT ON COLUMN ladm.dealing.effective_at IS 'When it took legal effect.';
COMMENT ON COLUMN ladm.dealing.settings IS 'The tolerances and options that it was judged by.';
COMMENT ON COLUMN ladm.dealing.corrects IS 'The id of the dealing that it undoes.';
COMMENT ON COLUMN ladm.dealing.request_key IS 'The lodger''s key, which stops it from being applied twice.';
COMMENT ON COLUMN ladm.dealing.request_hash IS 'SHA-256 of what was asked under that key.';
COMMENT ON COLUMN ladm.dealing.content_hash IS 'SHA-256 of the rows that it began and ended.';
COMMENT ON COLUMN ladm.dealing.hash IS 'SHA-256 of the previous dealing''s hash and of every other column here.';
COMMENT ON COLUMN ladm.dealing.hash_version IS 'Which definition its two hashes follow.';
COMMENT ON COLUMN ladm.dealing.instrument_reference IS 'The number that the deed or other instrument itself bears.';
COMMENT ON COLUMN ladm.dealing.instrument_date IS 'The date that the instrument bears.';
COMMENT ON COLUMN ladm.dealing.price IS 'What was paid for a transfer.';
COMMENT ON COLUMN ladm.dealing.currency IS 'The price''s currency, as three capital letters.';
CREATE FUNCTION internal.chain_hash(previous bytea, d ladm.dealing) RETURNS bytea
    LANGUAGE plpgsql STABLE
    SET client_encoding TO 'UTF8'
    SET "DateStyle" TO 'ISO'
    SET "TimeZone" TO 'UTC'
    SET bytea_output TO 'hex'
    AS $$
begin
    if d.hash_version = 1 then
        return sha256(coalesce(previous, '') || internal.dealing_bytes_v1(d));
    elsif d.hash_version = 2 then
        return sha256(coalesce(previous, '') || internal.dealing_bytes_v2(d));
    end if;
    return null;
end $$;
COMMENT ON FUNCTION internal.chain_hash(previous bytea, d ladm.dealing) IS 'A dealing''s hash, given that of the dealing before it, as docs/hashes.md defines it. Null for an unknown version.';
CREATE SEQUENCE ladm.ids
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
COMMENT ON SEQUENCE ladm.ids IS 'The ids of dealings, parties, rights and spatial units. They have gaps.';
CREATE TABLE internal.open_dealing (
    id bigint DEFAULT nextval('ladm.ids'::regclass) NOT NULL,
    kind text NOT NULL,
    summary text NOT NULL,
    lodged_by text NOT NULL,
    reason text,
    effective_at timestamp with time zone,
    settings jsonb NOT NULL,
    corrects bigint,
    request_key text,
    request_hash bytea,
    instrument_reference text,
    instrument_date date,
    price numeric,
    currency text
);
COMMENT ON TABLE internal.open_dealing IS 'A dealing in progress. Its commit moves the row to ladm.dealing, so no transaction sees any but its own.';
COMMENT ON COLUMN internal.open_dealing.id IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.kind IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.summary IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.lodged_by IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.reason IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.effective_at IS 'Null for the moment of commit.';
COMMENT ON COLUMN internal.open_dealing.settings IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.corrects IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.request_key IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.request_hash IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.instrument_reference IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.instrument_date IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.price IS 'As in ladm.dealing.';
COMMENT ON COLUMN internal.open_dealing.currency IS 'As in ladm.dealing.';
CREATE PROCEDURE internal.check_shares(IN dealing internal.open_dealing)
    LANGUAGE plpgsql
    AS $$
declare
    wrong text;
begin
    select touched.unit_id into wrong
    from (
        select unit_id from ladm.la_rrr where begin_dealing = dealing.id and type = 'ownership'
        union select unit_id from ladm.la_rrr where end_dealing = dealing.id and type = 'ownership'
        order by 1 -- The index is probed far faster in its own order.
    ) touched,
    lateral (
        -- Most units have a sole owner, who needs no arithmetic.
        select count(*) as owners, case
            when min(share_denominator) = 1 then count(*) = 1
            else internal.sum_to_one(share_numerator, share_denominator) filter (where share_denominator > 1) end as whole
        from ladm.la_rrr r
        where r.unit_id = touched.unit_id and r.type = 'ownership' and r.end_dealing is null
    ) held
    where not held.whole and (held.owners > 0
        or dealing.corrects is null and (select bool_or(end_dealing is null) from ladm.la_baunit u where u.id = touched.unit_id));
    if not found then
        select 'party #' || group_id into wrong
        from ladm.la_party_member
        where end_dealing is null and share_numerator is not null
            and group_id in (select group_id from ladm.la_party_member where begin_dealing = dealing.id or end_dealing = dealing.id)
        group by group_id
        having not internal.sum_to_one(share_numerator, share_denominator);
    end if;
    if found then
        raise check_violation using message = format('The shares in %s do not sum to one.', wrong);
    end if;
end $$;
COMMENT ON PROCEDURE internal.check_shares(IN dealing internal.open_dealing) IS 'Raises unless the shares that a dealing touched sum to one. Only a correction may leave a current unit with no owner.';
CREATE FUNCTION internal.columns_of(table_name text) RETURNS TABLE(name text, type regtype)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT (pg_attribute.attname)::text AS attname,
     (pg_attribute.atttypid)::regtype AS atttypid
    FROM pg_attribute
   WHERE ((pg_attribute.attrelid = ((format('ladm.%I'::text, columns_of.table_name))::regclass)::oid) AND (pg_attribute.attnum > 0) AND (NOT pg_attribute.attisdropped));
END;
COMMENT ON FUNCTION internal.columns_of(table_name text) IS 'The columns that a table of schema ladm has now.';
CREATE FUNCTION internal.content_hash(dealing bigint, hash_version integer) RETURNS bytea
    LANGUAGE plpgsql STABLE
    SET client_encoding TO 'UTF8'
    AS $$
begin
    if hash_version = 1 then
        return (
            select sha256(coalesce(string_agg(digest, '' order by digest), ''))
            from (
                select sha256('+'::bytea || content) as digest from internal.hashed_row_v1 where begin_dealing = dealing
                union all
                select sha256('-'::bytea || content) from internal.hashed_row_v1 where end_dealing = dealing
            ) digests);
    elsif hash_version = 2 then
        return (
            select sha256(coalesce(string_agg(digest, '' order by digest), ''))
            from (
                select sha256('+'::bytea || content) as digest from internal.hashed_row_v2 where begin_dealing = dealing
                union all
                select sha256('-'::bytea || content) from internal.hashed_row_v2 where end_dealing = dealing
            ) digests);
    end if;
    return null;
end $$;
COMMENT ON FUNCTION internal.content_hash(dealing bigint, hash_version integer) IS 'The SHA-256 of the rows that a dealing began and ended, as docs/hashes.md defines it. Null for an unknown version. The send functions give text in the client''s encoding, so that is fixed here.';
CREATE FUNCTION internal.current_dealing() RETURNS bigint
    LANGUAGE plpgsql STABLE
    AS $$
declare
    dealing bigint := (select max(id) from internal.open_dealing);
begin
    if dealing is null then
        raise restrict_violation using message = 'The register is written only within a dealing.';
    end if;
    return dealing;
end $$;
COMMENT ON FUNCTION internal.current_dealing() IS 'The id of the dealing that this transaction opened last. Without one, nothing may be written.';
CREATE FUNCTION internal.dealing_bytes_v1(r ladm.dealing) RETURNS bytea
    LANGUAGE sql STABLE
    RETURN (convert_to((ROW((r).id, (r).number, (r).kind, (r).summary, (r).lodged_by, (r).reason, (r).recorded_at, (r).effective_at, (r).settings, (r).corrects, (r).request_key, (r).request_hash, (r).content_hash))::text, 'UTF8'::name) || substr(array_send(array_remove(ARRAY[('\x63757272656e637900'::bytea || textsend((r).currency)), ('\x696e737472756d656e745f6461746500'::bytea || date_send((r).instrument_date)), ('\x696e737472756d656e745f7265666572656e636500'::bytea || textsend((r).instrument_reference)), ('\x707269636500'::bytea || textsend((trim_scale((r).price))::text))], NULL::bytea)), 21));
COMMENT ON FUNCTION internal.dealing_bytes_v1(r ladm.dealing) IS 'The bytes of a dealing, for hashes of version 1. internal.chain_hash sets the formats.';
CREATE FUNCTION internal.json_bytes(value jsonb) RETURNS bytea
    LANGUAGE plpgsql STABLE STRICT
    AS $$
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
COMMENT ON FUNCTION internal.json_bytes(value jsonb) IS 'The bytes that stand for a JSON value in a hash of version 2: a letter for its type, and then its content.';
CREATE FUNCTION internal.dealing_bytes_v2(r ladm.dealing) RETURNS bytea
    LANGUAGE sql STABLE
    RETURN substr(array_send(('\x6465616c696e67'::bytea || array_remove(ARRAY[('\x636f6e74656e745f6861736800'::bytea || (r).content_hash), ('\x636f72726563747300'::bytea || int8send((r).corrects)), ('\x63757272656e637900'::bytea || textsend((r).currency)), ('\x6566666563746976655f617400'::bytea || timestamptz_send((r).effective_at)), ('\x686173685f76657273696f6e00'::bytea || int8send(((r).hash_version)::bigint)), ('\x696400'::bytea || int8send((r).id)), ('\x696e737472756d656e745f6461746500'::bytea || date_send((r).instrument_date)), ('\x696e737472756d656e745f7265666572656e636500'::bytea || textsend((r).instrument_reference)), ('\x6b696e6400'::bytea || textsend((r).kind)), ('\x6c6f646765645f627900'::bytea || textsend((r).lodged_by)), ('\x6e756d62657200'::bytea || int8send((r).number)), ('\x707269636500'::bytea || textsend((trim_scale((r).price))::text)), ('\x726561736f6e00'::bytea || textsend((r).reason)), ('\x7265636f726465645f617400'::bytea || timestamptz_send((r).recorded_at)), ('\x726571756573745f6861736800'::bytea || (r).request_hash), ('\x726571756573745f6b657900'::bytea || textsend((r).request_key)), ('\x73657474696e677300'::bytea || internal.json_bytes((r).settings)), ('\x73756d6d61727900'::bytea || textsend((r).summary))], NULL::bytea))), 21);
COMMENT ON FUNCTION internal.dealing_bytes_v2(r ladm.dealing) IS 'The bytes of a dealing, for hashes of version 2.';
CREATE FUNCTION internal.dealings_on_same_records(dealing bigint) RETURNS SETOF bigint
    LANGUAGE plpgsql STABLE
    AS $_$
declare
    target record;
begin
    for target in select * from internal.undone_table where name <> 'baunit_detail' loop
        return query execute format(
            'select distinct unnest(array[begin_dealing, end_dealing]) from ladm.%1$I
             where (%2$s) in (select %2$s from ladm.%1$I where begin_dealing = $1 and %3$s or end_dealing = $1)',
            target.name, target.key, target.condition)
        using dealing;
    end loop;
end $_$;
COMMENT ON FUNCTION internal.dealings_on_same_records(dealing bigint) IS 'The dealings that began or ended a version of a record of which one dealing began or ended a version, in any table that is undone. Details are left out, since those of a unit that is undone go with it.';
CREATE FUNCTION internal.value_sql(value text, type regtype) RETURNS text
    LANGUAGE plpgsql STABLE
    AS $_$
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
end $_$;
COMMENT ON FUNCTION internal.value_sql(value text, type regtype) IS 'SQL for the bytes that stand for a value in a hash of version 2. It raises for a type that docs/hashes.md does not define.';
CREATE FUNCTION internal.fields_sql(table_name text, left_out text[]) RETURNS text
    LANGUAGE sql STABLE
    RETURN (SELECT format('array_remove(array[%s]::bytea[], null)'::text, string_agg(format('%L::bytea || %s'::text, (convert_to(c.name, 'UTF8'::name) || '\x00'::bytea), internal.value_sql(format('r.%I'::text, c.name), c.type)), ', '::text ORDER BY (c.name COLLATE "C"))) AS format FROM internal.columns_of(fields_sql.table_name) c(name, type) WHERE (c.name <> ALL (fields_sql.left_out)));
COMMENT ON FUNCTION internal.fields_sql(table_name text, left_out text[]) IS 'SQL for an array of the fields of the row r: each column that is not null, as its name, a zero byte and its value, in order of name.';
CREATE FUNCTION internal.guard_insert() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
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
end $_$;
COMMENT ON FUNCTION internal.guard_insert() IS 'New rows belong to the open dealing, and what they refer to exists. Each argument reads ''column table.column''. It stands in for foreign keys, which cannot point at a table of versions and would check a bulk load row by row.';
CREATE FUNCTION internal.guard_program() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    if current_setting('registry.schema_version', true) is distinct from (select max(version)::text from public.schema_version) then
        raise object_not_in_prerequisite_state using message =
            'The register has been upgraded since this program started, so nothing was written. Stop it, and start the new release';
    end if;
    return null;
end $$;
COMMENT ON FUNCTION internal.guard_program() IS 'A program that was already running when the register was upgraded would judge its dealings by the old rules. Each transaction of a program states the last migration that it knows. Release 0.1.0 states nothing.';
CREATE FUNCTION internal.guard_srid() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
declare
    wanted integer := (select srid from ladm.setting where end_dealing is null);
begin
    if exists (select from added where public.st_srid(footprint) is distinct from wanted) then
        raise check_violation using message = 'A footprint is not in the register''s CRS.';
    end if;
    return null;
end $$;
COMMENT ON FUNCTION internal.guard_srid() IS 'New parts are in the register''s CRS.';
CREATE FUNCTION internal.guard_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    if old.end_dealing is null then
        old.end_dealing := internal.current_dealing();
        if old *= new then
            return new;
        end if;
    end if;
    raise restrict_violation using message = format('A row of %s is history, which is never edited.', tg_table_name);
end $$;
COMMENT ON FUNCTION internal.guard_update() IS 'The only change that a row allows is that the open dealing ends it, once.';
CREATE VIEW internal.correction AS
 SELECT dealing.id,
    dealing.corrects
   FROM ladm.dealing
  WHERE (dealing.corrects IS NOT NULL)
UNION ALL
 SELECT open_dealing.id,
    open_dealing.corrects
   FROM internal.open_dealing
  WHERE (open_dealing.corrects IS NOT NULL);
COMMENT ON VIEW internal.correction IS 'The corrections that this transaction can see, its own among them.';
CREATE FUNCTION internal.is_cancelled_here(dealing bigint) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN (EXISTS (SELECT FROM internal.correction c WHERE ((c.id = is_cancelled_here.dealing) OR (c.corrects = is_cancelled_here.dealing))));
COMMENT ON FUNCTION internal.is_cancelled_here(dealing bigint) IS 'Whether a dealing is a mistake or the correction of one, counting the corrections that are open in this transaction.';
CREATE FUNCTION internal.is_whole(total numeric[]) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    RETURN ((total)[1] = (total)[2]);
COMMENT ON FUNCTION internal.is_whole(total numeric[]) IS 'Whether a pair of numerator and denominator equals one.';
CREATE FUNCTION internal.list_sql(items text) RETURNS text
    LANGUAGE sql IMMUTABLE
    RETURN format('substr(array_send(%s), 21)'::text, items);
COMMENT ON FUNCTION internal.list_sql(items text) IS 'SQL for the items of an array as a list: each item''s length in four bytes, and then the item. That is what array_send gives after its header of 20 bytes, and it is far cheaper than joining the items one by one.';
CREATE FUNCTION internal.refuse_removal() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    raise restrict_violation using message = format('%s is history, so %s is refused.', tg_table_name, lower(tg_op));
end $$;
COMMENT ON FUNCTION internal.refuse_removal() IS 'A trigger that refuses any statement which would change or remove history.';
CREATE PROCEDURE internal.renew_statistics()
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET default_statistics_target TO '10'
    AS $$
begin
    execute 'analyze (skip_locked) ' || (select string_agg(format('ladm.%I', name), ', ') from internal.versioned_table);
end $$;
COMMENT ON PROCEDURE internal.renew_statistics() IS 'A quick ANALYZE after a dealing with many rows. Without it, later dealings would scan whole tables until autovacuum ran.';
CREATE FUNCTION internal.run_query(statement text) RETURNS SETOF text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'report', 'public', 'pg_temp'
    SET "DateStyle" TO 'ISO'
    SET "TimeZone" TO 'UTC'
    SET extra_float_digits TO '1'
    AS $$
declare
    result record;
begin
    for result in execute statement loop
        return next result::text;
    end loop;
exception when internal_error then
    -- PostGIS raises these for shapes that it cannot handle, and clients would take one for a failed server.
    raise data_exception using message = sqlerrm;
end $$;
ALTER FUNCTION internal.run_query(statement text) OWNER TO registry_reporting;
COMMENT ON FUNCTION internal.run_query(statement text) IS 'Runs one query as the reporting role, giving each row as text. PostgreSQL lets nothing change role inside a security definer function, whereas after a plain SET ROLE the query itself could change back.';
CREATE FUNCTION internal.seal() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
    hash_version constant integer := 2;
    opened internal.open_dealing;
    sealed ladm.dealing;
    previous ladm.dealing;
    contents bytea[];
    moment timestamptz;
    place integer := 0;
begin
    for opened in select * from internal.open_dealing order by id loop
        call internal.check_shares(opened);
        contents := contents || internal.content_hash(opened.id, hash_version);
    end loop;
    if contents is null then
        return null; -- An earlier firing sealed the whole batch.
    end if;
    perform pg_advisory_xact_lock(19152, 1);
    select * into previous from ladm.dealing order by number desc limit 1;
    moment := greatest(clock_timestamp(), previous.recorded_at + interval '1 microsecond');
    for opened in select * from internal.open_dealing order by id loop
        place := place + 1;
        insert into ladm.dealing_type values (opened.kind) on conflict do nothing;
        -- Columns are copied by name, so one that is added to both tables needs no change here.
        sealed := jsonb_populate_record(null::ladm.dealing, to_jsonb(opened));
        sealed.number := coalesce(previous.number, 0) + 1;
        sealed.recorded_at := moment;
        sealed.effective_at := coalesce(opened.effective_at, moment);
        sealed.hash_version := hash_version;
        sealed.content_hash := contents[place];
        sealed.hash := internal.chain_hash(previous.hash, sealed);
        insert into ladm.dealing values (sealed.*);
        previous := sealed;
    end loop;
    delete from internal.open_dealing;
    return null;
end $$;
COMMENT ON FUNCTION internal.seal() IS 'Runs inside COMMIT: checks and hashes the transaction''s dealings, and only then takes the one lock that all dealings share, to number them. No client can hold that lock open, and numbers and times follow the order of commit.';
CREATE FUNCTION internal.transform(shape public.geometry, srid integer) RETURNS public.geometry
    LANGUAGE plpgsql STABLE
    AS $$
begin
    return public.st_transform(shape, srid);
exception when internal_error then
    return null;
end $$;
COMMENT ON FUNCTION internal.transform(shape public.geometry, srid integer) IS 'ST_Transform, or null where a point is outside the area that either CRS covers. PostGIS raises that as an internal error, which clients take for a failed server.';
CREATE PROCEDURE internal.undo(IN mistake bigint)
    LANGUAGE plpgsql
    AS $_$
declare
    dealing bigint := internal.current_dealing();
    target record;
    columns text;
begin
    call internal.undo_party_changes(mistake);
    for target in select * from internal.undone_table order by position loop
        select string_agg(quote_ident(name), ', ') into columns
        from internal.columns_of(target.name)
        where name not in ('begin_dealing', 'end_dealing');
        execute format(
            'update ladm.%1$I set end_dealing = $2
             where end_dealing is null and (%2$s) in (select %2$s from ladm.%1$I where begin_dealing = $1 and %3$s)',
            target.name, target.key, target.condition)
        using mistake, dealing;
        execute format(
            'insert into ladm.%1$I (begin_dealing, %2$s)
             select $2, %2$s from ladm.%1$I where end_dealing = $1 and begin_dealing <> $1', target.name, columns)
        using mistake, dealing;
    end loop;
    -- A unit that is undone may have been described since.
    update ladm.baunit_detail set end_dealing = dealing
    where end_dealing is null and unit_id in (select id from ladm.la_baunit where begin_dealing = mistake);
end $_$;
COMMENT ON PROCEDURE internal.undo(IN mistake bigint) IS 'Within the open dealing, ends what an earlier one began and begins again what it ended. Rows are matched by their keys, since undoing a later dealing has replaced some of them with copies.';
CREATE PROCEDURE internal.undo_party_changes(IN mistake bigint)
    LANGUAGE plpgsql
    AS $$
declare
    dealing bigint := internal.current_dealing();
    restored ladm.la_party[];
begin
    restored := array(
        select jsonb_populate_record(present, patch.columns || jsonb_build_object('begin_dealing', dealing))
        from ladm.la_party earlier
        join ladm.la_party mistaken on mistaken.id = earlier.id and mistaken.begin_dealing = mistake
        join ladm.la_party present on present.id = earlier.id and present.end_dealing is null
        cross join lateral (
            select jsonb_object_agg(was.key, was.value) as columns
            from jsonb_each(to_jsonb(earlier) - 'begin_dealing' - 'end_dealing') was
            where was.value <> to_jsonb(mistaken) -> was.key and to_jsonb(present) -> was.key = to_jsonb(mistaken) -> was.key
        ) patch
        where earlier.end_dealing = mistake and patch.columns is not null);
    -- All end before any begins, since an external id may go back from one to another.
    update ladm.la_party set end_dealing = dealing where end_dealing is null and id in (select id from unnest(restored));
    insert into ladm.la_party select * from unnest(restored);
end $$;
COMMENT ON PROCEDURE internal.undo_party_changes(IN mistake bigint) IS 'Within the open dealing, changes back each column of a party that an earlier one changed, unless it has been changed again since. An amendment cannot be undone, so one that came later must neither block this nor be lost.';
CREATE FUNCTION ladm.await_commits() RETURNS void
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT pg_advisory_xact_lock_shared(19152, 1) AS pg_advisory_xact_lock_shared;
END;
COMMENT ON FUNCTION ladm.await_commits() IS 'Waits for a dealing that has its time but is not yet visible. After it, an answer about any moment already past is final.';
CREATE FUNCTION ladm.had_happened(dealing bigint, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (EXISTS (SELECT FROM ladm.dealing d WHERE ((d.id = had_happened.dealing) AND (d.recorded_at <= COALESCE(had_happened.recorded, 'infinity'::timestamp with time zone)) AND (d.effective_at <= COALESCE(had_happened.effective, 'infinity'::timestamp with time zone)))));
COMMENT ON FUNCTION ladm.had_happened(dealing bigint, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether a dealing had been recorded by one time and had taken effect by another. A null time is now.';
CREATE FUNCTION ladm.in_force(begun bigint, ended bigint, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE WHEN ((recorded IS NULL) AND (effective IS NULL)) THEN (ended IS NULL) ELSE (ladm.had_happened(begun, recorded, effective) AND ((ended IS NULL) OR (NOT ladm.had_happened(ended, recorded, effective)))) END;
COMMENT ON FUNCTION ladm.in_force(begun bigint, ended bigint, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether one dealing had happened and another had not. It knows nothing of corrections, so with an effective time use ladm.row_in_force. With both times null, the planner reduces it to the test of the partial indexes.';
CREATE FUNCTION ladm.row_in_force(version anyelement, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
    select case
        when effective is null then ladm.in_force(version.begin_dealing, version.end_dealing, recorded, null)
        else (version.end_dealing is null or not ladm.had_happened(version.end_dealing, recorded, effective))
            and ladm.row_had_begun(version, recorded, effective)
    end
$$;
COMMENT ON FUNCTION ladm.row_in_force(version anyelement, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether a row of a versioned table was in force at a recorded and an effective time. Pass the table''s alias. With both times null, the planner reduces it to the test of the partial indexes.';
CREATE TABLE ladm.la_baunit (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id text NOT NULL,
    lookup_key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    plan_id text NOT NULL,
    class text NOT NULL,
    level text NOT NULL,
    source_name text,
    area double precision,
    volume double precision,
    CONSTRAINT la_baunit_check CHECK ((id = ((name || '/'::text) || plan_id)))
);
COMMENT ON TABLE ladm.la_baunit IS 'LA_BAUnit: what a title describes. The dealing that ends it extinguishes it.';
COMMENT ON COLUMN ladm.la_baunit.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_baunit.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_baunit.id IS 'NAME/PLAN.';
COMMENT ON COLUMN ladm.la_baunit.lookup_key IS 'The id in capitals.';
COMMENT ON COLUMN ladm.la_baunit.name IS 'Its name on the plan.';
COMMENT ON COLUMN ladm.la_baunit.plan_id IS 'The plan that made it. That of an adopted parent is not registered.';
COMMENT ON COLUMN ladm.la_baunit.class IS 'A code of la_baunit_type.';
COMMENT ON COLUMN ladm.la_baunit.level IS 'A code of la_level.';
COMMENT ON COLUMN ladm.la_baunit.source_name IS 'Its identity in the lodged file.';
COMMENT ON COLUMN ladm.la_baunit.area IS 'Of its footprint, in square metres. Null if it has no part.';
COMMENT ON COLUMN ladm.la_baunit.volume IS 'In cubic metres. Null if it is open above or below.';
CREATE TABLE ladm.la_party (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id bigint NOT NULL,
    type text NOT NULL,
    name text NOT NULL,
    lookup_key text NOT NULL COLLATE pg_catalog."C",
    external_id text,
    role text,
    group_type text,
    stated_id text,
    CONSTRAINT la_party_name_check CHECK ((name <> ''::text))
);
COMMENT ON TABLE ladm.la_party IS 'LA_Party: a person, an organisation or a group. Two may share a name.';
COMMENT ON COLUMN ladm.la_party.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_party.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_party.id IS 'The same in every version.';
COMMENT ON COLUMN ladm.la_party.type IS 'What sort of party it is.';
COMMENT ON COLUMN ladm.la_party.name IS 'As it was written.';
COMMENT ON COLUMN ladm.la_party.lookup_key IS 'The name in capitals, with single spaces, in Unicode''s composed form.';
COMMENT ON COLUMN ladm.la_party.external_id IS 'Its id in another register, such as a company number.';
COMMENT ON COLUMN ladm.la_party.role IS 'Such as citizen or bank, in the words of the plan that named it.';
COMMENT ON COLUMN ladm.la_party.group_type IS 'Such as family or association, likewise.';
COMMENT ON COLUMN ladm.la_party.stated_id IS 'The pID that a plan gave it. It tells namesakes apart, and is not unique by itself.';
CREATE TABLE ladm.la_rrr (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    unit_id text NOT NULL,
    id bigint NOT NULL,
    type text NOT NULL,
    party_id bigint,
    share_numerator numeric,
    share_denominator numeric,
    rank integer,
    amount numeric,
    term_from date,
    term_until date,
    description text,
    encumbrance_id bigint,
    target_id bigint,
    portions integer[],
    covered_party_id bigint,
    covered_numerator numeric,
    covered_denominator numeric,
    offset_numerator numeric,
    offset_denominator numeric,
    CONSTRAINT la_rrr_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT la_rrr_check CHECK ((term_until >= term_from)),
    CONSTRAINT la_rrr_covered CHECK ((num_nulls(covered_numerator, covered_denominator, offset_numerator, offset_denominator) = ANY (ARRAY[0, 4]))),
    CONSTRAINT la_rrr_rank CHECK (((type = 'mortgage'::text) = (rank IS NOT NULL))),
    CONSTRAINT la_rrr_rank_check CHECK ((rank > 0)),
    CONSTRAINT la_rrr_share CHECK (
CASE
    WHEN ((type = 'ownership'::text) OR (num_nonnulls(share_numerator, share_denominator) > 0)) THEN ((num_nulls(party_id, share_numerator, share_denominator) = 0) AND ((share_numerator >= (1)::numeric) AND (share_numerator <= share_denominator)) AND (gcd(share_numerator, share_denominator) = (1)::numeric))
    ELSE true
END),
    CONSTRAINT la_rrr_whole CHECK (((type <> 'ownership'::text) OR (num_nonnulls(encumbrance_id, target_id, portions, covered_numerator) = 0)))
);
COMMENT ON TABLE ladm.la_rrr IS 'LA_RRR: a right, a restriction or a responsibility on one unit.';
COMMENT ON COLUMN ladm.la_rrr.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_rrr.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_rrr.unit_id IS 'The unit.';
COMMENT ON COLUMN ladm.la_rrr.id IS 'An encumbrance keeps it on each unit that it follows, and an easement shares it with its benefit.';
COMMENT ON COLUMN ladm.la_rrr.type IS 'A code of la_rrr_type.';
COMMENT ON COLUMN ladm.la_rrr.party_id IS 'Who holds it. An easement or a covenant may benefit units instead.';
COMMENT ON COLUMN ladm.la_rrr.share_numerator IS 'The holder''s share, in lowest terms. Owners'' shares sum to one. Null for a sole or joint holder of any other interest.';
COMMENT ON COLUMN ladm.la_rrr.share_denominator IS 'The share''s denominator.';
COMMENT ON COLUMN ladm.la_rrr.rank IS 'A mortgage''s priority: the least is paid first.';
COMMENT ON COLUMN ladm.la_rrr.amount IS 'The sum that a mortgage secures.';
COMMENT ON COLUMN ladm.la_rrr.term_from IS 'The first day of the term.';
COMMENT ON COLUMN ladm.la_rrr.term_until IS 'The last day of the term.';
COMMENT ON COLUMN ladm.la_rrr.description IS 'Its terms or purpose, in words.';
COMMENT ON COLUMN ladm.la_rrr.encumbrance_id IS 'An encumbrance has several rows on a unit if it has several holders, ranks or covered shares. The later ones give its id here.';
COMMENT ON COLUMN ladm.la_rrr.target_id IS 'The lease that it mortgages or sublets. Null if it weighs on the unit itself.';
COMMENT ON COLUMN ladm.la_rrr.portions IS 'If it is as to part, the numbers of the unit''s portions that it covers.';
COMMENT ON COLUMN ladm.la_rrr.covered_party_id IS 'If it covers only a share, the owner who now holds that share.';
COMMENT ON COLUMN ladm.la_rrr.covered_numerator IS 'That share, of the whole unit.';
COMMENT ON COLUMN ladm.la_rrr.covered_denominator IS 'The covered share''s denominator.';
COMMENT ON COLUMN ladm.la_rrr.offset_numerator IS 'How much of that owner''s holding comes before the covered share. It tells whether two mortgages cover the same share.';
COMMENT ON COLUMN ladm.la_rrr.offset_denominator IS 'The offset''s denominator.';
CREATE FUNCTION report.ownership_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, party text, share_numerator numeric, share_denominator numeric, share text, party_id bigint, class text, plan text, area double precision, volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT r.unit_id,
     p.name,
     r.share_numerator,
     r.share_denominator,
     ((r.share_numerator || '/'::text) || r.share_denominator),
     p.id,
     u.class,
     u.plan_id,
     u.area,
     u.volume
    FROM ((ladm.la_rrr r
      JOIN ladm.la_baunit u ON (((u.id = r.unit_id) AND ladm.row_in_force(u.*, ownership_as_of.recorded, ownership_as_of.effective))))
      JOIN ladm.la_party p ON (((p.id = r.party_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, ownership_as_of.recorded, NULL::timestamp with time zone))))
   WHERE ((r.type = 'ownership'::text) AND ladm.row_in_force(r.*, ownership_as_of.recorded, ownership_as_of.effective));
END;
COMMENT ON FUNCTION report.ownership_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.ownership at a past time.';
CREATE AGGREGATE internal.sum_of_fractions(numeric, numeric) (
    SFUNC = internal.add_share,
    STYPE = numeric[],
    INITCOND = '{0, 1}'
);
COMMENT ON AGGREGATE internal.sum_of_fractions(numeric, numeric) IS 'The exact sum of fractions, each given as a whole numerator and denominator, as such a pair. It need not be in lowest terms.';
CREATE TABLE ladm.corporation_member (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    unit_id text NOT NULL,
    corporation_id bigint NOT NULL,
    entitlement numeric NOT NULL,
    liability numeric NOT NULL,
    CONSTRAINT corporation_member_entitlement_check CHECK ((entitlement >= (0)::numeric)),
    CONSTRAINT corporation_member_liability_check CHECK ((liability >= (0)::numeric))
);
COMMENT ON TABLE ladm.corporation_member IS 'A lot''s place on the roll of an owners corporation.';
COMMENT ON COLUMN ladm.corporation_member.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.corporation_member.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.corporation_member.unit_id IS 'The lot.';
COMMENT ON COLUMN ladm.corporation_member.corporation_id IS 'The party that is the corporation.';
COMMENT ON COLUMN ladm.corporation_member.entitlement IS 'Its part in the common property and in votes.';
COMMENT ON COLUMN ladm.corporation_member.liability IS 'Its part in the costs.';
CREATE TABLE ladm.la_party_member (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    group_id bigint NOT NULL,
    party_id bigint NOT NULL,
    share_numerator numeric,
    share_denominator numeric,
    CONSTRAINT la_party_member_check CHECK (((num_nulls(share_numerator, share_denominator) <> 1) AND ((share_numerator >= (1)::numeric) AND (share_numerator <= share_denominator))))
);
COMMENT ON TABLE ladm.la_party_member IS 'LA_PartyMember: a party''s place in a group.';
COMMENT ON COLUMN ladm.la_party_member.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_party_member.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_party_member.group_id IS 'The group.';
COMMENT ON COLUMN ladm.la_party_member.party_id IS 'The member.';
COMMENT ON COLUMN ladm.la_party_member.share_numerator IS 'Its share of the group''s holdings, or null where members hold jointly.';
COMMENT ON COLUMN ladm.la_party_member.share_denominator IS 'The share''s denominator.';
CREATE FUNCTION ladm.beneficiaries(holder bigint, recorded timestamp with time zone, effective timestamp with time zone) RETURNS TABLE(party_id bigint, numerator numeric, denominator numeric, is_joint boolean)
    LANGUAGE sql STABLE ROWS 10
    BEGIN ATOMIC
 WITH stake AS (
          SELECT o.party_id,
             (trunc((m.entitlement * power_of_ten.power_of_ten)) * COALESCE(o.share_numerator, (1)::numeric)) AS numerator,
             (power_of_ten.power_of_ten * COALESCE(o.share_denominator, (1)::numeric)) AS denominator
            FROM ((ladm.corporation_member m
              CROSS JOIN LATERAL trunc(((10)::numeric ^ (scale(m.entitlement))::numeric)) power_of_ten(power_of_ten))
              LEFT JOIN LATERAL ( SELECT o_1.unit_id,
                     o_1.party,
                     o_1.share_numerator,
                     o_1.share_denominator,
                     o_1.share,
                     o_1.party_id,
                     o_1.class,
                     o_1.plan,
                     o_1.area,
                     o_1.volume
                    FROM report.ownership_as_of(beneficiaries.recorded, beneficiaries.effective) o_1(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
                   WHERE (o_1.unit_id = m.unit_id)
                  OFFSET 0) o ON (true))
           WHERE ((m.corporation_id = beneficiaries.holder) AND ladm.row_in_force(m.*, beneficiaries.recorded, beneficiaries.effective) AND (m.entitlement > (0)::numeric) AND (o.party_id IS DISTINCT FROM beneficiaries.holder))
         )
  SELECT stake.party_id,
     (stake.numerator * whole.total[2]),
     (stake.denominator * whole.total[1]),
     false
    FROM stake,
     ( SELECT internal.sum_of_fractions(stake_1.numerator, stake_1.denominator) AS total
            FROM stake stake_1) whole
 UNION ALL
  SELECT m.party_id,
     COALESCE(m.share_numerator, (1)::numeric) AS "coalesce",
     COALESCE(m.share_denominator, (count(*) OVER ())::numeric) AS "coalesce",
     (m.share_numerator IS NULL)
    FROM ladm.la_party_member m
   WHERE ((m.group_id = beneficiaries.holder) AND ladm.in_force(m.begin_dealing, m.end_dealing, beneficiaries.recorded, NULL::timestamp with time zone));
END;
COMMENT ON FUNCTION ladm.beneficiaries(holder bigint, recorded timestamp with time zone, effective timestamp with time zone) IS 'Those for whom a party holds, and the fraction of its holdings that is for each. A corporation holds for the owners of its lots by entitlement, leaving out what it owns of them itself. A null party stands for a lot with no recorded owner. Joint members count equally.';
CREATE FUNCTION ladm.broad_faces(body public.geometry) RETURNS TABLE(face public.geometry, nx double precision, ny double precision, nz double precision, thickness double precision)
    LANGUAGE sql IMMUTABLE ROWS 2 PARALLEL SAFE
    BEGIN ATOMIC
 WITH edge AS (
          SELECT st_dumppoints.path[1] AS number,
             (public.st_x(st_dumppoints.geom) - public.st_xmin((broad_faces.body)::public.box3d)) AS x,
             (public.st_y(st_dumppoints.geom) - public.st_ymin((broad_faces.body)::public.box3d)) AS y,
             public.st_z(st_dumppoints.geom) AS z,
             (public.st_x(lead(st_dumppoints.geom) OVER ring) - public.st_xmin((broad_faces.body)::public.box3d)) AS x2,
             (public.st_y(lead(st_dumppoints.geom) OVER ring) - public.st_ymin((broad_faces.body)::public.box3d)) AS y2,
             public.st_z(lead(st_dumppoints.geom) OVER ring) AS z2
            FROM public.st_dumppoints(broad_faces.body) st_dumppoints(path, geom)
           WINDOW ring AS (PARTITION BY st_dumppoints.path[1], st_dumppoints.path[2] ORDER BY st_dumppoints.path[3])
         ), newell AS (
          SELECT edge.number,
             sum(((edge.y - edge.y2) * (edge.z + edge.z2))) AS x,
             sum(((edge.z - edge.z2) * (edge.x + edge.x2))) AS y,
             sum(((edge.x - edge.x2) * (edge.y + edge.y2))) AS z
            FROM edge
           GROUP BY edge.number
         ), side AS MATERIALIZED (
          SELECT public.st_geometryn(broad_faces.body, newell.number) AS face,
             (newell.x / length.length) AS nx,
             (newell.y / length.length) AS ny,
             (newell.z / length.length) AS nz,
             (length.length / (2)::double precision) AS area
            FROM newell,
             LATERAL sqrt((((newell.x * newell.x) + (newell.y * newell.y)) + (newell.z * newell.z))) length(length)
           WHERE (length.length > (0)::double precision)
         ), backed AS MATERIALIZED (
          SELECT a.face,
             a.nx,
             a.ny,
             a.nz,
             a.area,
             ( SELECT min(public.st_3ddistance(a.face, b.face)) AS min
                    FROM side b
                   WHERE ((((a.nx * b.nx) + (a.ny * b.ny)) + (a.nz * b.nz)) < ('-0.99'::numeric)::double precision)) AS depth
            FROM side a
         )
  SELECT backed.face,
     backed.nx,
     backed.ny,
     backed.nz,
     backed.depth
    FROM backed
   WHERE (backed.depth <= ((2)::double precision * ( SELECT backed_1.depth
            FROM backed backed_1
           WHERE (backed_1.depth > (0)::double precision)
           ORDER BY backed_1.area DESC
          LIMIT 1)));
END;
COMMENT ON FUNCTION ladm.broad_faces(body public.geometry) IS 'The two broad sides of a wall or a slab, face by face, each with its outward unit normal and the element''s thickness behind it.';
CREATE FUNCTION ladm.encloses(faces public.geometry, east double precision, north double precision, height double precision) RETURNS boolean
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    BEGIN ATOMIC
 WITH node AS (
          SELECT st_dumppoints.path[1] AS face,
             st_dumppoints.path[2] AS ring,
             st_dumppoints.path[3] AS place,
             (public.st_x(st_dumppoints.geom) - encloses.east) AS x,
             (public.st_y(st_dumppoints.geom) - encloses.north) AS y,
             (public.st_z(st_dumppoints.geom) - encloses.height) AS z
            FROM public.st_dumppoints(encloses.faces) st_dumppoints(path, geom)
         ), edge AS (
          SELECT node.face,
             node.x,
             node.y,
             node.z,
             lead(node.x) OVER ring AS x2,
             lead(node.y) OVER ring AS y2,
             lead(node.z) OVER ring AS z2
            FROM node
           WINDOW ring AS (PARTITION BY node.face, node.ring ORDER BY node.place)
         ), crossing AS (
          SELECT edge.face,
             edge.x,
             edge.y,
             edge.z,
             edge.x2,
             edge.y2,
             edge.z2,
                 CASE
                     WHEN ((edge.y <= (0)::double precision) AND (edge.y2 > (0)::double precision) AND ((edge.x * edge.y2) > (edge.x2 * edge.y))) THEN 1
                     WHEN ((edge.y > (0)::double precision) AND (edge.y2 <= (0)::double precision) AND ((edge.x * edge.y2) < (edge.x2 * edge.y))) THEN '-1'::integer
                     ELSE 0
                 END AS turn
            FROM edge
           WHERE (edge.x2 IS NOT NULL)
         ), face AS (
          SELECT sum(crossing.turn) AS winding,
             sum(crossing.turn) FILTER (WHERE (LEAST(crossing.z, crossing.z2) = 'Infinity'::double precision)) AS open_winding,
             (((sum(((crossing.y - crossing.y2) * (crossing.z + crossing.z2))) * avg(crossing.x)) + (sum(((crossing.z - crossing.z2) * (crossing.x + crossing.x2))) * avg(crossing.y))) + (sum(((crossing.x - crossing.x2) * (crossing.y + crossing.y2))) * avg(crossing.z))) AS offset_along
            FROM crossing
           GROUP BY crossing.face
         )
  SELECT ((sum(
         CASE
             WHEN (((face.winding)::double precision * face.offset_along) > (0)::double precision) THEN face.winding
             ELSE (0)::bigint
         END) - COALESCE(sum(face.open_winding), (0)::numeric)) = (1)::numeric)
    FROM face;
END;
COMMENT ON FUNCTION ladm.encloses(faces public.geometry, east double precision, north double precision, height double precision) IS 'Whether outward faces enclose a point: those above it, counted +1 if they face up and -1 if down, sum to one. An open top has no face, so the edges at infinite height stand in for it.';
CREATE TABLE ladm.la_spatial_unit (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id bigint NOT NULL,
    unit_id text NOT NULL,
    part integer NOT NULL,
    label text,
    type text NOT NULL,
    level text NOT NULL,
    dimension text NOT NULL,
    connectivity text NOT NULL,
    area double precision NOT NULL,
    volume double precision,
    lower double precision,
    upper double precision,
    footprint public.geometry(MultiPolygon) NOT NULL,
    solid public.geometry(PolyhedralSurfaceZ),
    outline public.geometry(PolygonM),
    open_solid public.geometry(PolyhedralSurfaceZ),
    shell_sizes integer[],
    plus_face_strings uuid[],
    minus_face_strings uuid[],
    plus_faces uuid[],
    minus_faces uuid[],
    CONSTRAINT la_spatial_unit_bounded CHECK (((solid IS NOT NULL) = ((lower IS NOT NULL) AND (upper IS NOT NULL)))),
    CONSTRAINT la_spatial_unit_dimension_check CHECK ((dimension = ANY (ARRAY['2D'::text, '3D'::text]))),
    CONSTRAINT la_spatial_unit_shape CHECK (((num_nonnulls(outline, shell_sizes) = 1) AND (num_nonnulls(outline, solid, open_solid) > 0)))
);
COMMENT ON TABLE ladm.la_spatial_unit IS 'LA_SpatialUnit: one part of a unit''s space. A prism loads from outline, lower and upper; any other from its solid or open_solid.';
COMMENT ON COLUMN ladm.la_spatial_unit.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_spatial_unit.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_spatial_unit.id IS 'Stands for this shape for ever.';
COMMENT ON COLUMN ladm.la_spatial_unit.unit_id IS 'The unit that it is part of.';
COMMENT ON COLUMN ladm.la_spatial_unit.part IS 'Its number in that unit, from 1.';
COMMENT ON COLUMN ladm.la_spatial_unit.label IS 'Its own name, such as a room''s.';
COMMENT ON COLUMN ladm.la_spatial_unit.type IS 'A code of la_spatial_unit_type.';
COMMENT ON COLUMN ladm.la_spatial_unit.level IS 'A code of la_level.';
COMMENT ON COLUMN ladm.la_spatial_unit.dimension IS '2D for a whole column. report.part tells which of those are liminal.';
COMMENT ON COLUMN ladm.la_spatial_unit.connectivity IS 'How strongly it hangs together: C2 through faces, C1 through edges, C0 through nodes.';
COMMENT ON COLUMN ladm.la_spatial_unit.area IS 'Of its footprint, in square metres, with arcs exact.';
COMMENT ON COLUMN ladm.la_spatial_unit.volume IS 'In cubic metres. Null if it is open above or below.';
COMMENT ON COLUMN ladm.la_spatial_unit.lower IS 'Its least height. Null if it is open below.';
COMMENT ON COLUMN ladm.la_spatial_unit.upper IS 'Its greatest height. Null if it is open above.';
COMMENT ON COLUMN ladm.la_spatial_unit.footprint IS 'Its shadow in plan, with chords for arcs.';
COMMENT ON COLUMN ladm.la_spatial_unit.solid IS 'Its faces, turned outward, if it is bounded.';
COMMENT ON COLUMN ladm.la_spatial_unit.outline IS 'A prism''s rings. M is the bulge of the side that leaves a corner: the tangent of a quarter of its sweep.';
COMMENT ON COLUMN ladm.la_spatial_unit.open_solid IS 'The faces of an open part that is no prism. Z is infinite at the open ends.';
COMMENT ON COLUMN ladm.la_spatial_unit.shell_sizes IS 'How many of the faces belong to each shell, the outer first. Null for a prism.';
COMMENT ON COLUMN ladm.la_spatial_unit.plus_face_strings IS 'The face strings that have it on their left. Each of these four is null rather than empty.';
COMMENT ON COLUMN ladm.la_spatial_unit.minus_face_strings IS 'Those that have it on their right.';
COMMENT ON COLUMN ladm.la_spatial_unit.plus_faces IS 'The faces that run anticlockwise as seen from outside it.';
COMMENT ON COLUMN ladm.la_spatial_unit.minus_faces IS 'Those that run clockwise.';
CREATE FUNCTION ladm.faces_between(part ladm.la_spatial_unit, bottom double precision, top double precision) RETURNS public.geometry
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((part).solid IS NOT NULL) THEN (part).solid WHEN ((part).open_solid IS NOT NULL) THEN (WITH ring AS (SELECT st_dumppoints.path[1] AS face, st_dumppoints.path[2] AS number, public.st_makeline(public.st_makepoint(public.st_x(st_dumppoints.geom), public.st_y(st_dumppoints.geom), GREATEST(faces_between.bottom, LEAST(faces_between.top, public.st_z(st_dumppoints.geom)))) ORDER BY st_dumppoints.path[3]) AS line FROM public.st_dumppoints((faces_between.part).open_solid) st_dumppoints(path, geom) GROUP BY st_dumppoints.path[1], st_dumppoints.path[2]), face AS (SELECT array_agg(ring.line ORDER BY ring.number) AS rings FROM ring GROUP BY ring.face) SELECT public.st_setsrid(public.st_collect(public.st_makepolygon(face.rings[1], face.rings[2:])), public.st_srid((faces_between.part).footprint)) AS st_setsrid FROM face) ELSE (WITH wall AS (SELECT public.st_makepolygon(public.st_makeline(ARRAY[public.st_force3d(public.st_startpoint(st_dumpsegments.geom), low.low), public.st_force3d(public.st_endpoint(st_dumpsegments.geom), low.low), public.st_force3d(public.st_endpoint(st_dumpsegments.geom), high.high), public.st_force3d(public.st_startpoint(st_dumpsegments.geom), high.high), public.st_force3d(public.st_startpoint(st_dumpsegments.geom), low.low)])) AS face FROM public.st_dumpsegments((faces_between.part).footprint) st_dumpsegments(path, geom), COALESCE((faces_between.part).lower, faces_between.bottom) low(low), COALESCE((faces_between.part).upper, faces_between.top) high(high)), cap AS (SELECT public.st_force3d(st_dump.geom, height.height) AS face FROM public.st_dump((faces_between.part).footprint) st_dump(path, geom), unnest(ARRAY[(faces_between.part).lower, (faces_between.part).upper]) height(height) WHERE (height.height IS NOT NULL)) SELECT public.st_collect(faces.face) AS st_collect FROM (SELECT wall.face FROM wall UNION ALL SELECT cap.face FROM cap) faces) END;
COMMENT ON FUNCTION ladm.faces_between(part ladm.la_spatial_unit, bottom double precision, top double precision) IS 'The faces of a part, with each open end drawn out to a finite height and left without a cap. The two heights must lie beyond every finite height of the part.';
CREATE FUNCTION ladm.part_contains(part ladm.la_spatial_unit, spot public.geometry) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((public.st_z(spot) < (part).lower) OR (public.st_z(spot) > (part).upper) OR (NOT public.st_intersects((part).footprint, spot))) THEN false WHEN ((part).outline IS NOT NULL) THEN true ELSE COALESCE((SELECT ladm.encloses(public.st_collect(st_dump.geom), public.st_x(part_contains.spot), public.st_y(part_contains.spot), public.st_z(part_contains.spot)) AS encloses FROM public.st_dump(COALESCE((part_contains.part).solid, (part_contains.part).open_solid)) st_dump(path, geom) WHERE ((st_dump.geom OPERATOR(public.&&) part_contains.spot) OR (public.st_zmax((st_dump.geom)::public.box3d) = 'Infinity'::double precision))), false) END;
COMMENT ON FUNCTION ladm.part_contains(part ladm.la_spatial_unit, spot public.geometry) IS 'Whether a part contains a POINT Z. There is no tolerance, so a point on the boundary may count either way.';
CREATE FUNCTION ladm.distance_to_part(part ladm.la_spatial_unit, shape public.geometry, is_solid boolean) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    BEGIN ATOMIC
 SELECT
         CASE
             WHEN ladm.part_contains(distance_to_part.part, ( SELECT st_dumppoints.geom
                FROM public.st_dumppoints(distance_to_part.shape) st_dumppoints(path, geom)
              LIMIT 1)) THEN (0)::double precision
             WHEN (distance_to_part.is_solid AND ( SELECT (ladm.encloses(distance_to_part.shape, public.st_x(st_dumppoints.geom), public.st_y(st_dumppoints.geom), public.st_z(st_dumppoints.geom)) OR ladm.encloses(public.st_reverse(distance_to_part.shape), public.st_x(st_dumppoints.geom), public.st_y(st_dumppoints.geom), public.st_z(st_dumppoints.geom)))
                FROM public.st_dumppoints((distance_to_part.part).solid) st_dumppoints(path, geom)
               WHERE (st_dumppoints.geom OPERATOR(public.&&&) distance_to_part.shape)
              LIMIT 1)) THEN (0)::double precision
             ELSE public.st_3ddistance(public.st_translate(distance_to_part.shape, (0.0000113)::double precision, (0.0000171)::double precision, (0.0000209)::double precision), ladm.faces_between(distance_to_part.part, (LEAST(public.st_zmin((distance_to_part.shape)::public.box3d), finite.lowest) - (1)::double precision), (GREATEST(public.st_zmax((distance_to_part.shape)::public.box3d), finite.highest) + (1)::double precision)))
         END AS st_3ddistance
    FROM ( SELECT LEAST((distance_to_part.part).lower, (distance_to_part.part).upper, min(public.st_z(st_dumppoints.geom))) AS lowest,
             GREATEST((distance_to_part.part).lower, (distance_to_part.part).upper, max(public.st_z(st_dumppoints.geom))) AS highest
            FROM public.st_dumppoints((distance_to_part.part).open_solid) st_dumppoints(path, geom)
           WHERE (abs(public.st_z(st_dumppoints.geom)) < 'Infinity'::double precision)) finite;
END;
COMMENT ON FUNCTION ladm.distance_to_part(part ladm.la_spatial_unit, shape public.geometry, is_solid boolean) IS 'The least distance, within 0.03 mm, from a part to a connected shape that has heights and no arcs. It is zero where either lies inside the other. A closed polyhedral surface or TIN counts as a solid, however it is wound.';
CREATE TABLE ladm.baunit_detail (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    unit_id text NOT NULL,
    description text,
    land_use text,
    address text,
    titles text[] NOT NULL,
    parent_titles text[] NOT NULL,
    stated_area double precision,
    stated_volume double precision
);
COMMENT ON TABLE ladm.baunit_detail IS 'What is said about a unit. Unlike its space, this can change while it lives.';
COMMENT ON COLUMN ladm.baunit_detail.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.baunit_detail.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.baunit_detail.unit_id IS 'The unit.';
COMMENT ON COLUMN ladm.baunit_detail.description IS 'In words. For a restriction with no shape, this is all there is.';
COMMENT ON COLUMN ladm.baunit_detail.land_use IS 'A primary unit''s use, or a secondary unit''s purpose.';
COMMENT ON COLUMN ladm.baunit_detail.address IS 'Its street address.';
COMMENT ON COLUMN ladm.baunit_detail.titles IS 'Title references, such as volume and folio.';
COMMENT ON COLUMN ladm.baunit_detail.parent_titles IS 'The titles that its plan says it comes from.';
COMMENT ON COLUMN ladm.baunit_detail.stated_area IS 'The area written on the plan, in square metres.';
COMMENT ON COLUMN ladm.baunit_detail.stated_volume IS 'The volume written on the plan, in cubic metres.';
CREATE TABLE ladm.la_baunit_type (
    code text NOT NULL,
    is_primary boolean NOT NULL
);
COMMENT ON TABLE ladm.la_baunit_type IS 'LA_BAUnitType: what a unit is for.';
COMMENT ON COLUMN ladm.la_baunit_type.code IS 'The class of unit.';
COMMENT ON COLUMN ladm.la_baunit_type.is_primary IS 'Whether it owns its space. A secondary unit floats over anything.';
CREATE FUNCTION report.unit_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, name text, plan text, class text, is_primary boolean, level text, area double precision, volume double precision, land_use text, address text, titles text[], description text, stated_area double precision, stated_volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT u.id,
     u.name,
     u.plan_id,
     u.class,
     t.is_primary,
     u.level,
     u.area,
     u.volume,
     d.land_use,
     d.address,
     COALESCE(d.titles, '{}'::text[]) AS "coalesce",
     d.description,
     d.stated_area,
     d.stated_volume
    FROM ((ladm.la_baunit u
      JOIN ladm.la_baunit_type t ON ((t.code = u.class)))
      LEFT JOIN ladm.baunit_detail d ON (((d.unit_id = u.id) AND ladm.row_in_force(d.*, unit_as_of.recorded, unit_as_of.effective))))
   WHERE ladm.row_in_force(u.*, unit_as_of.recorded, unit_as_of.effective);
END;
COMMENT ON FUNCTION report.unit_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.unit at a past time.';
CREATE TABLE ladm.la_level (
    code text NOT NULL,
    priority integer NOT NULL,
    description text NOT NULL
);
COMMENT ON TABLE ladm.la_level IS 'LA_Level: sets of primary units that never overlap each other. Not storeys.';
COMMENT ON COLUMN ladm.la_level.code IS 'The level''s name.';
COMMENT ON COLUMN ladm.la_level.priority IS 'Where levels share space, the greater priority has it.';
COMMENT ON COLUMN ladm.la_level.description IS 'What the level holds.';
CREATE VIEW report.unit AS
 SELECT unit_as_of.unit_id,
    unit_as_of.name,
    unit_as_of.plan,
    unit_as_of.class,
    unit_as_of.is_primary,
    unit_as_of.level,
    unit_as_of.area,
    unit_as_of.volume,
    unit_as_of.land_use,
    unit_as_of.address,
    unit_as_of.titles,
    unit_as_of.description,
    unit_as_of.stated_area,
    unit_as_of.stated_volume
   FROM report.unit_as_of() unit_as_of(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume);
COMMENT ON VIEW report.unit IS 'Every current unit.';
CREATE FUNCTION ladm.element_holders(body public.geometry, recorded_parts bigint[]) RETURNS TABLE(unit_id text, "position" text)
    LANGUAGE sql STABLE ROWS 2
    SET jit TO 'off'
    BEGIN ATOMIC
 WITH nearby AS MATERIALIZED (
          SELECT s.*::ladm.la_spatial_unit AS part,
             s.id,
             s.unit_id,
             s.footprint,
             s.lower,
             s.upper,
             l.priority
            FROM (ladm.la_spatial_unit s
              JOIN ladm.la_level l ON ((l.code = s.level)))
           WHERE ((s.end_dealing IS NULL) AND (s.footprint OPERATOR(public.&&) public.st_expand(element_holders.body, (0.01)::double precision)) AND (COALESCE(s.lower, '-Infinity'::double precision) <= (public.st_zmax((element_holders.body)::public.box3d) + (0.01)::double precision)) AND (COALESCE(s.upper, 'Infinity'::double precision) >= (public.st_zmin((element_holders.body)::public.box3d) - (0.01)::double precision)) AND ( SELECT u.is_primary
                    FROM report.unit u
                   WHERE (u.unit_id = s.unit_id)))
         ), side AS MATERIALIZED (
          SELECT broad_faces.face,
             broad_faces.nx,
             broad_faces.ny,
             broad_faces.nz,
             broad_faces.thickness,
             corners.corners,
             line.line,
             (abs(broad_faces.nz) < (0.01)::double precision) AS is_upright,
             public.st_zmin((broad_faces.face)::public.box3d) AS bottom,
             public.st_zmax((broad_faces.face)::public.box3d) AS top,
                 CASE
                     WHEN (abs(broad_faces.nz) < (0.01)::double precision) THEN public.st_buffer(line.line, (0.01)::double precision, 'endcap=flat'::text)
                     ELSE public.st_buffer(public.st_force2d(broad_faces.face), (0)::double precision)
                 END AS trace
            FROM ladm.broad_faces(element_holders.body) broad_faces(face, nx, ny, nz, thickness),
             LATERAL public.st_force2d(public.st_points(broad_faces.face)) corners(corners),
             LATERAL public.st_longestline(corners.corners, corners.corners) line(line)
           WHERE (EXISTS ( SELECT
                    FROM nearby
                   WHERE (nearby.id <> ALL (element_holders.recorded_parts))))
         ), meeting AS MATERIALIZED (
          SELECT n.id,
             side.face,
             side.nx,
             side.ny,
             side.nz,
             side.thickness,
             side.corners,
             side.line,
             side.is_upright,
             side.bottom,
             side.top,
             side.trace,
             public.st_intersection(side.trace, n.footprint) AS common,
             ((GREATEST(side.bottom, n.lower) + LEAST(side.top, n.upper)) / (2)::double precision) AS middle
            FROM (side
              JOIN nearby n ON (((n.id <> ALL (element_holders.recorded_parts)) AND ((NOT side.is_upright) OR ((LEAST(side.top, n.upper) - GREATEST(side.bottom, n.lower)) > LEAST((0.3)::double precision, ((side.top - side.bottom) / (2)::double precision)))))))
         ), probe AS MATERIALIZED (
          SELECT m.id,
             m.nx,
             m.ny,
             m.nz,
             m.thickness,
                 CASE
                     WHEN m.is_upright THEN public.st_force3d(public.st_closestpoint(m.line, spot.spot), m.middle)
                     ELSE public.st_force3d(spot.spot, (public.st_z(corner.corner) - (((m.nx * (public.st_x(spot.spot) - public.st_x(corner.corner))) + (m.ny * (public.st_y(spot.spot) - public.st_y(corner.corner)))) / m.nz)))
                 END AS at
            FROM meeting m,
             LATERAL ( SELECT m.common
                 UNION ALL
                  SELECT public.st_difference(m.common, public.st_buffer(public.st_collect(o.footprint), (0.02)::double precision)) AS st_difference
                    FROM nearby o
                   WHERE ((o.id <> m.id) AND (o.lower IS NOT NULL) AND (o.upper IS NOT NULL) AND ((NOT m.is_upright) OR ((m.middle >= o.lower) AND (m.middle <= o.upper))))
                  HAVING (count(*) > 0)) patch(area),
             LATERAL ( SELECT st_dump.geom
                    FROM public.st_dump(patch.area) st_dump(path, geom)
                   ORDER BY (public.st_area(st_dump.geom)) DESC
                  LIMIT 1) largest,
             LATERAL public.st_pointonsurface(largest.geom) spot(spot),
             LATERAL public.st_startpoint(public.st_exteriorring(m.face)) corner(corner)
           WHERE (public.st_area(largest.geom) > LEAST(((0.3 *
                 CASE
                     WHEN m.is_upright THEN 0.02
                     ELSE 0.3
                 END))::double precision, (public.st_area(m.trace) / (2)::double precision)))
         ), crossing AS (
          SELECT n.unit_id,
             count(*) FILTER (WHERE step.is_inside) AS inside,
             count(*) FILTER (WHERE (NOT step.is_inside)) AS outside
            FROM (( SELECT row_number() OVER () AS number,
                     probe.id,
                     probe.nx,
                     probe.ny,
                     probe.nz,
                     probe.thickness,
                     probe.at
                    FROM probe) p
              JOIN nearby n USING (id)),
             LATERAL ( VALUES (0.005,false), ('-0.005'::numeric,true), (((0.005)::double precision - p.thickness),true), ((('-0.005'::numeric)::double precision - p.thickness),false)) step("out", is_inside),
             LATERAL public.st_translate(p.at, (p.nx * step."out"), (p.ny * step."out"), (p.nz * step."out")) spot(spot)
           WHERE (ladm.part_contains(n.part, spot.spot) AND (NOT (EXISTS ( SELECT
                    FROM nearby o
                   WHERE ((o.priority > n.priority) AND ladm.part_contains(o.part, spot.spot))))))
           GROUP BY n.unit_id, p.number
         )
  SELECT DISTINCT crossing.unit_id,
         CASE
             WHEN (crossing.inside = 0) THEN 'interior'::text
             WHEN (crossing.inside = 1) THEN 'median'::text
             WHEN (crossing.outside < 2) THEN 'exterior'::text
             ELSE 'within'::text
         END AS "case"
    FROM crossing;
END;
COMMENT ON FUNCTION ladm.element_holders(body public.geometry, recorded_parts bigint[]) IS 'The current primary parts that hold some of a wall or a slab, or that end at it, other than some whose positions are recorded. It is found from the shapes, at probes. A probe crosses the element, and has a point 5 mm to either side of each of its two faces. Each face has a probe where it meets a part''s footprint, and another where it meets no other footprint, as in a corridor. Up to 0.3 m of an element does not count, since models run the end of one wall into the next.';
CREATE TABLE ladm.portion (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    unit_id text NOT NULL,
    number integer NOT NULL,
    within_ids text[] NOT NULL,
    outside_ids text[] NOT NULL,
    area double precision NOT NULL,
    volume double precision,
    footprint public.geometry(MultiPolygon) NOT NULL
);
COMMENT ON TABLE ladm.portion IS 'One of the pieces into which a unit is divided because some interest covers only part of it. It is the unit''s space within some units and outside others, whose shapes are kept when they are extinguished. A unit has no portions, or portions that fill it.';
COMMENT ON COLUMN ladm.portion.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.portion.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.portion.unit_id IS 'The unit.';
COMMENT ON COLUMN ladm.portion.number IS 'Tells apart the portions of one unit, from 1.';
COMMENT ON COLUMN ladm.portion.within_ids IS 'The portion lies within every one of these units.';
COMMENT ON COLUMN ladm.portion.outside_ids IS 'It lies outside every one of these.';
COMMENT ON COLUMN ladm.portion.area IS 'Of its footprint, in square metres.';
COMMENT ON COLUMN ladm.portion.volume IS 'In cubic metres. Null if it is open above or below.';
COMMENT ON COLUMN ladm.portion.footprint IS 'Its shadow in plan, to be shown. It decides nothing.';
CREATE FUNCTION report.portion_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, portion integer, description text, area double precision, volume double precision, geom public.geometry)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT p.unit_id,
     p.number,
     concat_ws(' and '::text, ('within '::text || NULLIF(array_to_string(p.within_ids, ' and '::text), ''::text)), ('outside '::text || NULLIF(array_to_string(p.outside_ids, ' and '::text), ''::text))) AS concat_ws,
     p.area,
     p.volume,
     p.footprint
    FROM (ladm.portion p
      JOIN ladm.la_baunit u ON (((u.id = p.unit_id) AND ladm.row_in_force(u.*, portion_as_of.recorded, portion_as_of.effective))))
   WHERE ladm.row_in_force(p.*, portion_as_of.recorded, portion_as_of.effective);
END;
COMMENT ON FUNCTION report.portion_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.portion at a past time.';
CREATE FUNCTION ladm.extent_of(unit text, portions integer[], recorded timestamp with time zone, effective timestamp with time zone) RETURNS TABLE(description text, area double precision, volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT string_agg(p.description, '; '::text ORDER BY p.portion) AS string_agg,
     ((sum(p.area) - sum(public.st_area(p.geom))) + public.st_area(public.st_union(p.geom))),
         CASE
             WHEN every((p.volume IS NOT NULL)) THEN sum(p.volume)
             ELSE NULL::double precision
         END AS "case"
    FROM report.portion_as_of(extent_of.recorded, extent_of.effective) p(unit_id, portion, description, area, volume, geom)
   WHERE ((extent_of.portions IS NOT NULL) AND (p.unit_id = extent_of.unit) AND (p.portion = ANY (extent_of.portions)));
END;
COMMENT ON FUNCTION ladm.extent_of(unit text, portions integer[], recorded timestamp with time zone, effective timestamp with time zone) IS 'Some portions of a unit taken together. Where one lies over another, the area counts once.';
CREATE FUNCTION ladm.first_dealing(version anyelement) RETURNS bigint
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $_$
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
end $_$;
COMMENT ON FUNCTION ladm.first_dealing(version anyelement) IS 'The id of the dealing that first began a row of a versioned table. A correction begins copies of the rows that the mistake ended, so those are followed back by their keys. Null for a correction''s own row, which is no copy.';
CREATE FUNCTION ladm.had_effect(dealing bigint, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (EXISTS (SELECT FROM (ladm.dealing d LEFT JOIN ladm.dealing correction ON (((correction.corrects = had_effect.dealing) AND (correction.recorded_at <= COALESCE(had_effect.recorded, 'infinity'::timestamp with time zone))))) WHERE ((d.id = had_effect.dealing) AND (d.recorded_at <= COALESCE(had_effect.recorded, 'infinity'::timestamp with time zone)) AND (d.effective_at <= had_effect.effective) AND (d.corrects IS NULL) AND (correction.id IS NULL))));
COMMENT ON FUNCTION ladm.had_effect(dealing bigint, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether a dealing had happened and was not cancelled. It is one query, since it is asked of every row.';
CREATE FUNCTION ladm.is_cancelled(dealing bigint, recorded timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ((EXISTS (SELECT FROM ladm.dealing d WHERE ((d.corrects = is_cancelled.dealing) AND (d.recorded_at <= COALESCE(is_cancelled.recorded, 'infinity'::timestamp with time zone))))) OR (EXISTS (SELECT FROM ladm.dealing d WHERE ((d.id = is_cancelled.dealing) AND (d.corrects IS NOT NULL) AND (d.recorded_at <= COALESCE(is_cancelled.recorded, 'infinity'::timestamp with time zone))))));
COMMENT ON FUNCTION ladm.is_cancelled(dealing bigint, recorded timestamp with time zone) IS 'Whether a dealing was known, at a recorded time, to be a mistake or the correction of one. In law neither ever happened.';
CREATE FUNCTION ladm.is_unexpired(last_day date, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ((last_day IS NULL) OR (last_day >= ((COALESCE(effective, recorded, now()) AT TIME ZONE 'UTC'::text))::date));
COMMENT ON FUNCTION ladm.is_unexpired(last_day date, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether a term''s last day, in UTC, had not passed at the time asked about: the effective time, else the recorded time, else now.';
CREATE FUNCTION ladm.key_columns(versioned_table regclass) RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ARRAY(SELECT quote_ident((a.attname)::text) AS quote_ident FROM (pg_index i JOIN pg_attribute a ON (((a.attrelid = i.indrelid) AND (a.attnum = ANY ((i.indkey)::smallint[]))))) WHERE ((i.indrelid = (key_columns.versioned_table)::oid) AND i.indisprimary AND (a.attname <> 'begin_dealing'::name)) ORDER BY a.attnum);
COMMENT ON FUNCTION ladm.key_columns(versioned_table regclass) IS 'The columns, quoted, that all versions of one record share: those of its table''s primary key, other than begin_dealing.';
CREATE FUNCTION ladm.map_tile(zoom integer, x bigint, y bigint, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS bytea
    LANGUAGE plpgsql STABLE
    SET plan_cache_mode TO 'force_custom_plan'
    AS $$
declare
    max_parts constant integer := 8000;
    side constant double precision := 2 ^ (24 - zoom);
    square constant double precision := side / 128;
    tile constant geometry := st_makeenvelope(x * side, y * side, (x + 1) * side, (y + 1) * side);
    parts bigint[] := array(
        select s.id from ladm.la_spatial_unit s
        where s.footprint && tile and (s.end_dealing is null or s.end_dealing is not null)
            and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
        limit max_parts);
begin
    if cardinality(parts) < max_parts then
        return (
            select st_asmvt(part, 'parts')
            from (
                select s.unit_id as id, u.class, s.level, s.dimension, st_x(inside) as east, st_y(inside) as north,
                    st_asmvtgeom(s.footprint, tile, buffer => 32) as geom
                from ladm.la_spatial_unit s
                join ladm.la_baunit u on u.id = s.unit_id and u.begin_dealing = s.begin_dealing
                cross join st_pointonsurface(s.footprint) inside
                where s.id = any (parts) and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
                order by s.area desc
            ) part);
    end if;
    return (
        select st_asmvt(cover, 'cover')
        from (
            select st_asmvtgeom(st_makepoint((east + 0.5) * square, (north + 0.5) * square), tile) as geom
            from (
                select distinct floor(st_xmin(s.footprint) / square) as east, floor(st_ymin(s.footprint) / square) as north
                from ladm.la_spatial_unit s
                where s.footprint && tile and (s.end_dealing is null or s.end_dealing is not null)
                    and ladm.in_force(s.begin_dealing, s.end_dealing, recorded, null)
            ) occupied
        ) cover);
end $$;
COMMENT ON FUNCTION ladm.map_tile(zoom integer, x bigint, y bigint, recorded timestamp with time zone) IS 'A Mapbox vector tile in the register''s own CRS. Tiles are 2^(24 - zoom) metres wide, and count east and north from its origin. Its layer is "parts" or, where those are too many to draw, "cover": a point for each square of a grid that holds a part.';
CREATE FUNCTION ladm.members_json(party bigint, recorded timestamp with time zone) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$
begin
    return (
        select json_agg(
            json_build_object(
                'party', p.name, 'party_id', p.id, 'share', m.share_numerator || '/' || m.share_denominator,
                'members', case when p.type = 'group' then ladm.members_json(p.id, recorded) end)
            order by p.name, p.id)
        from ladm.la_party_member m
        join ladm.la_party p on p.id = m.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
        where m.group_id = party and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null));
end $$;
COMMENT ON FUNCTION ladm.members_json(party bigint, recorded timestamp with time zone) IS 'A group''s members, each with any members of its own, as show gives them. Null for a party that has none.';
CREATE FUNCTION ladm.visible_text(written text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN NORMALIZE(btrim(regexp_replace(regexp_replace(written, '[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF\uFFA0\uFFF0-\uFFFB\U0001BCA0-\U0001BCA3\U0001D173-\U0001D17A\U000E0000-\U000E0FFF]'::text, ''::text, 'g'::text), '[\t-\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u2800\u3000]+'::text, ' '::text, 'g'::text)));
COMMENT ON FUNCTION ladm.visible_text(written text) IS 'Text as a reader sees it: without invisible characters, with single plain spaces, and with its accents composed. The class VisibleText lists the same characters. Indexes hold its results, so a change here needs new names in key_indexes.sql.';
CREATE FUNCTION ladm.party_key(lookup_key text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (octet_length(lookup_key) = length(lookup_key)) THEN lookup_key ELSE ladm.visible_text(lookup_key) END;
COMMENT ON FUNCTION ladm.party_key(lookup_key text) IS 'The key by which a party is found. Release 0.1.0 left invisible characters in lookup_key, and stored rows never change.';
CREATE TABLE ladm.party_end (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    party_id bigint NOT NULL,
    merged_into bigint
);
COMMENT ON TABLE ladm.party_end IS 'A party that can hold nothing more: one that died, or a duplicate that was merged into another. Its row in la_party stays.';
COMMENT ON COLUMN ladm.party_end.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.party_end.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.party_end.party_id IS 'The party.';
COMMENT ON COLUMN ladm.party_end.merged_into IS 'The party that it duplicated. Null if it died.';
CREATE FUNCTION ladm.parties_called(written text, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(id bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT DISTINCT COALESCE(e.merged_into, p.id) AS "coalesce"
    FROM (ladm.la_party p
      LEFT JOIN ladm.party_end e ON (((e.party_id = p.id) AND ladm.in_force(e.begin_dealing, e.end_dealing, parties_called.recorded, NULL::timestamp with time zone))))
   WHERE (ladm.in_force(p.begin_dealing, p.end_dealing, parties_called.recorded, NULL::timestamp with time zone) AND ((ladm.party_key(p.lookup_key) = ladm.visible_text(upper(parties_called.written))) OR (p.id = ("substring"(parties_called.written, '^#(\d{1,18})$'::text))::bigint) OR ((p.external_id = "substring"(parties_called.written, '^ext:(.+)$'::text)) AND (p.external_id IS NOT NULL))));
END;
COMMENT ON FUNCTION ladm.parties_called(written text, recorded timestamp with time zone) IS 'The parties that a name, #ID or ext:EXTERNAL-ID stood for at a recorded time. Several may have one name. A duplicate that had been merged stands for the party that it was merged into.';
CREATE FUNCTION ladm.row_had_begun(version anyelement, recorded timestamp with time zone, effective timestamp with time zone) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
    select case
        when effective is null then ladm.had_happened(version.begin_dealing, recorded, null)
        when version.end_dealing is not null and ladm.is_cancelled(version.end_dealing, recorded) then false
        when ladm.had_effect(version.begin_dealing, recorded, effective) then true
        else ladm.is_cancelled(version.begin_dealing, recorded) and ladm.had_effect(ladm.first_dealing(version), recorded, effective)
    end
$$;
COMMENT ON FUNCTION ladm.row_had_begun(version anyelement, recorded timestamp with time zone, effective timestamp with time zone) IS 'Whether a row of a versioned table had begun by a recorded and an effective time, even if it had also ended. With an effective time, a row that a cancelled dealing began or ended is void, but a restored copy runs from its first dealing.';
CREATE FUNCTION ladm.run_query(statement text) RETURNS SETOF text
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT internal.run_query(statement) AS run_query;
END;
COMMENT ON FUNCTION ladm.run_query(statement text) IS 'Calls internal.run_query for a role that may not use that schema.';
CREATE FUNCTION report.unit_id(written text) RETURNS text
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH wanted AS (
          SELECT regexp_replace(TRIM(BOTH FROM unit_id.written), '\\([^/\\]*)$'::text, '/\1'::text) AS id
         )
  SELECT COALESCE(( SELECT u.id
            FROM ladm.la_baunit u
           WHERE (u.id = wanted.id)
          LIMIT 1), ( SELECT u.id
            FROM ladm.la_baunit u
           WHERE ((u.lookup_key = upper(wanted.id)) AND (u.end_dealing IS NULL))), ( SELECT u.id
            FROM ladm.la_baunit u
           WHERE ((u.lookup_key = upper(wanted.id)) AND (u.end_dealing IS NOT NULL))
          LIMIT 1)) AS "coalesce"
    FROM wanted;
END;
COMMENT ON FUNCTION report.unit_id(written text) IS 'The id as the register spells it, given any letter case and either slash.';
CREATE TABLE ladm.plan (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id text NOT NULL,
    lookup_key text NOT NULL COLLATE pg_catalog."C",
    type text,
    surveyor text
);
COMMENT ON TABLE ladm.plan IS 'A registered plan.';
COMMENT ON COLUMN ladm.plan.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.plan.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.plan.id IS 'The plan''s number.';
COMMENT ON COLUMN ladm.plan.lookup_key IS 'The id in capitals.';
COMMENT ON COLUMN ladm.plan.type IS 'Such as subdivision or consolidation.';
COMMENT ON COLUMN ladm.plan.surveyor IS 'Who made it.';
CREATE FUNCTION ladm.search_indexes(wanted text, most integer, recorded timestamp with time zone) RETURNS TABLE(rank integer, kind text, key text, id text, label text, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH unit_start(text) AS NOT MATERIALIZED (
          SELECT (upper(search_indexes.wanted) ||
                 CASE
                     WHEN (strpos(search_indexes.wanted, '/'::text) = 0) THEN '/'::text
                     ELSE ''::text
                 END) AS "?column?"
         )
 ( SELECT ((p.lookup_key <> upper(search_indexes.wanted)))::integer AS int4,
     'plan'::text,
     p.lookup_key,
     p.id,
     p.id,
     p.type
    FROM ladm.plan p
   WHERE (starts_with(p.lookup_key, upper(search_indexes.wanted)) AND (p.end_dealing IS NULL) AND ladm.in_force(p.begin_dealing, NULL::bigint, search_indexes.recorded, NULL::timestamp with time zone))
   ORDER BY p.lookup_key
  LIMIT search_indexes.most)
 UNION ALL
  SELECT ((p.lookup_key <> upper(search_indexes.wanted)))::integer AS int4,
     'plan'::text,
     p.lookup_key,
     p.id,
     p.id,
     p.type
    FROM ladm.plan p
   WHERE (starts_with(p.lookup_key, upper(search_indexes.wanted)) AND (p.end_dealing IS NOT NULL) AND (search_indexes.recorded IS NOT NULL) AND ladm.in_force(p.begin_dealing, p.end_dealing, search_indexes.recorded, NULL::timestamp with time zone))
 UNION ALL
 ( SELECT ((ladm.party_key(p.lookup_key) <> ladm.visible_text(upper(search_indexes.wanted))))::integer AS int4,
     'party'::text,
     ladm.party_key(p.lookup_key) AS party_key,
     (p.id)::text AS id,
     p.name,
     p.external_id
    FROM ladm.la_party p
   WHERE (starts_with(ladm.party_key(p.lookup_key), ladm.visible_text(upper(search_indexes.wanted))) AND ladm.in_force(p.begin_dealing, p.end_dealing, search_indexes.recorded, NULL::timestamp with time zone))
   ORDER BY (ladm.party_key(p.lookup_key)), (p.id)::text
  LIMIT search_indexes.most)
 UNION ALL
  SELECT 0,
     'party'::text,
     p.lookup_key,
     (p.id)::text AS id,
     p.name,
     p.external_id
    FROM ladm.la_party p
   WHERE ((p.external_id = search_indexes.wanted) AND ((p.end_dealing IS NULL) OR (p.end_dealing IS NOT NULL)) AND ladm.in_force(p.begin_dealing, p.end_dealing, search_indexes.recorded, NULL::timestamp with time zone))
 UNION ALL
  SELECT 0,
     'unit'::text,
     u.lookup_key,
     u.id,
     u.id,
     NULL::text
    FROM ladm.la_baunit u
   WHERE ((u.id = ( SELECT report.unit_id(search_indexes.wanted) AS unit_id)) AND ladm.had_happened(u.begin_dealing, search_indexes.recorded, NULL::timestamp with time zone))
 UNION ALL
 ( SELECT 1,
     'unit'::text,
     u.lookup_key,
     u.id,
     u.id,
     NULL::text
    FROM ladm.la_baunit u,
     unit_start
   WHERE (starts_with(u.lookup_key, unit_start.text) AND (u.end_dealing IS NULL) AND ladm.in_force(u.begin_dealing, NULL::bigint, search_indexes.recorded, NULL::timestamp with time zone))
   ORDER BY u.lookup_key
  LIMIT search_indexes.most)
 UNION ALL
 ( SELECT 1,
     'unit'::text,
     u.lookup_key,
     u.id,
     u.id,
     NULL::text
    FROM ladm.la_baunit u,
     unit_start
   WHERE (starts_with(u.lookup_key, unit_start.text) AND (u.end_dealing IS NOT NULL) AND (search_indexes.recorded IS NOT NULL) AND ladm.in_force(u.begin_dealing, u.end_dealing, search_indexes.recorded, NULL::timestamp with time zone))
   ORDER BY u.lookup_key
  LIMIT search_indexes.most)
 UNION ALL
  SELECT 0,
     'unit'::text,
     upper(d.unit_id) AS upper,
     d.unit_id,
     d.unit_id,
     concat_ws(' · '::text, d.address, NULLIF(array_to_string(d.titles, ', '::text), ''::text)) AS concat_ws
    FROM ladm.baunit_detail d
   WHERE ((((d.titles <> '{}'::text[]) AND (d.titles @> ARRAY[search_indexes.wanted])) OR (upper(d.address) = upper(search_indexes.wanted))) AND ladm.in_force(d.begin_dealing, d.end_dealing, search_indexes.recorded, NULL::timestamp with time zone));
END;
COMMENT ON FUNCTION ladm.search_indexes(wanted text, most integer, recorded timestamp with time zone) IS 'The matches that an index can find: a whole id, name, title or address, or the start of an id or of a party''s name.';
CREATE FUNCTION ladm.search_texts(wanted text, recorded timestamp with time zone) RETURNS TABLE(kind text, key text, id text, label text, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT 'plan'::text,
     p.lookup_key,
     p.id,
     p.id,
     p.type
    FROM ladm.plan p
   WHERE ((strpos(p.lookup_key, upper(search_texts.wanted)) > 0) AND ladm.in_force(p.begin_dealing, p.end_dealing, search_texts.recorded, NULL::timestamp with time zone))
 UNION ALL
  SELECT 'party'::text,
     p.lookup_key,
     (p.id)::text AS id,
     p.name,
     p.external_id
    FROM ladm.la_party p
   WHERE ((strpos(ladm.party_key(p.lookup_key), ( SELECT ladm.visible_text(upper(search_texts.wanted)) AS visible_text)) > 0) AND ladm.in_force(p.begin_dealing, p.end_dealing, search_texts.recorded, NULL::timestamp with time zone))
 UNION ALL
  SELECT 'unit'::text,
     upper(d.unit_id) AS upper,
     d.unit_id,
     d.unit_id,
     said.text
    FROM ladm.baunit_detail d,
     LATERAL concat_ws(' · '::text, d.address, NULLIF(array_to_string(d.titles, ', '::text), ''::text)) said(text)
   WHERE ((strpos(upper(said.text), upper(search_texts.wanted)) > 0) AND ladm.in_force(d.begin_dealing, d.end_dealing, search_texts.recorded, NULL::timestamp with time zone));
END;
COMMENT ON FUNCTION ladm.search_texts(wanted text, recorded timestamp with time zone) IS 'The plans, parties, titles and addresses that contain some text. No index helps, so it scans their tables.';
CREATE FUNCTION ladm.search(wanted text, anywhere boolean, most integer, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(kind text, id text, label text, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH indexed AS (
          SELECT search_indexes.rank,
             search_indexes.kind,
             search_indexes.key,
             search_indexes.id,
             search_indexes.label,
             search_indexes.detail
            FROM ladm.search_indexes(search.wanted, search.most, search.recorded) search_indexes(rank, kind, key, id, label, detail)
         )
  SELECT found.kind,
     found.id,
     found.label,
     max(found.detail) AS max
    FROM ( SELECT indexed.rank,
             indexed.kind,
             indexed.key,
             indexed.id,
             indexed.label,
             indexed.detail
            FROM indexed
         UNION ALL
         ( SELECT 2,
             held.kind,
             held.key,
             held.id,
             held.label,
             held.detail
            FROM ladm.search_texts(search.wanted, search.recorded) held(kind, key, id, label, detail)
           WHERE (search.anywhere OR (NOT (EXISTS ( SELECT
                    FROM indexed))))
           ORDER BY held.kind, (held.key COLLATE "C"), held.id
          LIMIT search.most)) found
   GROUP BY found.kind, found.id, found.label
   ORDER BY (min(found.rank)), found.kind, (min((found.key COLLATE "C"))), found.id
  LIMIT search.most;
END;
COMMENT ON FUNCTION ladm.search(wanted text, anywhere boolean, most integer, recorded timestamp with time zone) IS 'The first plans, units and parties that match some text, whole matches first. It reads every text only if asked, or if no index helps.';
CREATE FUNCTION ladm.title_keys(titles text[]) RETURNS text[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY(SELECT upper(ladm.visible_text(title.title)) AS upper FROM unnest(title_keys.titles) title(title));
COMMENT ON FUNCTION ladm.title_keys(titles text[]) IS 'Title references as they are compared: in capitals, and as a reader sees them.';
CREATE TABLE ladm.setting (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    srid integer,
    settings jsonb NOT NULL
);
COMMENT ON TABLE ladm.setting IS 'The register''s CRS and how strict it is. With no row, the CRS is open and the rest have their defaults.';
COMMENT ON COLUMN ladm.setting.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.setting.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.setting.srid IS 'The EPSG code of every geometry. Once set, it stays.';
COMMENT ON COLUMN ladm.setting.settings IS 'Tolerances in metres, and optional axioms.';
CREATE FUNCTION report.above_and_below(unit text, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, direction text, lower double precision, upper double precision, party text, share text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT DISTINCT b.unit_id,
         CASE
             WHEN (reach.higher AND reach.deeper) THEN 'above and below'::text
             WHEN reach.higher THEN 'above'::text
             WHEN reach.deeper THEN 'below'::text
             ELSE 'within'::text
         END AS "case",
     b.lower,
     b.upper,
     o.party,
     o.share
    FROM ((((ladm.la_spatial_unit a
      JOIN ladm.la_spatial_unit b ON (((b.footprint OPERATOR(public.&&) a.footprint) AND (b.unit_id <> a.unit_id) AND ((b.end_dealing IS NULL) OR (b.end_dealing IS NOT NULL)) AND ladm.row_in_force(b.*, above_and_below.recorded, above_and_below.effective))))
      JOIN report.unit_as_of(above_and_below.recorded, above_and_below.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume) ON (((u.unit_id = b.unit_id) AND u.is_primary)))
      CROSS JOIN LATERAL ( SELECT (COALESCE(b.upper, 'Infinity'::double precision) > COALESCE(a.upper, 'Infinity'::double precision)) AS higher,
             (COALESCE(b.lower, '-Infinity'::double precision) < COALESCE(a.lower, '-Infinity'::double precision)) AS deeper) reach)
      LEFT JOIN report.ownership_as_of(above_and_below.recorded, above_and_below.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume) ON ((o.unit_id = b.unit_id)))
   WHERE ((a.unit_id = report.unit_id(above_and_below.unit)) AND ladm.row_in_force(a.*, above_and_below.recorded, above_and_below.effective) AND (NOT public.st_isempty(public.st_buffer(public.st_intersection(a.footprint, b.footprint), ( SELECT (((setting.settings ->> 'thickness'::text))::double precision / ('-2'::integer)::double precision)
            FROM ladm.setting
           WHERE (setting.end_dealing IS NULL))))));
END;
COMMENT ON FUNCTION report.above_and_below(unit text, recorded timestamp with time zone, effective timestamp with time zone) IS 'The primary units that share a unit''s footprint, touching it or not, with their owners. The direction compares greatest and least heights: above, below, above and below, or within, as a tunnel is within a whole column.';
CREATE FUNCTION report.beneficial_share_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, party text, share_numerator numeric, share_denominator numeric, share text, party_id bigint, is_joint boolean)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT u.unit_id,
     ( SELECT p.name
            FROM ladm.la_party p
           WHERE ((p.id = held.party_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, beneficial_share_as_of.recorded, NULL::timestamp with time zone))) AS name,
     numerator.numerator,
     denominator.denominator,
     ((numerator.numerator || '/'::text) || denominator.denominator),
     held.party_id,
     held.is_joint
    FROM report.unit_as_of(beneficial_share_as_of.recorded, beneficial_share_as_of.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume),
     LATERAL ( WITH RECURSIVE chain(party_id, numerator, denominator, is_joint, holders) AS (
                  SELECT w.party_id,
                     w.share_numerator,
                     w.share_denominator,
                     false AS "?column?",
                     ARRAY[]::bigint[] AS "array"
                    FROM report.ownership_as_of(beneficial_share_as_of.recorded, beneficial_share_as_of.effective) w(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
                   WHERE (w.unit_id = u.unit_id)
                 UNION ALL
                  SELECT b.party_id,
                     (c_1.numerator * b.numerator),
                     (c_1.denominator * b.denominator),
                     (c_1.is_joint OR b.is_joint),
                     (c_1.holders || c_1.party_id)
                    FROM chain c_1,
                     LATERAL ladm.beneficiaries(c_1.party_id, beneficial_share_as_of.recorded, beneficial_share_as_of.effective) b(party_id, numerator, denominator, is_joint)
                   WHERE (c_1.party_id <> ALL (c_1.holders))
                 )
          SELECT c.party_id,
             internal.sum_of_fractions(c.numerator, c.denominator) AS total,
             bool_or(c.is_joint) AS is_joint
            FROM chain c
           WHERE ((c.party_id = ANY (c.holders)) OR (NOT (EXISTS ( SELECT
                    FROM ladm.beneficiaries(c.party_id, beneficial_share_as_of.recorded, beneficial_share_as_of.effective) beneficiaries(party_id, numerator, denominator, is_joint)))))
           GROUP BY c.party_id) held,
     LATERAL div(held.total[1], gcd(held.total[1], held.total[2])) numerator(numerator),
     LATERAL div(held.total[2], gcd(held.total[1], held.total[2])) denominator(denominator)
   WHERE (u.class = 'common-property'::text);
END;
COMMENT ON FUNCTION report.beneficial_share_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.beneficial_share at a past time.';
CREATE FUNCTION report.corporation_roll_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(corporation text, corporation_id bigint, unit_id text, entitlement numeric, liability numeric, owners text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT p.name,
     p.id,
     m.unit_id,
     m.entitlement,
     m.liability,
     ( SELECT string_agg(((o.party || ' '::text) || o.share), '; '::text ORDER BY o.party) AS string_agg
            FROM report.ownership_as_of(corporation_roll_as_of.recorded, corporation_roll_as_of.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
           WHERE (o.unit_id = m.unit_id)) AS string_agg
    FROM (ladm.corporation_member m
      JOIN ladm.la_party p ON (((p.id = m.corporation_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, corporation_roll_as_of.recorded, NULL::timestamp with time zone))))
   WHERE ladm.row_in_force(m.*, corporation_roll_as_of.recorded, corporation_roll_as_of.effective);
END;
COMMENT ON FUNCTION report.corporation_roll_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.corporation_roll at a past time.';
CREATE TABLE ladm.la_source (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    "position" integer NOT NULL,
    type text NOT NULL,
    name text NOT NULL,
    sha256 bytea,
    location text,
    description text,
    unit_ids text[]
);
COMMENT ON TABLE ladm.la_source IS 'LA_Source: a document lodged with a dealing.';
COMMENT ON COLUMN ladm.la_source.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_source.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_source."position" IS 'Tells apart the documents of one dealing, from 1.';
COMMENT ON COLUMN ladm.la_source.type IS 'What sort of document it is.';
COMMENT ON COLUMN ladm.la_source.name IS 'Its file name or title.';
COMMENT ON COLUMN ladm.la_source.sha256 IS 'The SHA-256 of the file, or null for a document that is only cited.';
COMMENT ON COLUMN ladm.la_source.location IS 'Where a cited document is kept.';
COMMENT ON COLUMN ladm.la_source.description IS 'What a cited document is.';
COMMENT ON COLUMN ladm.la_source.unit_ids IS 'The units that a cited document concerns.';
CREATE FUNCTION report.dealing_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(number bigint, kind text, summary text, recorded_at timestamp with time zone, effective_at timestamp with time zone, lodged_by text, reason text, source text, corrects bigint, corrected_by bigint, settings jsonb, hash text, instrument_reference text, instrument_date date, price numeric, currency text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT d.number,
     d.kind,
     d.summary,
     d.recorded_at,
     d.effective_at,
     d.lodged_by,
     d.reason,
     ( SELECT string_agg(s.name, ', '::text ORDER BY s."position") AS string_agg
            FROM ladm.la_source s
           WHERE (s.begin_dealing = d.id)) AS string_agg,
     ( SELECT c.number
            FROM ladm.dealing c
           WHERE (c.id = d.corrects)) AS number,
     ( SELECT c.number
            FROM ladm.dealing c
           WHERE ((c.corrects = d.id) AND ladm.had_happened(c.id, dealing_as_of.recorded, NULL::timestamp with time zone))) AS number,
     d.settings,
     encode(d.hash, 'hex'::text) AS encode,
     d.instrument_reference,
     d.instrument_date,
     d.price,
     d.currency
    FROM ladm.dealing d
   WHERE ((d.recorded_at <= COALESCE(dealing_as_of.recorded, 'infinity'::timestamp with time zone)) AND (d.effective_at <= COALESCE(dealing_as_of.effective, 'infinity'::timestamp with time zone)));
END;
COMMENT ON FUNCTION report.dealing_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.dealing at a past time.';
CREATE TABLE ladm.effect (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    "position" integer NOT NULL,
    party_id bigint,
    change text NOT NULL,
    right_type text NOT NULL,
    unit_id text NOT NULL,
    interest_id bigint,
    share_numerator numeric NOT NULL,
    share_denominator numeric NOT NULL,
    area double precision,
    volume double precision,
    detail text,
    CONSTRAINT effect_change_check CHECK ((change = ANY (ARRAY['gains'::text, 'loses'::text])))
);
COMMENT ON TABLE ladm.effect IS 'Something that a party gained or lost by a dealing, found by comparing the rights before and after.';
COMMENT ON COLUMN ladm.effect.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.effect.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.effect."position" IS 'Tells apart the effects of one dealing, from 1.';
COMMENT ON COLUMN ladm.effect.party_id IS 'Null for a right that belongs to land, or that has no recorded holder.';
COMMENT ON COLUMN ladm.effect.change IS 'Which way it went.';
COMMENT ON COLUMN ladm.effect.right_type IS 'A code of la_rrr_type, a class of secondary unit, or priority.';
COMMENT ON COLUMN ladm.effect.unit_id IS 'The unit in which the party now has it, or had it.';
COMMENT ON COLUMN ladm.effect.interest_id IS 'The encumbrance, unless it is ownership or a secondary unit.';
COMMENT ON COLUMN ladm.effect.share_numerator IS 'How much of the whole changed.';
COMMENT ON COLUMN ladm.effect.share_denominator IS 'The share''s denominator.';
COMMENT ON COLUMN ladm.effect.area IS 'Of the space concerned, in square metres. Null if the unit has no shape.';
COMMENT ON COLUMN ladm.effect.volume IS 'In cubic metres. Null if it is open above or below.';
COMMENT ON COLUMN ladm.effect.detail IS 'What changed, where it is a term or a priority.';
CREATE FUNCTION report.effect_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(dealing bigint, "position" integer, recorded_at timestamp with time zone, effective_at timestamp with time zone, party text, party_id bigint, change text, "right" text, unit_id text, encumbrance_id text, share text, area double precision, volume double precision, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT d.number,
     e."position",
     d.recorded_at,
     d.effective_at,
     ( SELECT p.name
            FROM ladm.la_party p
           WHERE ((p.id = e.party_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, d.recorded_at, NULL::timestamp with time zone))) AS name,
     e.party_id,
     e.change,
     e.right_type,
     e.unit_id,
     (e.interest_id)::text AS interest_id,
     ((e.share_numerator || '/'::text) || e.share_denominator),
     e.area,
     e.volume,
     e.detail
    FROM (ladm.effect e
      JOIN ladm.dealing d ON ((d.id = e.begin_dealing)))
   WHERE ((d.recorded_at <= COALESCE(effect_as_of.recorded, 'infinity'::timestamp with time zone)) AND (d.effective_at <= COALESCE(effect_as_of.effective, 'infinity'::timestamp with time zone)) AND ((effect_as_of.effective IS NULL) OR (NOT ladm.is_cancelled(d.id, effect_as_of.recorded))));
END;
COMMENT ON FUNCTION report.effect_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.effect at a past time. With an effective time, a mistake and its correction have none.';
CREATE TABLE ladm.la_required_relationship_baunit (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    unit_id text NOT NULL,
    type text NOT NULL,
    related_id text NOT NULL,
    area double precision,
    volume double precision,
    portions integer[]
);
COMMENT ON TABLE ladm.la_required_relationship_baunit IS 'LA_RequiredRelationshipBAUnit: one unit burdens, benefits or affects another.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.unit_id IS 'The secondary unit or the stratum.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.type IS 'A code of la_relationship_type.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.related_id IS 'The primary unit or the base unit.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.area IS 'Of the space that they have in common. Null where a plan only states the relationship.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.volume IS 'Of that space. Null where it is open above or below.';
COMMENT ON COLUMN ladm.la_required_relationship_baunit.portions IS 'If a plan stated it and it now concerns only part of the related unit, the numbers of that unit''s portions.';
CREATE FUNCTION report.relationship_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, relationship text, related_id text, area double precision, volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT r.unit_id,
     r.type,
     r.related_id,
     r.area,
     r.volume
    FROM ladm.la_required_relationship_baunit r
   WHERE ladm.row_in_force(r.*, relationship_as_of.recorded, relationship_as_of.effective);
END;
COMMENT ON FUNCTION report.relationship_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.relationship at a past time.';
CREATE TABLE ladm.la_rrr_type (
    code text NOT NULL,
    kind text NOT NULL,
    is_encumbrance boolean NOT NULL,
    CONSTRAINT la_rrr_type_kind_check CHECK ((kind = ANY (ARRAY['right'::text, 'restriction'::text, 'responsibility'::text])))
);
COMMENT ON TABLE ladm.la_rrr_type IS 'LA_RightType, LA_RestrictionType and LA_ResponsibilityType.';
COMMENT ON COLUMN ladm.la_rrr_type.code IS 'The type.';
COMMENT ON COLUMN ladm.la_rrr_type.kind IS 'Which subclass of LA_RRR it is.';
COMMENT ON COLUMN ladm.la_rrr_type.is_encumbrance IS 'Whether it weighs on the unit''s owners.';
CREATE FUNCTION report.encumbrance_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, id text, kind text, party text, rank integer, amount numeric, term_from date, term_until date, description text, benefits text[], party_id bigint, dealing bigint, effective_at timestamp with time zone, holder_share text, covered_share text, covered_party text, over_id text, extent text, extent_area double precision, extent_volume double precision, portions integer[])
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT r.unit_id,
     (COALESCE(r.encumbrance_id, r.id))::text AS "coalesce",
     r.type,
     p.name,
     r.rank,
     r.amount,
     r.term_from,
     r.term_until,
     r.description,
     ARRAY( SELECT b.unit_id
            FROM ladm.la_rrr b
           WHERE ((b.id = COALESCE(r.encumbrance_id, r.id)) AND (b.type = 'benefit'::text) AND ladm.row_in_force(b.*, encumbrance_as_of.recorded, encumbrance_as_of.effective))
           ORDER BY b.unit_id) AS "array",
     r.party_id,
     origin.number,
     origin.effective_at,
     ((r.share_numerator || '/'::text) || r.share_denominator),
     COALESCE(((r.covered_numerator || '/'::text) || r.covered_denominator), '1/1'::text) AS "coalesce",
     ( SELECT o.name
            FROM ladm.la_party o
           WHERE ((o.id = r.covered_party_id) AND ladm.in_force(o.begin_dealing, o.end_dealing, encumbrance_as_of.recorded, NULL::timestamp with time zone))) AS name,
     (r.target_id)::text AS target_id,
     extent.description,
     extent.area,
     extent.volume,
     r.portions
    FROM ((((ladm.la_rrr r
      JOIN ladm.la_rrr_type t ON (((t.code = r.type) AND t.is_encumbrance)))
      LEFT JOIN ladm.la_party p ON (((p.id = r.party_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, encumbrance_as_of.recorded, NULL::timestamp with time zone))))
      LEFT JOIN ladm.dealing origin ON ((origin.id = ( SELECT min(f.begin_dealing) AS min
            FROM ladm.la_rrr f
           WHERE ((f.id = COALESCE(r.encumbrance_id, r.id)) AND (f.type <> 'ownership'::text))))))
      LEFT JOIN LATERAL ladm.extent_of(r.unit_id, r.portions, encumbrance_as_of.recorded, encumbrance_as_of.effective) extent(description, area, volume) ON (true))
   WHERE (ladm.row_in_force(r.*, encumbrance_as_of.recorded, encumbrance_as_of.effective) AND ladm.is_unexpired(r.term_until, encumbrance_as_of.recorded, encumbrance_as_of.effective))
 UNION ALL
  SELECT b.related_id,
     b.unit_id,
     u.class,
     holders.names,
     NULL::integer,
     NULL::numeric,
     NULL::date,
     NULL::date,
     COALESCE(u.description, u.land_use) AS "coalesce",
     ARRAY( SELECT g.related_id
            FROM report.relationship_as_of(encumbrance_as_of.recorded, encumbrance_as_of.effective) g(unit_id, relationship, related_id, area, volume)
           WHERE ((g.unit_id = b.unit_id) AND (g.relationship = 'benefits'::text))
           ORDER BY g.related_id) AS "array",
     holders.sole_id,
     origin.number,
     origin.effective_at,
     NULL::text,
     '1/1'::text,
     NULL::text,
     NULL::text,
         CASE
             WHEN (b.area IS NULL) THEN extent.description
             ELSE ('within '::text || b.unit_id)
         END AS "case",
     COALESCE(b.area, extent.area) AS "coalesce",
     COALESCE(b.volume, extent.volume) AS "coalesce",
     b.portions
    FROM ((((ladm.la_required_relationship_baunit b
      JOIN report.unit_as_of(encumbrance_as_of.recorded, encumbrance_as_of.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume) ON ((u.unit_id = b.unit_id)))
      CROSS JOIN LATERAL ( SELECT string_agg(o.party, '; '::text ORDER BY o.party) AS names,
                 CASE
                     WHEN (count(*) = 1) THEN min(o.party_id)
                     ELSE NULL::bigint
                 END AS sole_id
            FROM report.ownership_as_of(encumbrance_as_of.recorded, encumbrance_as_of.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
           WHERE (o.unit_id = b.unit_id)) holders)
      LEFT JOIN ladm.dealing origin ON ((origin.id = ( SELECT max(p.begin_dealing) AS max
            FROM ladm.plan p
           WHERE ((p.id = u.plan) AND ladm.row_in_force(p.*, encumbrance_as_of.recorded, encumbrance_as_of.effective))))))
      LEFT JOIN LATERAL ladm.extent_of(b.related_id, b.portions, encumbrance_as_of.recorded, encumbrance_as_of.effective) extent(description, area, volume) ON (true))
   WHERE ((b.type = 'burdens'::text) AND ladm.row_in_force(b.*, encumbrance_as_of.recorded, encumbrance_as_of.effective));
END;
COMMENT ON FUNCTION report.encumbrance_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.encumbrance at a past time.';
CREATE TABLE ladm.lineage (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    child_id text NOT NULL,
    parent_id text NOT NULL
);
COMMENT ON TABLE ladm.lineage IS 'A child took space from a parent, which the same dealing extinguished.';
COMMENT ON COLUMN ladm.lineage.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.lineage.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.lineage.child_id IS 'The new unit.';
COMMENT ON COLUMN ladm.lineage.parent_id IS 'The extinguished unit.';
CREATE FUNCTION report.lineage_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(child_id text, parent_id text, dealing bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT l.child_id,
     l.parent_id,
     ( SELECT d.number
            FROM ladm.dealing d
           WHERE (d.id = l.begin_dealing)) AS number
    FROM ladm.lineage l
   WHERE ladm.row_in_force(l.*, lineage_as_of.recorded, lineage_as_of.effective);
END;
COMMENT ON FUNCTION report.lineage_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.lineage at a past time.';
CREATE FUNCTION report.near(shape public.geometry, metres double precision, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, class text, is_primary boolean, level text, distance double precision)
    LANGUAGE sql STABLE
    SET jit TO 'off'
    BEGIN ATOMIC
 WITH RECURSIVE member(geom) AS (
          SELECT
                 CASE
                     WHEN (public.st_srid(near.shape) = 0) THEN public.st_setsrid(near.shape, setting.srid)
                     ELSE public.st_transform(near.shape, setting.srid)
                 END AS st_transform
            FROM ladm.setting
           WHERE (setting.end_dealing IS NULL)
         UNION ALL
          SELECT public.st_geometryn(member.geom, number.number) AS st_geometryn
            FROM member,
             LATERAL generate_series(1, public.st_numgeometries(member.geom)) number(number)
           WHERE ((public.st_geometrytype(member.geom) = 'ST_GeometryCollection'::text) OR (public.st_geometrytype(member.geom) ~~ 'ST\_Multi%'::text))
         ), straight AS (
          SELECT
                 CASE
                     WHEN (public.st_hasarc(member.geom) OR (public.st_geometrytype(member.geom) ~~ '%Curve%'::text)) THEN public.st_curvetoline(member.geom, (0.00025)::double precision, 1)
                     ELSE member.geom
                 END AS geom
            FROM member
           WHERE ((public.st_geometrytype(member.geom) <> 'ST_GeometryCollection'::text) AND (public.st_geometrytype(member.geom) !~~ 'ST\_Multi%'::text) AND (NOT public.st_isempty(member.geom)))
         ), piece AS MATERIALIZED (
          SELECT straight.geom,
             (public.st_zmflag(straight.geom) >= 2) AS has_heights,
             public.st_zmin((straight.geom)::public.box3d) AS bottom,
             public.st_zmax((straight.geom)::public.box3d) AS top,
             ((public.st_geometrytype(straight.geom) = ANY (ARRAY['ST_PolyhedralSurface'::text, 'ST_Tin'::text])) AND public.st_isclosed(straight.geom)) AS is_solid,
             ( SELECT public.st_collect(public.st_force2d(face.geom)) AS st_collect
                    FROM public.st_dump(straight.geom) face(path, geom)) AS shadow
            FROM straight
         ), measured AS MATERIALIZED (
          SELECT found.unit_id,
             found.distance
            FROM piece,
             LATERAL ( SELECT s.unit_id,
                         CASE
                             WHEN ((NOT piece.has_heights) OR ((s.outline IS NOT NULL) AND (s.lower IS NULL) AND (s.upper IS NULL))) THEN in_plan.in_plan
                             ELSE ladm.distance_to_part(s.*, piece.geom, piece.is_solid)
                         END AS distance
                    FROM ladm.la_spatial_unit s,
                     LATERAL public.st_distance(s.footprint, piece.shadow) in_plan(in_plan)
                   WHERE (((s.end_dealing IS NULL) OR (s.end_dealing IS NOT NULL)) AND (s.footprint OPERATOR(public.&&) public.st_expand(piece.shadow, near.metres)) AND ladm.row_in_force(s.*, near.recorded, near.effective) AND (in_plan.in_plan <= near.metres) AND ((NOT piece.has_heights) OR ((COALESCE(s.lower, piece.bottom) <= (piece.top + near.metres)) AND (COALESCE(s.upper, piece.top) >= (piece.bottom - near.metres)))))
                  OFFSET 0) found
         )
  SELECT u.unit_id,
     u.class,
     u.is_primary,
     u.level,
     nearest.distance
    FROM ( SELECT measured.unit_id,
             (round((min(measured.distance))::numeric, 4))::double precision AS distance
            FROM measured
           GROUP BY measured.unit_id) nearest,
     LATERAL ( SELECT u_1.unit_id,
             u_1.name,
             u_1.plan,
             u_1.class,
             u_1.is_primary,
             u_1.level,
             u_1.area,
             u_1.volume,
             u_1.land_use,
             u_1.address,
             u_1.titles,
             u_1.description,
             u_1.stated_area,
             u_1.stated_volume
            FROM report.unit_as_of(near.recorded, near.effective) u_1(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume)
           WHERE (u_1.unit_id = nearest.unit_id)
          OFFSET 0) u
   WHERE (nearest.distance <= near.metres);
END;
COMMENT ON FUNCTION report.near(shape public.geometry, metres double precision, recorded timestamp with time zone, effective timestamp with time zone) IS 'Every unit within some metres of a geometry, with its least distance to 0.1 mm. That is zero where they meet or one is inside the other. A geometry with heights is measured in three dimensions, and one without stands for a whole column. One with no SRID is taken to be in the register''s CRS.';
CREATE TABLE ladm.adjacency (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    spatial_unit_id bigint NOT NULL,
    other_ids bigint[] NOT NULL,
    beside_lengths double precision[] NOT NULL,
    beside_areas double precision[],
    above_areas double precision[],
    below_areas double precision[]
);
COMMENT ON TABLE ladm.adjacency IS 'Some parts that a dealing found to touch a part. They are of primary units on its level, and touch it whenever both are current. The arrays run in step; ladm.contact gives them as rows.';
COMMENT ON COLUMN ladm.adjacency.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.adjacency.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.adjacency.spatial_unit_id IS 'The part.';
COMMENT ON COLUMN ladm.adjacency.other_ids IS 'The parts that touch it.';
COMMENT ON COLUMN ladm.adjacency.beside_lengths IS 'Of the upright boundary that it shares with each, in plan.';
COMMENT ON COLUMN ladm.adjacency.beside_areas IS 'Of that boundary, or infinity if it is endless. Null if all are.';
COMMENT ON COLUMN ladm.adjacency.above_areas IS 'Of the boundary that has the other part above it. Null if all are zero.';
COMMENT ON COLUMN ladm.adjacency.below_areas IS 'Of the boundary that has the other part below it. Null if all are zero.';
CREATE VIEW ladm.contact AS
 SELECT a.spatial_unit_id,
    c.other_id,
    c.beside_length,
    NULLIF(c.beside_area, 'Infinity'::double precision) AS beside_area,
    COALESCE(c.above_area, (0)::double precision) AS above_area,
    COALESCE(c.below_area, (0)::double precision) AS below_area
   FROM ladm.adjacency a,
    LATERAL UNNEST(a.other_ids, a.beside_lengths, a.beside_areas, a.above_areas, a.below_areas) c(other_id, beside_length, beside_area, above_area, below_area);
COMMENT ON VIEW ladm.contact IS 'Each pair of touching parts, both ways round. The area of an endless boundary is null.';
CREATE FUNCTION report.neighbour_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, neighbour_id text, direction text, shared_area double precision, shared_length double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT a.unit_id,
     b.unit_id,
     way.direction,
         CASE
             WHEN bool_and((way.area IS NOT NULL)) THEN sum(way.area)
             ELSE NULL::double precision
         END AS "case",
     sum(way.length) AS sum
    FROM (((ladm.la_spatial_unit a
      JOIN ladm.contact c ON ((c.spatial_unit_id = a.id)))
      JOIN ladm.la_spatial_unit b ON (((b.id = c.other_id) AND ladm.row_in_force(b.*, neighbour_as_of.recorded, neighbour_as_of.effective))))
      CROSS JOIN LATERAL ( VALUES ('beside'::text,c.beside_area,c.beside_length), ('above'::text,c.above_area,NULL::double precision), ('below'::text,c.below_area,NULL::double precision)) way(direction, area, length))
   WHERE (ladm.row_in_force(a.*, neighbour_as_of.recorded, neighbour_as_of.effective) AND (a.unit_id <> b.unit_id) AND (COALESCE(way.length, way.area) > (0)::double precision))
   GROUP BY a.unit_id, b.unit_id, way.direction;
END;
COMMENT ON FUNCTION report.neighbour_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.neighbour at a past time.';
CREATE FUNCTION report.owners_at(east double precision, north double precision, height double precision, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, class text, party text, share text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH here AS (
          SELECT s.unit_id,
             u.class,
             u.is_primary,
             row_number() OVER (PARTITION BY u.is_primary ORDER BY l.priority DESC, d.number, (upper(s.unit_id))) AS precedence
            FROM (((ladm.la_spatial_unit s
              JOIN report.unit_as_of(owners_at.recorded, owners_at.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume) ON ((u.unit_id = s.unit_id)))
              JOIN ladm.la_level l ON ((l.code = s.level)))
              JOIN ladm.dealing d ON ((d.id = s.begin_dealing)))
           WHERE (((s.end_dealing IS NULL) OR (s.end_dealing IS NOT NULL)) AND ladm.row_in_force(s.*, owners_at.recorded, owners_at.effective) AND public.st_intersects(s.footprint, ( SELECT public.st_setsrid(public.st_makepoint(owners_at.east, owners_at.north), setting.srid) AS st_setsrid
                    FROM ladm.setting
                   WHERE (setting.end_dealing IS NULL))) AND ((owners_at.height >= COALESCE(s.lower, '-Infinity'::double precision)) AND (owners_at.height <= COALESCE(s.upper, 'Infinity'::double precision))) AND ((s.outline IS NOT NULL) OR ladm.encloses(COALESCE(s.solid, s.open_solid), owners_at.east, owners_at.north, owners_at.height)))
         )
  SELECT DISTINCT h.unit_id,
     h.class,
     o.party,
     o.share
    FROM (here h
      LEFT JOIN report.ownership_as_of(owners_at.recorded, owners_at.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume) ON ((o.unit_id = h.unit_id)))
   WHERE ((h.precedence = 1) OR (NOT h.is_primary));
END;
COMMENT ON FUNCTION report.owners_at(east double precision, north double precision, height double precision, recorded timestamp with time zone, effective timestamp with time zone) IS 'Who owns the space at a point: the primary unit that prevails there, and every secondary unit, with their owners.';
CREATE FUNCTION report.part_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, part integer, spatial_unit_id bigint, label text, type text, dimension text, connectivity text, area double precision, volume double precision, lower double precision, upper double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT s.unit_id,
     s.part,
     s.id,
     s.label,
     s.type,
         CASE
             WHEN ((s.dimension = '2D'::text) AND ( SELECT bool_or((o.dimension = '3D'::text)) AS bool_or
                FROM (ladm.contact c
                  JOIN ladm.la_spatial_unit o ON (((o.id = c.other_id) AND ladm.row_in_force(o.*, part_as_of.recorded, part_as_of.effective))))
               WHERE (c.spatial_unit_id = s.id))) THEN 'liminal'::text
             ELSE s.dimension
         END AS dimension,
     s.connectivity,
     s.area,
     s.volume,
     s.lower,
     s.upper
    FROM ladm.la_spatial_unit s
   WHERE ladm.row_in_force(s.*, part_as_of.recorded, part_as_of.effective);
END;
COMMENT ON FUNCTION report.part_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.part at a past time.';
CREATE FUNCTION report.party_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(party_id bigint, party text, type text, external_id text, members text, state text, merged_into bigint)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT p.id,
     p.name,
     p.type,
     p.external_id,
     ( SELECT string_agg((q.name || COALESCE((((' '::text || m.share_numerator) || '/'::text) || m.share_denominator), ''::text)), '; '::text ORDER BY q.name, q.id) AS string_agg
            FROM (ladm.la_party_member m
              JOIN ladm.la_party q ON (((q.id = m.party_id) AND ladm.in_force(q.begin_dealing, q.end_dealing, party_as_of.recorded, NULL::timestamp with time zone))))
           WHERE ((m.group_id = p.id) AND ladm.in_force(m.begin_dealing, m.end_dealing, party_as_of.recorded, NULL::timestamp with time zone))) AS string_agg,
         CASE
             WHEN (e.party_id IS NULL) THEN 'current'::text
             WHEN (e.merged_into IS NULL) THEN 'dead'::text
             ELSE 'merged'::text
         END AS "case",
     e.merged_into
    FROM (ladm.la_party p
      LEFT JOIN ladm.party_end e ON (((e.party_id = p.id) AND ladm.row_in_force(e.*, party_as_of.recorded, party_as_of.effective))))
   WHERE ladm.in_force(p.begin_dealing, p.end_dealing, party_as_of.recorded, NULL::timestamp with time zone);
END;
COMMENT ON FUNCTION report.party_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.party at a past time. A party has no legal date of its own, so the effective time counts only for its state.';
CREATE FUNCTION report.party_total_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(party text, party_id bigint, units bigint, area double precision, volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT o.party,
     o.party_id,
     count(*) AS count,
     sum((o.area * ((o.share_numerator / o.share_denominator))::double precision)) AS sum,
     sum((o.volume * ((o.share_numerator / o.share_denominator))::double precision)) AS sum
    FROM (report.ownership_as_of(party_total_as_of.recorded, party_total_as_of.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
      JOIN ladm.la_baunit_type t ON (((t.code = o.class) AND t.is_primary)))
   GROUP BY o.party, o.party_id;
END;
COMMENT ON FUNCTION report.party_total_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.party_total at a past time.';
CREATE FUNCTION report.plan_total_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(plan text, primary_units bigint, secondary_units bigint, area double precision, volume double precision)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT u.plan,
     count(*) FILTER (WHERE u.is_primary) AS count,
     count(*) FILTER (WHERE (NOT u.is_primary)) AS count,
     sum(u.area) FILTER (WHERE u.is_primary) AS sum,
     sum(u.volume) FILTER (WHERE u.is_primary) AS sum
    FROM report.unit_as_of(plan_total_as_of.recorded, plan_total_as_of.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume)
   GROUP BY u.plan;
END;
COMMENT ON FUNCTION report.plan_total_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.plan_total at a past time.';
CREATE FUNCTION report.portfolio(holder text, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(party_id bigint, unit_id text, interest text, share text, through text, class text, area double precision, volume double precision, is_joint boolean, holder_share text, encumbrance_id text, covered_share text, is_as_to_part boolean)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH RECURSIVE holding(party_id, holder_id, numerator, denominator, is_joint, is_through_group) AS (
          SELECT p.id,
             same.id,
             (1)::numeric AS "numeric",
             (1)::numeric AS "numeric",
             false AS "?column?",
             false AS "?column?"
            FROM ladm.parties_called(portfolio.holder, portfolio.recorded) p(id),
             LATERAL ( SELECT p.id
                 UNION ALL
                  SELECT e.party_id
                    FROM ladm.party_end e
                   WHERE ((e.merged_into = p.id) AND ladm.in_force(e.begin_dealing, e.end_dealing, portfolio.recorded, NULL::timestamp with time zone))) same
         UNION ALL
          SELECT h_1.party_id,
             m.group_id,
             (h_1.numerator * COALESCE(m.share_numerator, (1)::numeric)),
             (h_1.denominator * COALESCE(m.share_denominator, (( SELECT count(*) AS count
                    FROM ladm.la_party_member fellow
                   WHERE ((fellow.group_id = m.group_id) AND ladm.in_force(fellow.begin_dealing, fellow.end_dealing, portfolio.recorded, NULL::timestamp with time zone))))::numeric)),
             (h_1.is_joint OR (m.share_numerator IS NULL)),
             true
            FROM (holding h_1
              JOIN ladm.la_party_member m ON (((m.party_id = h_1.holder_id) AND ladm.in_force(m.begin_dealing, m.end_dealing, portfolio.recorded, NULL::timestamp with time zone))))
         )
  SELECT h.party_id,
     r.unit_id,
     r.type,
         CASE
             WHEN (h.is_through_group OR (r.share_numerator IS NOT NULL) OR (joint.holders > 1)) THEN ((div(own.numerator, gcd(own.numerator, own.denominator)) || '/'::text) || div(own.denominator, gcd(own.numerator, own.denominator)))
             ELSE NULL::text
         END AS "case",
     ( SELECT p.party
            FROM report.party_as_of(portfolio.recorded) p(party_id, party, type, external_id, members, state, merged_into)
           WHERE ((p.party_id = h.holder_id) AND h.is_through_group)) AS party,
     u.class,
     u.area,
     u.volume,
     (h.is_joint OR (joint.holders > 1)),
     ((r.share_numerator || '/'::text) || r.share_denominator),
         CASE
             WHEN (r.type <> 'ownership'::text) THEN (COALESCE(r.encumbrance_id, r.id))::text
             ELSE NULL::text
         END AS "case",
     ((r.covered_numerator || '/'::text) || r.covered_denominator),
     (r.portions IS NOT NULL)
    FROM ((((holding h
      JOIN ladm.la_rrr r ON (((r.party_id = h.holder_id) AND ladm.row_in_force(r.*, portfolio.recorded, portfolio.effective) AND ladm.is_unexpired(r.term_until, portfolio.recorded, portfolio.effective))))
      JOIN ladm.la_baunit u ON (((u.id = r.unit_id) AND ladm.row_in_force(u.*, portfolio.recorded, portfolio.effective))))
      CROSS JOIN LATERAL ( SELECT GREATEST(count(DISTINCT other.party_id), (1)::bigint) AS "greatest"
            FROM ladm.la_rrr other
           WHERE ((r.share_numerator IS NULL) AND (other.unit_id = r.unit_id) AND (other.type = r.type) AND (COALESCE(other.encumbrance_id, other.id) = COALESCE(r.encumbrance_id, r.id)) AND ladm.row_in_force(other.*, portfolio.recorded, portfolio.effective))) joint(holders))
      CROSS JOIN LATERAL ( SELECT (h.numerator * COALESCE(r.share_numerator, (1)::numeric)) AS "?column?",
             (h.denominator * COALESCE(r.share_denominator, (joint.holders)::numeric)) AS "?column?") own(numerator, denominator));
END;
COMMENT ON FUNCTION report.portfolio(holder text, recorded timestamp with time zone, effective timestamp with time zone) IS 'All that a party holds, itself or through a group. The party is a name, #ID or ext:EXTERNAL-ID; a name may match several. The share is the party''s own. Each joint member is given an equal part, which is what severing would give, and is_joint says so. The holder_share is that of the group through which it holds. A mortgage may cover only a share of its unit, or only part of it.';
CREATE FUNCTION report.relatives(unit text, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, generation integer)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH RECURSIVE ancestor(id, generation) AS (
          SELECT report.unit_id(relatives.unit) AS unit_id,
             0 AS "?column?"
         UNION
          SELECT unnest(ARRAY( SELECT l.parent_id
                    FROM report.lineage_as_of(relatives.recorded, relatives.effective) l(child_id, parent_id, dealing)
                   WHERE (l.child_id = a.id))) AS unnest,
             (a.generation - 1)
            FROM ancestor a
         ), descendant(id, generation) AS (
          SELECT report.unit_id(relatives.unit) AS unit_id,
             0 AS "?column?"
         UNION
          SELECT unnest(ARRAY( SELECT l.child_id
                    FROM report.lineage_as_of(relatives.recorded, relatives.effective) l(child_id, parent_id, dealing)
                   WHERE (l.parent_id = d.id))) AS unnest,
             (d.generation + 1)
            FROM descendant d
         )
  SELECT ancestor.id,
     max(ancestor.generation) AS max
    FROM ancestor
   WHERE (ancestor.generation < 0)
   GROUP BY ancestor.id
 UNION ALL
  SELECT descendant.id,
     min(descendant.generation) AS min
    FROM descendant
   WHERE (descendant.generation > 0)
   GROUP BY descendant.id;
END;
COMMENT ON FUNCTION report.relatives(unit text, recorded timestamp with time zone, effective timestamp with time zone) IS 'A unit''s ancestors, at negative generations, and its descendants, at positive ones.';
CREATE FUNCTION report.settings_as_of(recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(name text, value text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT member.key,
     member.value
    FROM ladm.setting s,
     LATERAL jsonb_each_text((s.settings || jsonb_build_object('crs', ('EPSG:'::text || s.srid)))) member(key, value)
   WHERE ladm.in_force(s.begin_dealing, s.end_dealing, settings_as_of.recorded, NULL::timestamp with time zone);
END;
COMMENT ON FUNCTION report.settings_as_of(recorded timestamp with time zone, effective timestamp with time zone) IS 'report.settings at a past time. Settings have no legal date of their own, so only the recorded time counts.';
CREATE FUNCTION report.title_search(wanted text, recorded timestamp with time zone DEFAULT NULL::timestamp with time zone, effective timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS TABLE(unit_id text, titles text, address text, class text, area double precision, volume double precision, owners text, encumbrances text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT u.unit_id,
     NULLIF(array_to_string(u.titles, '; '::text), ''::text) AS "nullif",
     u.address,
     u.class,
     u.area,
     u.volume,
     ( SELECT string_agg(((o.party || ' '::text) || o.share), '; '::text ORDER BY o.party) AS string_agg
            FROM report.ownership_as_of(title_search.recorded, title_search.effective) o(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume)
           WHERE (o.unit_id = u.unit_id)) AS string_agg,
     ( SELECT string_agg((((e.kind || ' '::text) || e.id) || COALESCE(((' ('::text || e.party) || ')'::text), ''::text)), '; '::text ORDER BY e.kind, e.rank, e.id) AS string_agg
            FROM report.encumbrance_as_of(title_search.recorded, title_search.effective) e(unit_id, id, kind, party, rank, amount, term_from, term_until, description, benefits, party_id, dealing, effective_at, holder_share, covered_share, covered_party, over_id, extent, extent_area, extent_volume, portions)
           WHERE (e.unit_id = u.unit_id)) AS string_agg
    FROM report.unit_as_of(title_search.recorded, title_search.effective) u(unit_id, name, plan, class, is_primary, level, area, volume, land_use, address, titles, description, stated_area, stated_volume)
   WHERE (u.unit_id = ANY ((report.unit_id(title_search.wanted) || ARRAY( SELECT d.unit_id
            FROM ladm.baunit_detail d
           WHERE ((((d.titles <> '{}'::text[]) AND (d.titles @> ARRAY[title_search.wanted])) OR (upper(d.address) = upper(title_search.wanted))) AND ladm.row_in_force(d.*, title_search.recorded, title_search.effective))))));
END;
COMMENT ON FUNCTION report.title_search(wanted text, recorded timestamp with time zone, effective timestamp with time zone) IS 'The units with a given id, title reference or address, each with its owners and encumbrances.';
CREATE AGGREGATE internal.sum_to_one(numeric, numeric) (
    SFUNC = internal.add_share,
    STYPE = numeric[],
    INITCOND = '{0, 1}',
    FINALFUNC = internal.is_whole
);
COMMENT ON AGGREGATE internal.sum_to_one(numeric, numeric) IS 'Whether fractions, each given as numerator and denominator, sum to exactly one.';
CREATE TABLE internal.definition (
    name text NOT NULL
);
COMMENT ON TABLE internal.definition IS 'The views and functions that the program made. An upgrade replaces or drops these, and takes any other for a user''s own.';
COMMENT ON COLUMN internal.definition.name IS 'With its schema.';
CREATE TABLE ladm.boundary_element (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    spatial_unit_id bigint NOT NULL,
    face_id uuid,
    global_id text,
    "position" text NOT NULL,
    CONSTRAINT boundary_element_position_check CHECK (("position" = ANY (ARRAY['virtual'::text, 'interior'::text, 'median'::text, 'exterior'::text, 'within'::text])))
);
COMMENT ON TABLE ladm.boundary_element IS 'Where a part ends in relation to a building element. One face can run along several.';
COMMENT ON COLUMN ladm.boundary_element.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.boundary_element.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.boundary_element.spatial_unit_id IS 'The part.';
COMMENT ON COLUMN ladm.boundary_element.face_id IS 'Its face. Null for an element that stands within the part.';
COMMENT ON COLUMN ladm.boundary_element.global_id IS 'The element, of the part''s own plan. Null for a virtual boundary.';
COMMENT ON COLUMN ladm.boundary_element."position" IS 'Where in the element it ends.';
CREATE TABLE ladm.building_element (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    plan_id text NOT NULL,
    global_id text NOT NULL,
    kind text NOT NULL,
    name text,
    body public.geometry(PolyhedralSurfaceZ) NOT NULL
);
COMMENT ON TABLE ladm.building_element IS 'A wall or a slab of the building that a plan divides. It is kept to be shown, and owns no space.';
COMMENT ON COLUMN ladm.building_element.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.building_element.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.building_element.plan_id IS 'The plan.';
COMMENT ON COLUMN ladm.building_element.global_id IS 'Its IFC GlobalId.';
COMMENT ON COLUMN ladm.building_element.kind IS 'Such as IfcWall.';
COMMENT ON COLUMN ladm.building_element.name IS 'Its name in the file.';
COMMENT ON COLUMN ladm.building_element.body IS 'A light mesh, which no rule has checked.';
CREATE TABLE ladm.consent (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    party_id bigint NOT NULL
);
COMMENT ON TABLE ladm.consent IS 'A holder''s agreement to a dealing.';
COMMENT ON COLUMN ladm.consent.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.consent.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.consent.party_id IS 'Who agreed.';
CREATE TABLE ladm.la_spatial_unit_group (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    plan_id text NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    type text NOT NULL,
    hierarchy_level integer NOT NULL,
    unit_ids text[] NOT NULL,
    CONSTRAINT la_spatial_unit_group_type_check CHECK ((type = ANY (ARRAY['plan'::text, 'storey'::text, 'zone'::text])))
);
COMMENT ON TABLE ladm.la_spatial_unit_group IS 'LA_SpatialUnitGroup: units that a plan shows together.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.plan_id IS 'The plan.';
COMMENT ON COLUMN ladm.la_spatial_unit_group."position" IS 'Tells apart the groups of one plan. The first is the whole plan.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.name IS 'The plan''s number, or the name of a storey or a zone.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.type IS 'What sort of group it is.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.hierarchy_level IS '1 for the whole plan, 2 for a group within it.';
COMMENT ON COLUMN ladm.la_spatial_unit_group.unit_ids IS 'The units whose parts it holds.';
CREATE TABLE ladm.observation (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    plan_id text NOT NULL,
    "position" integer NOT NULL,
    name text,
    from_point text NOT NULL,
    to_point text NOT NULL,
    bearing double precision,
    distance double precision,
    radius double precision,
    purpose text
);
COMMENT ON TABLE ladm.observation IS 'A measurement of an LA_SpatialSource: a line or an arc between two survey points, as it was observed.';
COMMENT ON COLUMN ladm.observation.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.observation.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.observation.plan_id IS 'The plan.';
COMMENT ON COLUMN ladm.observation."position" IS 'Its place in the survey, from 1.';
COMMENT ON COLUMN ladm.observation.name IS 'Its name in the survey.';
COMMENT ON COLUMN ladm.observation.from_point IS 'The name of the point where it starts.';
COMMENT ON COLUMN ladm.observation.to_point IS 'The name of the point where it ends.';
COMMENT ON COLUMN ladm.observation.bearing IS 'Of the line or the chord, in degrees clockwise from north.';
COMMENT ON COLUMN ladm.observation.distance IS 'On the ground, in metres. For an arc, the length along it.';
COMMENT ON COLUMN ladm.observation.radius IS 'An arc''s radius, negative where it turns clockwise.';
COMMENT ON COLUMN ladm.observation.purpose IS 'In the file''s words.';
CREATE TABLE ladm.survey (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    plan_id text NOT NULL,
    jurisdiction text,
    surveyed_on date,
    firm text,
    licence text,
    notations text[] NOT NULL
);
COMMENT ON TABLE ladm.survey IS 'The field work behind a plan, which completes its LA_SpatialSource.';
COMMENT ON COLUMN ladm.survey.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.survey.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.survey.plan_id IS 'The plan.';
COMMENT ON COLUMN ladm.survey.jurisdiction IS 'Under whose rules it was made.';
COMMENT ON COLUMN ladm.survey.surveyed_on IS 'The day of the survey.';
COMMENT ON COLUMN ladm.survey.firm IS 'The surveyor''s firm.';
COMMENT ON COLUMN ladm.survey.licence IS 'The surveyor''s licence or registration number.';
COMMENT ON COLUMN ladm.survey.notations IS 'What is noted on the plan.';
CREATE TABLE ladm.survey_point (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    plan_id text NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    location public.geometry NOT NULL,
    role text,
    is_marked boolean NOT NULL,
    mark_type text,
    mark_state text,
    mark_condition text,
    mark_description text
);
COMMENT ON TABLE ladm.survey_point IS 'An LA_Point as one survey found it, with its monument. It need not lie on a boundary.';
COMMENT ON COLUMN ladm.survey_point.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.survey_point.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.survey_point.plan_id IS 'The plan.';
COMMENT ON COLUMN ladm.survey_point."position" IS 'Its place in the survey, from 1.';
COMMENT ON COLUMN ladm.survey_point.name IS 'Its name in the survey.';
COMMENT ON COLUMN ladm.survey_point.location IS 'A POINT, or a POINT Z where the survey gives a height.';
COMMENT ON COLUMN ladm.survey_point.role IS 'Such as boundary, traverse or control, in the file''s words.';
COMMENT ON COLUMN ladm.survey_point.is_marked IS 'Whether a monument stands there.';
COMMENT ON COLUMN ladm.survey_point.mark_type IS 'Such as peg or pin.';
COMMENT ON COLUMN ladm.survey_point.mark_state IS 'Such as found or placed.';
COMMENT ON COLUMN ladm.survey_point.mark_condition IS 'Such as reliable or disturbed.';
COMMENT ON COLUMN ladm.survey_point.mark_description IS 'In the surveyor''s words.';
CREATE VIEW internal.hashed_row_v1 AS
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x73657474696e67'::bytea, int8send(r.begin_dealing), int4send(r.srid), jsonb_send(r.settings)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.setting r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f736f75726365'::bytea, int8send(r.begin_dealing), int4send(r."position"), textsend(r.type), textsend(r.name), byteasend(r.sha256), textsend(r.location), textsend(r.description), array_send(r.unit_ids)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.la_source r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f7061727479'::bytea, int8send(r.begin_dealing), int8send(r.id), textsend(r.type), textsend(r.name), textsend(r.lookup_key), textsend(r.external_id), textsend(r.role), textsend(r.group_type)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x7374617465645f696400'::bytea || textsend(r.stated_id))], NULL::bytea)), 21)) AS content
   FROM ladm.la_party r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f70617274795f6d656d626572'::bytea, int8send(r.begin_dealing), int8send(r.group_id), int8send(r.party_id), numeric_send(r.share_numerator), numeric_send(r.share_denominator)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.la_party_member r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x706c616e'::bytea, int8send(r.begin_dealing), textsend(r.id), textsend(r.lookup_key), textsend(r.type), textsend(r.surveyor)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.plan r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f6261756e6974'::bytea, int8send(r.begin_dealing), textsend(r.id), textsend(r.lookup_key), textsend(r.name), textsend(r.plan_id), textsend(r.class), textsend(r.level), textsend(r.source_name), float8send(r.area), float8send(r.volume)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.la_baunit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6261756e69745f64657461696c'::bytea, int8send(r.begin_dealing), textsend(r.unit_id), textsend(r.description), textsend(r.land_use), textsend(r.address), array_send(r.titles), array_send(r.parent_titles), float8send(r.stated_area), float8send(r.stated_volume)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.baunit_detail r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f727272'::bytea, int8send(r.begin_dealing), textsend(r.unit_id), int8send(r.id), textsend(r.type), int8send(r.party_id), numeric_send(r.share_numerator), numeric_send(r.share_denominator), int4send(r.rank), numeric_send(r.amount), date_send(r.term_from), date_send(r.term_until), textsend(r.description)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x636f76657265645f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.covered_denominator))::text)), ('\x636f76657265645f6e756d657261746f7200'::bytea || textsend((trim_scale(r.covered_numerator))::text)), ('\x636f76657265645f70617274795f696400'::bytea || int8send(r.covered_party_id)), ('\x656e63756d6272616e63655f696400'::bytea || int8send(r.encumbrance_id)), ('\x6f66667365745f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.offset_denominator))::text)), ('\x6f66667365745f6e756d657261746f7200'::bytea || textsend((trim_scale(r.offset_numerator))::text)), ('\x706f7274696f6e7300'::bytea ||
        CASE
            WHEN (array_lower((r.portions)::bigint[], 1) <> 1) THEN array_send((r.portions)::bigint[])
            ELSE substr(array_send((r.portions)::bigint[]), 21)
        END), ('\x7461726765745f696400'::bytea || int8send(r.target_id))], NULL::bytea)), 21)) AS content
   FROM ladm.la_rrr r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x636f72706f726174696f6e5f6d656d626572'::bytea, int8send(r.begin_dealing), textsend(r.unit_id), int8send(r.corporation_id), numeric_send(r.entitlement), numeric_send(r.liability)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.corporation_member r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f72657175697265645f72656c6174696f6e736869705f6261756e6974'::bytea, int8send(r.begin_dealing), textsend(r.unit_id), textsend(r.type), textsend(r.related_id), float8send(r.area), float8send(r.volume)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x706f7274696f6e7300'::bytea ||
        CASE
            WHEN (array_lower((r.portions)::bigint[], 1) <> 1) THEN array_send((r.portions)::bigint[])
            ELSE substr(array_send((r.portions)::bigint[]), 21)
        END)], NULL::bytea)), 21)) AS content
   FROM ladm.la_required_relationship_baunit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c696e65616765'::bytea, int8send(r.begin_dealing), textsend(r.child_id), textsend(r.parent_id)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.lineage r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f7370617469616c5f756e6974'::bytea, int8send(r.begin_dealing), int8send(r.id), textsend(r.unit_id), int4send(r.part), textsend(r.label), textsend(r.type), textsend(r.level), textsend(r.dimension), textsend(r.connectivity), float8send(r.area), float8send(r.volume), float8send(r.lower), float8send(r.upper), public.geometry_send(r.footprint), public.geometry_send(r.solid), public.geometry_send(r.outline), public.geometry_send(r.open_solid), array_send(r.shell_sizes), array_send(r.plus_face_strings), array_send(r.minus_face_strings), array_send(r.plus_faces), array_send(r.minus_faces)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.la_spatial_unit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6c615f7370617469616c5f756e69745f67726f7570'::bytea, int8send(r.begin_dealing), textsend(r.plan_id), int4send(r."position"), textsend(r.name), textsend(r.type), int4send(r.hierarchy_level), array_send(r.unit_ids)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.la_spatial_unit_group r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x61646a6163656e6379'::bytea, int8send(r.begin_dealing), int8send(r.spatial_unit_id), array_send(r.other_ids), array_send(r.beside_lengths), array_send(r.beside_areas), array_send(r.above_areas), array_send(r.below_areas)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.adjacency r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6275696c64696e675f656c656d656e74'::bytea, int8send(r.begin_dealing), textsend(r.plan_id), textsend(r.global_id), textsend(r.kind), textsend(r.name), public.geometry_send(r.body)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.building_element r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x626f756e646172795f656c656d656e74'::bytea, int8send(r.begin_dealing), int8send(r.spatial_unit_id), uuid_send(r.face_id), textsend(r.global_id), textsend(r."position")]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.boundary_element r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x737572766579'::bytea, int8send(r.begin_dealing), textsend(r.plan_id), textsend(r.jurisdiction), date_send(r.surveyed_on), textsend(r.firm), textsend(r.licence), array_send(r.notations)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.survey r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x7375727665795f706f696e74'::bytea, int8send(r.begin_dealing), textsend(r.plan_id), int4send(r."position"), textsend(r.name), public.geometry_send(r.location), textsend(r.role), boolsend(r.is_marked), textsend(r.mark_type), textsend(r.mark_state), textsend(r.mark_condition), textsend(r.mark_description)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.survey_point r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x6f62736572766174696f6e'::bytea, int8send(r.begin_dealing), textsend(r.plan_id), int4send(r."position"), textsend(r.name), textsend(r.from_point), textsend(r.to_point), float8send(r.bearing), float8send(r.distance), float8send(r.radius), textsend(r.purpose)]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[]::bytea[], NULL::bytea)), 21)) AS content
   FROM ladm.observation r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x70617274795f656e64'::bytea]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6d65726765645f696e746f00'::bytea || int8send(r.merged_into)), ('\x70617274795f696400'::bytea || int8send(r.party_id))], NULL::bytea)), 21)) AS content
   FROM ladm.party_end r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x706f7274696f6e'::bytea]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x666f6f747072696e7400'::bytea || public.st_asewkb(r.footprint, 'NDR'::text)), ('\x6e756d62657200'::bytea || int8send((r.number)::bigint)), ('\x6f7574736964655f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.outside_ids, 1) <> 1) THEN array_send(r.outside_ids)
            ELSE substr(array_send(r.outside_ids), 21)
        END), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x766f6c756d6500'::bytea || float8send(r.volume)), ('\x77697468696e5f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.within_ids, 1) <> 1) THEN array_send(r.within_ids)
            ELSE substr(array_send(r.within_ids), 21)
        END)], NULL::bytea)), 21)) AS content
   FROM ladm.portion r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x656666656374'::bytea]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6368616e676500'::bytea || textsend(r.change)), ('\x64657461696c00'::bytea || textsend(r.detail)), ('\x696e7465726573745f696400'::bytea || int8send(r.interest_id)), ('\x70617274795f696400'::bytea || int8send(r.party_id)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x72696768745f7479706500'::bytea || textsend(r.right_type)), ('\x73686172655f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.share_denominator))::text)), ('\x73686172655f6e756d657261746f7200'::bytea || textsend((trim_scale(r.share_numerator))::text)), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x766f6c756d6500'::bytea || float8send(r.volume))], NULL::bytea)), 21)) AS content
   FROM ladm.effect r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    (rtrim(substr(array_send(ARRAY['\x636f6e73656e74'::bytea]), 21), '\xff'::bytea) || substr(array_send(array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x70617274795f696400'::bytea || int8send(r.party_id))], NULL::bytea)), 21)) AS content
   FROM ladm.consent r;
COMMENT ON VIEW internal.hashed_row_v1 IS 'The bytes of every hashed row, for hashes of version 1.';
CREATE VIEW internal.hashed_row_v2 AS
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x73657474696e67'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x73657474696e677300'::bytea || internal.json_bytes(r.settings)), ('\x7372696400'::bytea || int8send((r.srid)::bigint))], NULL::bytea))), 21) AS content
   FROM ladm.setting r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f736f75726365'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6465736372697074696f6e00'::bytea || textsend(r.description)), ('\x6c6f636174696f6e00'::bytea || textsend(r.location)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x73686132353600'::bytea || r.sha256), ('\x7479706500'::bytea || textsend(r.type)), ('\x756e69745f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.unit_ids, 1) <> 1) THEN array_send(r.unit_ids)
            ELSE substr(array_send(r.unit_ids), 21)
        END)], NULL::bytea))), 21) AS content
   FROM ladm.la_source r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f7061727479'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x65787465726e616c5f696400'::bytea || textsend(r.external_id)), ('\x67726f75705f7479706500'::bytea || textsend(r.group_type)), ('\x696400'::bytea || int8send(r.id)), ('\x6c6f6f6b75705f6b657900'::bytea || textsend(r.lookup_key)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x726f6c6500'::bytea || textsend(r.role)), ('\x7374617465645f696400'::bytea || textsend(r.stated_id)), ('\x7479706500'::bytea || textsend(r.type))], NULL::bytea))), 21) AS content
   FROM ladm.la_party r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f70617274795f6d656d626572'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x67726f75705f696400'::bytea || int8send(r.group_id)), ('\x70617274795f696400'::bytea || int8send(r.party_id)), ('\x73686172655f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.share_denominator))::text)), ('\x73686172655f6e756d657261746f7200'::bytea || textsend((trim_scale(r.share_numerator))::text))], NULL::bytea))), 21) AS content
   FROM ladm.la_party_member r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x706c616e'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x696400'::bytea || textsend(r.id)), ('\x6c6f6f6b75705f6b657900'::bytea || textsend(r.lookup_key)), ('\x7375727665796f7200'::bytea || textsend(r.surveyor)), ('\x7479706500'::bytea || textsend(r.type))], NULL::bytea))), 21) AS content
   FROM ladm.plan r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f6261756e6974'::bytea || array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x636c61737300'::bytea || textsend(r.class)), ('\x696400'::bytea || textsend(r.id)), ('\x6c6576656c00'::bytea || textsend(r.level)), ('\x6c6f6f6b75705f6b657900'::bytea || textsend(r.lookup_key)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706c616e5f696400'::bytea || textsend(r.plan_id)), ('\x736f757263655f6e616d6500'::bytea || textsend(r.source_name)), ('\x766f6c756d6500'::bytea || float8send(r.volume))], NULL::bytea))), 21) AS content
   FROM ladm.la_baunit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6261756e69745f64657461696c'::bytea || array_remove(ARRAY[('\x6164647265737300'::bytea || textsend(r.address)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6465736372697074696f6e00'::bytea || textsend(r.description)), ('\x6c616e645f75736500'::bytea || textsend(r.land_use)), ('\x706172656e745f7469746c657300'::bytea ||
        CASE
            WHEN (array_lower(r.parent_titles, 1) <> 1) THEN array_send(r.parent_titles)
            ELSE substr(array_send(r.parent_titles), 21)
        END), ('\x7374617465645f6172656100'::bytea || float8send(r.stated_area)), ('\x7374617465645f766f6c756d6500'::bytea || float8send(r.stated_volume)), ('\x7469746c657300'::bytea ||
        CASE
            WHEN (array_lower(r.titles, 1) <> 1) THEN array_send(r.titles)
            ELSE substr(array_send(r.titles), 21)
        END), ('\x756e69745f696400'::bytea || textsend(r.unit_id))], NULL::bytea))), 21) AS content
   FROM ladm.baunit_detail r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f727272'::bytea || array_remove(ARRAY[('\x616d6f756e7400'::bytea || textsend((trim_scale(r.amount))::text)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x636f76657265645f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.covered_denominator))::text)), ('\x636f76657265645f6e756d657261746f7200'::bytea || textsend((trim_scale(r.covered_numerator))::text)), ('\x636f76657265645f70617274795f696400'::bytea || int8send(r.covered_party_id)), ('\x6465736372697074696f6e00'::bytea || textsend(r.description)), ('\x656e63756d6272616e63655f696400'::bytea || int8send(r.encumbrance_id)), ('\x696400'::bytea || int8send(r.id)), ('\x6f66667365745f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.offset_denominator))::text)), ('\x6f66667365745f6e756d657261746f7200'::bytea || textsend((trim_scale(r.offset_numerator))::text)), ('\x70617274795f696400'::bytea || int8send(r.party_id)), ('\x706f7274696f6e7300'::bytea ||
        CASE
            WHEN (array_lower((r.portions)::bigint[], 1) <> 1) THEN array_send((r.portions)::bigint[])
            ELSE substr(array_send((r.portions)::bigint[]), 21)
        END), ('\x72616e6b00'::bytea || int8send((r.rank)::bigint)), ('\x73686172655f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.share_denominator))::text)), ('\x73686172655f6e756d657261746f7200'::bytea || textsend((trim_scale(r.share_numerator))::text)), ('\x7461726765745f696400'::bytea || int8send(r.target_id)), ('\x7465726d5f66726f6d00'::bytea || date_send(r.term_from)), ('\x7465726d5f756e74696c00'::bytea || date_send(r.term_until)), ('\x7479706500'::bytea || textsend(r.type)), ('\x756e69745f696400'::bytea || textsend(r.unit_id))], NULL::bytea))), 21) AS content
   FROM ladm.la_rrr r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x636f72706f726174696f6e5f6d656d626572'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x636f72706f726174696f6e5f696400'::bytea || int8send(r.corporation_id)), ('\x656e7469746c656d656e7400'::bytea || textsend((trim_scale(r.entitlement))::text)), ('\x6c696162696c69747900'::bytea || textsend((trim_scale(r.liability))::text)), ('\x756e69745f696400'::bytea || textsend(r.unit_id))], NULL::bytea))), 21) AS content
   FROM ladm.corporation_member r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f72657175697265645f72656c6174696f6e736869705f6261756e6974'::bytea || array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x706f7274696f6e7300'::bytea ||
        CASE
            WHEN (array_lower((r.portions)::bigint[], 1) <> 1) THEN array_send((r.portions)::bigint[])
            ELSE substr(array_send((r.portions)::bigint[]), 21)
        END), ('\x72656c617465645f696400'::bytea || textsend(r.related_id)), ('\x7479706500'::bytea || textsend(r.type)), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x766f6c756d6500'::bytea || float8send(r.volume))], NULL::bytea))), 21) AS content
   FROM ladm.la_required_relationship_baunit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c696e65616765'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6368696c645f696400'::bytea || textsend(r.child_id)), ('\x706172656e745f696400'::bytea || textsend(r.parent_id))], NULL::bytea))), 21) AS content
   FROM ladm.lineage r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f7370617469616c5f756e6974'::bytea || array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x636f6e6e656374697669747900'::bytea || textsend(r.connectivity)), ('\x64696d656e73696f6e00'::bytea || textsend(r.dimension)), ('\x666f6f747072696e7400'::bytea || public.st_asewkb(r.footprint, 'NDR'::text)), ('\x696400'::bytea || int8send(r.id)), ('\x6c6162656c00'::bytea || textsend(r.label)), ('\x6c6576656c00'::bytea || textsend(r.level)), ('\x6c6f77657200'::bytea || float8send(r.lower)), ('\x6d696e75735f666163655f737472696e677300'::bytea ||
        CASE
            WHEN (array_lower(r.minus_face_strings, 1) <> 1) THEN array_send(r.minus_face_strings)
            ELSE substr(array_send(r.minus_face_strings), 21)
        END), ('\x6d696e75735f666163657300'::bytea ||
        CASE
            WHEN (array_lower(r.minus_faces, 1) <> 1) THEN array_send(r.minus_faces)
            ELSE substr(array_send(r.minus_faces), 21)
        END), ('\x6f70656e5f736f6c696400'::bytea || public.st_asewkb(r.open_solid, 'NDR'::text)), ('\x6f75746c696e6500'::bytea || public.st_asewkb(r.outline, 'NDR'::text)), ('\x7061727400'::bytea || int8send((r.part)::bigint)), ('\x706c75735f666163655f737472696e677300'::bytea ||
        CASE
            WHEN (array_lower(r.plus_face_strings, 1) <> 1) THEN array_send(r.plus_face_strings)
            ELSE substr(array_send(r.plus_face_strings), 21)
        END), ('\x706c75735f666163657300'::bytea ||
        CASE
            WHEN (array_lower(r.plus_faces, 1) <> 1) THEN array_send(r.plus_faces)
            ELSE substr(array_send(r.plus_faces), 21)
        END), ('\x7368656c6c5f73697a657300'::bytea ||
        CASE
            WHEN (array_lower((r.shell_sizes)::bigint[], 1) <> 1) THEN array_send((r.shell_sizes)::bigint[])
            ELSE substr(array_send((r.shell_sizes)::bigint[]), 21)
        END), ('\x736f6c696400'::bytea || public.st_asewkb(r.solid, 'NDR'::text)), ('\x7479706500'::bytea || textsend(r.type)), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x757070657200'::bytea || float8send(r.upper)), ('\x766f6c756d6500'::bytea || float8send(r.volume))], NULL::bytea))), 21) AS content
   FROM ladm.la_spatial_unit r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6c615f7370617469616c5f756e69745f67726f7570'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6869657261726368795f6c6576656c00'::bytea || int8send((r.hierarchy_level)::bigint)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706c616e5f696400'::bytea || textsend(r.plan_id)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x7479706500'::bytea || textsend(r.type)), ('\x756e69745f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.unit_ids, 1) <> 1) THEN array_send(r.unit_ids)
            ELSE substr(array_send(r.unit_ids), 21)
        END)], NULL::bytea))), 21) AS content
   FROM ladm.la_spatial_unit_group r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x61646a6163656e6379'::bytea || array_remove(ARRAY[('\x61626f76655f617265617300'::bytea ||
        CASE
            WHEN (array_lower(r.above_areas, 1) <> 1) THEN array_send(r.above_areas)
            ELSE substr(array_send(r.above_areas), 21)
        END), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x62656c6f775f617265617300'::bytea ||
        CASE
            WHEN (array_lower(r.below_areas, 1) <> 1) THEN array_send(r.below_areas)
            ELSE substr(array_send(r.below_areas), 21)
        END), ('\x6265736964655f617265617300'::bytea ||
        CASE
            WHEN (array_lower(r.beside_areas, 1) <> 1) THEN array_send(r.beside_areas)
            ELSE substr(array_send(r.beside_areas), 21)
        END), ('\x6265736964655f6c656e6774687300'::bytea ||
        CASE
            WHEN (array_lower(r.beside_lengths, 1) <> 1) THEN array_send(r.beside_lengths)
            ELSE substr(array_send(r.beside_lengths), 21)
        END), ('\x6f746865725f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.other_ids, 1) <> 1) THEN array_send(r.other_ids)
            ELSE substr(array_send(r.other_ids), 21)
        END), ('\x7370617469616c5f756e69745f696400'::bytea || int8send(r.spatial_unit_id))], NULL::bytea))), 21) AS content
   FROM ladm.adjacency r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6275696c64696e675f656c656d656e74'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x626f647900'::bytea || public.st_asewkb(r.body, 'NDR'::text)), ('\x676c6f62616c5f696400'::bytea || textsend(r.global_id)), ('\x6b696e6400'::bytea || textsend(r.kind)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706c616e5f696400'::bytea || textsend(r.plan_id))], NULL::bytea))), 21) AS content
   FROM ladm.building_element r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x626f756e646172795f656c656d656e74'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x666163655f696400'::bytea || uuid_send(r.face_id)), ('\x676c6f62616c5f696400'::bytea || textsend(r.global_id)), ('\x706f736974696f6e00'::bytea || textsend(r."position")), ('\x7370617469616c5f756e69745f696400'::bytea || int8send(r.spatial_unit_id))], NULL::bytea))), 21) AS content
   FROM ladm.boundary_element r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x737572766579'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6669726d00'::bytea || textsend(r.firm)), ('\x6a7572697364696374696f6e00'::bytea || textsend(r.jurisdiction)), ('\x6c6963656e636500'::bytea || textsend(r.licence)), ('\x6e6f746174696f6e7300'::bytea ||
        CASE
            WHEN (array_lower(r.notations, 1) <> 1) THEN array_send(r.notations)
            ELSE substr(array_send(r.notations), 21)
        END), ('\x706c616e5f696400'::bytea || textsend(r.plan_id)), ('\x73757276657965645f6f6e00'::bytea || date_send(r.surveyed_on))], NULL::bytea))), 21) AS content
   FROM ladm.survey r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x7375727665795f706f696e74'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x69735f6d61726b656400'::bytea || boolsend(r.is_marked)), ('\x6c6f636174696f6e00'::bytea || public.st_asewkb(r.location, 'NDR'::text)), ('\x6d61726b5f636f6e646974696f6e00'::bytea || textsend(r.mark_condition)), ('\x6d61726b5f6465736372697074696f6e00'::bytea || textsend(r.mark_description)), ('\x6d61726b5f737461746500'::bytea || textsend(r.mark_state)), ('\x6d61726b5f7479706500'::bytea || textsend(r.mark_type)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706c616e5f696400'::bytea || textsend(r.plan_id)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x726f6c6500'::bytea || textsend(r.role))], NULL::bytea))), 21) AS content
   FROM ladm.survey_point r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x6f62736572766174696f6e'::bytea || array_remove(ARRAY[('\x62656172696e6700'::bytea || float8send(r.bearing)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x64697374616e636500'::bytea || float8send(r.distance)), ('\x66726f6d5f706f696e7400'::bytea || textsend(r.from_point)), ('\x6e616d6500'::bytea || textsend(r.name)), ('\x706c616e5f696400'::bytea || textsend(r.plan_id)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x707572706f736500'::bytea || textsend(r.purpose)), ('\x72616469757300'::bytea || float8send(r.radius)), ('\x746f5f706f696e7400'::bytea || textsend(r.to_point))], NULL::bytea))), 21) AS content
   FROM ladm.observation r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x70617274795f656e64'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6d65726765645f696e746f00'::bytea || int8send(r.merged_into)), ('\x70617274795f696400'::bytea || int8send(r.party_id))], NULL::bytea))), 21) AS content
   FROM ladm.party_end r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x706f7274696f6e'::bytea || array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x666f6f747072696e7400'::bytea || public.st_asewkb(r.footprint, 'NDR'::text)), ('\x6e756d62657200'::bytea || int8send((r.number)::bigint)), ('\x6f7574736964655f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.outside_ids, 1) <> 1) THEN array_send(r.outside_ids)
            ELSE substr(array_send(r.outside_ids), 21)
        END), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x766f6c756d6500'::bytea || float8send(r.volume)), ('\x77697468696e5f69647300'::bytea ||
        CASE
            WHEN (array_lower(r.within_ids, 1) <> 1) THEN array_send(r.within_ids)
            ELSE substr(array_send(r.within_ids), 21)
        END)], NULL::bytea))), 21) AS content
   FROM ladm.portion r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x656666656374'::bytea || array_remove(ARRAY[('\x6172656100'::bytea || float8send(r.area)), ('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x6368616e676500'::bytea || textsend(r.change)), ('\x64657461696c00'::bytea || textsend(r.detail)), ('\x696e7465726573745f696400'::bytea || int8send(r.interest_id)), ('\x70617274795f696400'::bytea || int8send(r.party_id)), ('\x706f736974696f6e00'::bytea || int8send((r."position")::bigint)), ('\x72696768745f7479706500'::bytea || textsend(r.right_type)), ('\x73686172655f64656e6f6d696e61746f7200'::bytea || textsend((trim_scale(r.share_denominator))::text)), ('\x73686172655f6e756d657261746f7200'::bytea || textsend((trim_scale(r.share_numerator))::text)), ('\x756e69745f696400'::bytea || textsend(r.unit_id)), ('\x766f6c756d6500'::bytea || float8send(r.volume))], NULL::bytea))), 21) AS content
   FROM ladm.effect r
UNION ALL
 SELECT r.begin_dealing,
    r.end_dealing,
    substr(array_send(('\x636f6e73656e74'::bytea || array_remove(ARRAY[('\x626567696e5f6465616c696e6700'::bytea || int8send(r.begin_dealing)), ('\x70617274795f696400'::bytea || int8send(r.party_id))], NULL::bytea))), 21) AS content
   FROM ladm.consent r;
COMMENT ON VIEW internal.hashed_row_v2 IS 'The bytes of every hashed row, for hashes of version 2.';
CREATE TABLE internal.source_file (
    dealing_id bigint NOT NULL,
    "position" integer NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY internal.source_file ALTER COLUMN content SET COMPRESSION lz4;
COMMENT ON TABLE internal.source_file IS 'The lodged files, byte for byte.';
COMMENT ON COLUMN internal.source_file.dealing_id IS 'The begin_dealing of its row in ladm.la_source.';
COMMENT ON COLUMN internal.source_file."position" IS 'The position of that row.';
COMMENT ON COLUMN internal.source_file.content IS 'The file.';
CREATE TABLE internal.versioned_table (
    name text NOT NULL,
    is_hashed boolean NOT NULL,
    is_undone boolean NOT NULL,
    "position" integer NOT NULL,
    v1_columns text[] DEFAULT '{}'::text[] NOT NULL
);
COMMENT ON TABLE internal.versioned_table IS 'The tables that hold versions.';
COMMENT ON COLUMN internal.versioned_table.name IS 'The table, in schema ladm.';
COMMENT ON COLUMN internal.versioned_table.is_hashed IS 'Whether dealings'' hashes cover it. An audit rebuilds the others from hashed rows.';
COMMENT ON COLUMN internal.versioned_table.is_undone IS 'Whether a correction undoes what a dealing did to it.';
COMMENT ON COLUMN internal.versioned_table."position" IS 'A table comes after those that it refers to.';
COMMENT ON COLUMN internal.versioned_table.v1_columns IS 'The columns that hashes of version 1 cover, in their order. It never changes, and is empty for a later table.';
CREATE VIEW internal.undone_table AS
 SELECT versioned_table.name,
    versioned_table."position",
    array_to_string(ladm.key_columns((format('ladm.%I'::text, versioned_table.name))::regclass), ', '::text) AS key,
        CASE versioned_table.name
            WHEN 'la_party_member'::text THEN 'group_id not in (select id from ladm.la_party where begin_dealing = $1
                except select id from ladm.la_party where end_dealing = $1)'::text
            ELSE 'true'::text
        END AS condition
   FROM internal.versioned_table
  WHERE (versioned_table.is_undone OR (versioned_table.name = 'la_party_member'::text));
COMMENT ON VIEW internal.undone_table IS 'The tables that a correction undoes. The condition picks the rows to end, given the mistake''s id as $1. A group that the mistake added remains, like any party, and so keeps its members.';
CREATE TABLE internal.versioned_object (
    begin_dealing bigint NOT NULL,
    end_dealing bigint
);
COMMENT ON TABLE internal.versioned_object IS 'VersionedObject: the columns that every table of versions starts with. It has no rows.';
COMMENT ON COLUMN internal.versioned_object.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN internal.versioned_object.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
ALTER TABLE internal.versioned_table ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME internal.versioned_table_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE ladm.dealing_type (
    code text NOT NULL
);
COMMENT ON TABLE ladm.dealing_type IS 'The kinds of change to the register.';
COMMENT ON COLUMN ladm.dealing_type.code IS 'The kind of dealing.';
CREATE VIEW ladm.dealing_unit AS
 SELECT la_baunit.begin_dealing AS dealing_id,
    la_baunit.id AS unit_id,
    false AS is_detail
   FROM ladm.la_baunit
UNION ALL
 SELECT la_baunit.end_dealing AS dealing_id,
    la_baunit.id AS unit_id,
    false AS is_detail
   FROM ladm.la_baunit
  WHERE (la_baunit.end_dealing IS NOT NULL)
UNION ALL
 SELECT baunit_detail.begin_dealing AS dealing_id,
    baunit_detail.unit_id,
    true AS is_detail
   FROM ladm.baunit_detail
UNION ALL
 SELECT baunit_detail.end_dealing AS dealing_id,
    baunit_detail.unit_id,
    true AS is_detail
   FROM ladm.baunit_detail
  WHERE (baunit_detail.end_dealing IS NOT NULL)
UNION ALL
 SELECT la_rrr.begin_dealing AS dealing_id,
    la_rrr.unit_id,
    false AS is_detail
   FROM ladm.la_rrr
UNION ALL
 SELECT la_rrr.end_dealing AS dealing_id,
    la_rrr.unit_id,
    false AS is_detail
   FROM ladm.la_rrr
  WHERE (la_rrr.end_dealing IS NOT NULL)
UNION ALL
 SELECT corporation_member.begin_dealing AS dealing_id,
    corporation_member.unit_id,
    false AS is_detail
   FROM ladm.corporation_member
UNION ALL
 SELECT corporation_member.end_dealing AS dealing_id,
    corporation_member.unit_id,
    false AS is_detail
   FROM ladm.corporation_member
  WHERE (corporation_member.end_dealing IS NOT NULL)
UNION ALL
 SELECT la_required_relationship_baunit.begin_dealing AS dealing_id,
    la_required_relationship_baunit.unit_id,
    false AS is_detail
   FROM ladm.la_required_relationship_baunit
UNION ALL
 SELECT la_required_relationship_baunit.end_dealing AS dealing_id,
    la_required_relationship_baunit.unit_id,
    false AS is_detail
   FROM ladm.la_required_relationship_baunit
  WHERE (la_required_relationship_baunit.end_dealing IS NOT NULL)
UNION ALL
 SELECT la_required_relationship_baunit.begin_dealing AS dealing_id,
    la_required_relationship_baunit.related_id AS unit_id,
    false AS is_detail
   FROM ladm.la_required_relationship_baunit
UNION ALL
 SELECT la_required_relationship_baunit.end_dealing AS dealing_id,
    la_required_relationship_baunit.related_id AS unit_id,
    false AS is_detail
   FROM ladm.la_required_relationship_baunit
  WHERE (la_required_relationship_baunit.end_dealing IS NOT NULL);
COMMENT ON VIEW ladm.dealing_unit IS 'The dealings that touched each unit, some more than once, and whether it was only its details that they touched there.';
CREATE VIEW ladm.face_side AS
 SELECT s.begin_dealing,
    s.end_dealing,
    s.id AS spatial_unit_id,
    s.unit_id,
    b.id AS face_id,
    b.side
   FROM ladm.la_spatial_unit s,
    LATERAL ( SELECT unnest(s.plus_faces) AS unnest,
            'plus'::text AS "?column?"
        UNION ALL
         SELECT unnest(s.minus_faces) AS unnest,
            'minus'::text) b(id, side);
COMMENT ON VIEW ladm.face_side IS 'The faces that bound each version of a part. The side is plus if the face runs anticlockwise as seen from outside the part.';
CREATE VIEW ladm.face_string_side AS
 SELECT s.begin_dealing,
    s.end_dealing,
    s.id AS spatial_unit_id,
    s.unit_id,
    b.id AS face_string_id,
    b.side
   FROM ladm.la_spatial_unit s,
    LATERAL ( SELECT unnest(s.plus_face_strings) AS unnest,
            'plus'::text AS "?column?"
        UNION ALL
         SELECT unnest(s.minus_face_strings) AS unnest,
            'minus'::text) b(id, side);
COMMENT ON VIEW ladm.face_string_side IS 'The face strings that bound each version of a part. The side is plus if the part lies on the line''s left.';
CREATE TABLE ladm.la_source_type (
    code text NOT NULL,
    is_spatial boolean NOT NULL
);
COMMENT ON TABLE ladm.la_source_type IS 'LA_AdministrativeSourceType and LA_SpatialSourceType.';
COMMENT ON COLUMN ladm.la_source_type.code IS 'The type of document.';
COMMENT ON COLUMN ladm.la_source_type.is_spatial IS 'Whether it defines boundaries.';
CREATE VIEW ladm.la_administrative_source AS
 SELECT d.id AS dealing_id,
    d.kind AS type,
    d.summary AS text,
    d.effective_at AS acceptance,
    d.recorded_at AS recordation,
    s.name,
    s.sha256,
    s.location
   FROM (ladm.dealing d
     LEFT JOIN ladm.la_source s ON (((s.begin_dealing = d.id) AND (s.type IN ( SELECT la_source_type.code
           FROM ladm.la_source_type
          WHERE (NOT la_source_type.is_spatial))))));
COMMENT ON VIEW ladm.la_administrative_source IS 'LA_AdministrativeSource: the authority for the rights that a dealing began. Without an instrument, that is the dealing itself.';
CREATE TABLE ladm.la_boundary_face (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id uuid NOT NULL,
    geometry public.geometry(PolygonZ) NOT NULL,
    point_ids uuid[] NOT NULL
);
COMMENT ON TABLE ladm.la_boundary_face IS 'LA_BoundaryFace: a flat piece of boundary.';
COMMENT ON COLUMN ladm.la_boundary_face.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_boundary_face.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_boundary_face.id IS 'Made from its geometry, so parts on the same nodes share the row.';
COMMENT ON COLUMN ladm.la_boundary_face.geometry IS 'Z is infinite where the face is open above or below.';
COMMENT ON COLUMN ladm.la_boundary_face.point_ids IS 'The points at its nodes of finite height, in order.';
CREATE TABLE ladm.la_boundary_face_string (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id uuid NOT NULL,
    geometry public.geometry NOT NULL,
    point_ids uuid[] NOT NULL
);
COMMENT ON TABLE ladm.la_boundary_face_string IS 'LA_BoundaryFaceString: a line that stands for an upright face without top or bottom.';
COMMENT ON COLUMN ladm.la_boundary_face_string.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_boundary_face_string.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_boundary_face_string.id IS 'Made from its geometry, so parts on the same nodes share the row.';
COMMENT ON COLUMN ladm.la_boundary_face_string.geometry IS 'A LINESTRING of two points or a CIRCULARSTRING of three, from the lesser end.';
COMMENT ON COLUMN ladm.la_boundary_face_string.point_ids IS 'The points at its start and its end.';
CREATE TABLE ladm.la_party_type (
    code text NOT NULL,
    is_group boolean NOT NULL
);
COMMENT ON TABLE ladm.la_party_type IS 'LA_PartyType and LA_GroupPartyType.';
COMMENT ON COLUMN ladm.la_party_type.code IS 'The type of party.';
COMMENT ON COLUMN ladm.la_party_type.is_group IS 'Whether it has members.';
CREATE VIEW ladm.la_group_party AS
 SELECT p.begin_dealing,
    p.end_dealing,
    p.id,
    p.type,
    p.name,
    p.lookup_key,
    p.external_id,
    p.role,
    p.group_type,
    p.stated_id
   FROM (ladm.la_party p
     JOIN ladm.la_party_type t ON ((t.code = p.type)))
  WHERE t.is_group;
COMMENT ON VIEW ladm.la_group_party IS 'LA_GroupParty: joint owners and owners corporations.';
CREATE VIEW ladm.la_legal_space_building_unit AS
 SELECT la_spatial_unit.begin_dealing,
    la_spatial_unit.end_dealing,
    la_spatial_unit.id,
    la_spatial_unit.unit_id,
    la_spatial_unit.part,
    la_spatial_unit.label,
    la_spatial_unit.type,
    la_spatial_unit.level,
    la_spatial_unit.dimension,
    la_spatial_unit.connectivity,
    la_spatial_unit.area,
    la_spatial_unit.volume,
    la_spatial_unit.lower,
    la_spatial_unit.upper,
    la_spatial_unit.footprint,
    la_spatial_unit.solid,
    la_spatial_unit.outline,
    la_spatial_unit.open_solid,
    la_spatial_unit.shell_sizes,
    la_spatial_unit.plus_face_strings,
    la_spatial_unit.minus_face_strings,
    la_spatial_unit.plus_faces,
    la_spatial_unit.minus_faces
   FROM ladm.la_spatial_unit
  WHERE (la_spatial_unit.type = 'building-unit'::text);
COMMENT ON VIEW ladm.la_legal_space_building_unit IS 'LA_LegalSpaceBuildingUnit: a part within a building.';
CREATE VIEW ladm.la_legal_space_utility_network AS
 SELECT la_spatial_unit.begin_dealing,
    la_spatial_unit.end_dealing,
    la_spatial_unit.id,
    la_spatial_unit.unit_id,
    la_spatial_unit.part,
    la_spatial_unit.label,
    la_spatial_unit.type,
    la_spatial_unit.level,
    la_spatial_unit.dimension,
    la_spatial_unit.connectivity,
    la_spatial_unit.area,
    la_spatial_unit.volume,
    la_spatial_unit.lower,
    la_spatial_unit.upper,
    la_spatial_unit.footprint,
    la_spatial_unit.solid,
    la_spatial_unit.outline,
    la_spatial_unit.open_solid,
    la_spatial_unit.shell_sizes,
    la_spatial_unit.plus_face_strings,
    la_spatial_unit.minus_face_strings,
    la_spatial_unit.plus_faces,
    la_spatial_unit.minus_faces
   FROM ladm.la_spatial_unit
  WHERE (la_spatial_unit.type = 'utility-network'::text);
COMMENT ON VIEW ladm.la_legal_space_utility_network IS 'LA_LegalSpaceUtilityNetwork: the legal space about a pipe or a cable.';
CREATE VIEW ladm.la_mortgage AS
 SELECT la_rrr.begin_dealing,
    la_rrr.end_dealing,
    la_rrr.unit_id,
    la_rrr.id,
    la_rrr.type,
    la_rrr.party_id,
    la_rrr.share_numerator,
    la_rrr.share_denominator,
    la_rrr.rank,
    la_rrr.amount,
    la_rrr.term_from,
    la_rrr.term_until,
    la_rrr.description,
    la_rrr.encumbrance_id,
    la_rrr.target_id,
    la_rrr.portions,
    la_rrr.covered_party_id,
    la_rrr.covered_numerator,
    la_rrr.covered_denominator,
    la_rrr.offset_numerator,
    la_rrr.offset_denominator
   FROM ladm.la_rrr
  WHERE (la_rrr.type = 'mortgage'::text);
COMMENT ON VIEW ladm.la_mortgage IS 'LA_Mortgage: a restriction with a rank.';
CREATE TABLE ladm.la_point (
    begin_dealing bigint NOT NULL,
    end_dealing bigint,
    id uuid NOT NULL,
    location public.geometry NOT NULL
);
COMMENT ON TABLE ladm.la_point IS 'LA_Point: a corner of a boundary. Like faces and face strings it is never ended, for any later part may use it again.';
COMMENT ON COLUMN ladm.la_point.begin_dealing IS 'The id of the dealing that began this version.';
COMMENT ON COLUMN ladm.la_point.end_dealing IS 'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';
COMMENT ON COLUMN ladm.la_point.id IS 'Made from its position.';
COMMENT ON COLUMN ladm.la_point.location IS 'A POINT, or a POINT Z where it has a height.';
CREATE TABLE ladm.la_relationship_type (
    code text NOT NULL,
    description text NOT NULL
);
COMMENT ON TABLE ladm.la_relationship_type IS 'The ways in which one unit bears on another.';
COMMENT ON COLUMN ladm.la_relationship_type.code IS 'The verb.';
COMMENT ON COLUMN ladm.la_relationship_type.description IS 'What it means.';
CREATE VIEW ladm.la_responsibility AS
 SELECT r.begin_dealing,
    r.end_dealing,
    r.unit_id,
    r.id,
    r.type,
    r.party_id,
    r.share_numerator,
    r.share_denominator,
    r.rank,
    r.amount,
    r.term_from,
    r.term_until,
    r.description,
    r.encumbrance_id,
    r.target_id,
    r.portions,
    r.covered_party_id,
    r.covered_numerator,
    r.covered_denominator,
    r.offset_numerator,
    r.offset_denominator
   FROM (ladm.la_rrr r
     JOIN ladm.la_rrr_type t ON ((t.code = r.type)))
  WHERE (t.kind = 'responsibility'::text);
COMMENT ON VIEW ladm.la_responsibility IS 'LA_Responsibility: a duty that comes with a unit.';
CREATE VIEW ladm.la_restriction AS
 SELECT r.begin_dealing,
    r.end_dealing,
    r.unit_id,
    r.id,
    r.type,
    r.party_id,
    r.share_numerator,
    r.share_denominator,
    r.rank,
    r.amount,
    r.term_from,
    r.term_until,
    r.description,
    r.encumbrance_id,
    r.target_id,
    r.portions,
    r.covered_party_id,
    r.covered_numerator,
    r.covered_denominator,
    r.offset_numerator,
    r.offset_denominator
   FROM (ladm.la_rrr r
     JOIN ladm.la_rrr_type t ON ((t.code = r.type)))
  WHERE (t.kind = 'restriction'::text);
COMMENT ON VIEW ladm.la_restriction IS 'LA_Restriction: a mortgage, a caveat, an easement or a covenant.';
CREATE VIEW ladm.la_right AS
 SELECT r.begin_dealing,
    r.end_dealing,
    r.unit_id,
    r.id,
    r.type,
    r.party_id,
    r.share_numerator,
    r.share_denominator,
    r.rank,
    r.amount,
    r.term_from,
    r.term_until,
    r.description,
    r.encumbrance_id,
    r.target_id,
    r.portions,
    r.covered_party_id,
    r.covered_numerator,
    r.covered_denominator,
    r.offset_numerator,
    r.offset_denominator
   FROM (ladm.la_rrr r
     JOIN ladm.la_rrr_type t ON ((t.code = r.type)))
  WHERE (t.kind = 'right'::text);
COMMENT ON VIEW ladm.la_right IS 'LA_Right: ownership, a lease, a life estate, or the benefit of an easement or a covenant.';
CREATE VIEW ladm.la_spatial_source AS
 SELECT s.begin_dealing AS dealing_id,
    s.type,
    s.name,
    s.sha256,
    p.id AS plan_id,
    p.surveyor,
    v.firm,
    v.licence,
    v.surveyed_on
   FROM (((ladm.la_source s
     JOIN ladm.la_source_type t ON (((t.code = s.type) AND t.is_spatial)))
     JOIN ladm.plan p ON ((p.begin_dealing = s.begin_dealing)))
     LEFT JOIN ladm.survey v ON (((v.plan_id = p.id) AND (v.begin_dealing = p.begin_dealing))));
COMMENT ON VIEW ladm.la_spatial_source IS 'LA_SpatialSource: the survey or the design from which a dealing''s boundaries came.';
CREATE TABLE ladm.la_spatial_unit_type (
    code text NOT NULL
);
COMMENT ON TABLE ladm.la_spatial_unit_type IS 'The subclasses of LA_SpatialUnit.';
COMMENT ON COLUMN ladm.la_spatial_unit_type.code IS 'The kind of part.';
CREATE TABLE office.account (
    name text NOT NULL,
    role text NOT NULL,
    password_hash text,
    is_enabled boolean DEFAULT true NOT NULL,
    CONSTRAINT account_name_check CHECK ((name = lower(name))),
    CONSTRAINT account_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'surveyor'::text, 'registrar'::text, 'admin'::text])))
);
COMMENT ON TABLE office.account IS 'Somebody who may use the back office. It is disabled rather than removed, since dealings name it.';
COMMENT ON COLUMN office.account.name IS 'What dealings record as their lodger.';
COMMENT ON COLUMN office.account.role IS 'Each may do all that the one before may.';
COMMENT ON COLUMN office.account.password_hash IS 'From ASP.NET Core''s password hasher. Null until its holder sets a password.';
COMMENT ON COLUMN office.account.is_enabled IS 'Whether it may sign in and use its credentials.';
CREATE TABLE office.credential (
    id bigint NOT NULL,
    account text NOT NULL,
    kind text NOT NULL,
    hash bytea NOT NULL,
    label text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT credential_kind_check CHECK ((kind = ANY (ARRAY['token'::text, 'link'::text, 'session'::text, 'reset'::text])))
);
COMMENT ON TABLE office.credential IS 'A random secret that stands for an account. To revoke one is to delete it.';
COMMENT ON COLUMN office.credential.id IS 'Names it without giving it away.';
COMMENT ON COLUMN office.credential.account IS 'Whose it is.';
COMMENT ON COLUMN office.credential.kind IS 'A reset is a session that may set the password unasked.';
COMMENT ON COLUMN office.credential.hash IS 'SHA-256 of the secret, which is not kept.';
COMMENT ON COLUMN office.credential.label IS 'What a token is for.';
COMMENT ON COLUMN office.credential.created_at IS 'When it was issued.';
COMMENT ON COLUMN office.credential.expires_at IS 'Infinite for a token.';
ALTER TABLE office.credential ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME office.credential_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE office.lodgement (
    id bigint NOT NULL,
    request_key text DEFAULT ('lodgement:'::text || gen_random_uuid()) NOT NULL,
    state text DEFAULT 'draft'::text NOT NULL,
    surveyor text NOT NULL,
    file_name text NOT NULL,
    content bytea NOT NULL,
    options text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    lodged_at timestamp with time zone,
    registrar text,
    decided_at timestamp with time zone,
    requisition text,
    dealing bigint,
    inspection text,
    plan text,
    is_accepted boolean,
    report bytea,
    scene bytea,
    error text,
    job text,
    job_asked_at timestamp with time zone,
    job_claim uuid,
    job_seen_at timestamp with time zone,
    job_attempts integer DEFAULT 0 NOT NULL,
    job_is_cancelled boolean DEFAULT false NOT NULL,
    error_parts text,
    CONSTRAINT lodgement_job_check CHECK ((job = ANY (ARRAY['check'::text, 'register'::text]))),
    CONSTRAINT lodgement_state_check CHECK ((state = ANY (ARRAY['draft'::text, 'lodged'::text, 'withdrawn'::text, 'returned'::text, 'registered'::text])))
);
COMMENT ON TABLE office.lodgement IS 'A plan on its way to the register. It holds no rights until a dealing registers it.';
COMMENT ON COLUMN office.lodgement.id IS 'Its number.';
COMMENT ON COLUMN office.lodgement.request_key IS 'The key of its dealing, so that it is registered only once.';
COMMENT ON COLUMN office.lodgement.state IS 'How far it has come. A lodged one is in the queue, and the three states after that are final.';
COMMENT ON COLUMN office.lodgement.surveyor IS 'The user who brought it.';
COMMENT ON COLUMN office.lodgement.file_name IS 'As it was uploaded.';
COMMENT ON COLUMN office.lodgement.content IS 'The file.';
COMMENT ON COLUMN office.lodgement.options IS 'The options to register it with, as a query string.';
COMMENT ON COLUMN office.lodgement.created_at IS 'When it was uploaded.';
COMMENT ON COLUMN office.lodgement.lodged_at IS 'When it joined the queue.';
COMMENT ON COLUMN office.lodgement.registrar IS 'The user who last asked to register it, or who returned it.';
COMMENT ON COLUMN office.lodgement.decided_at IS 'When it was withdrawn, returned or registered.';
COMMENT ON COLUMN office.lodgement.requisition IS 'What the surveyor must mend.';
COMMENT ON COLUMN office.lodgement.dealing IS 'The number of the dealing that registered it.';
COMMENT ON COLUMN office.lodgement.inspection IS 'What the file holds, as JSON.';
COMMENT ON COLUMN office.lodgement.plan IS 'The plan''s id, from the last report.';
COMMENT ON COLUMN office.lodgement.is_accepted IS 'The verdict of the last report.';
COMMENT ON COLUMN office.lodgement.report IS 'The last report, as JSON.';
COMMENT ON COLUMN office.lodgement.scene IS 'What the 3D view shows beside that report, as JSON.';
COMMENT ON COLUMN office.lodgement.error IS 'Why the last job gave no report.';
COMMENT ON COLUMN office.lodgement.job IS 'The work that is asked for, if any.';
COMMENT ON COLUMN office.lodgement.job_asked_at IS 'When it was asked for.';
COMMENT ON COLUMN office.lodgement.job_claim IS 'Identifies the attempt that is running.';
COMMENT ON COLUMN office.lodgement.job_seen_at IS 'That attempt''s last sign of life. When it is old, another process takes over.';
COMMENT ON COLUMN office.lodgement.job_attempts IS 'Limits the harm of a file that ends every process that reads it.';
COMMENT ON COLUMN office.lodgement.job_is_cancelled IS 'Whether a user has asked to stop it.';
COMMENT ON COLUMN office.lodgement.error_parts IS 'The error with the options that it names as data, as JSON.';
ALTER TABLE office.lodgement ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME office.lodgement_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE office.password_attempt (
    subject text NOT NULL,
    count integer NOT NULL,
    first_at timestamp with time zone NOT NULL
);
COMMENT ON TABLE office.password_attempt IS 'Recent passwords that were wrong or are still being tested, counted here so that every process sees them.';
COMMENT ON COLUMN office.password_attempt.subject IS 'An account''s name or a client''s address.';
COMMENT ON COLUMN office.password_attempt.count IS 'How many since the first.';
COMMENT ON COLUMN office.password_attempt.first_at IS 'When counting began.';
CREATE TABLE office.protection_key (
    id bigint NOT NULL,
    xml text NOT NULL
);
COMMENT ON TABLE office.protection_key IS 'ASP.NET Core''s keys for cookies and anti-forgery tokens. They cannot make a session, which also needs a credential.';
COMMENT ON COLUMN office.protection_key.id IS 'One more than the last that its maker had seen.';
COMMENT ON COLUMN office.protection_key.xml IS 'The key.';
CREATE VIEW report.beneficial_share AS
 SELECT beneficial_share_as_of.unit_id,
    beneficial_share_as_of.party,
    beneficial_share_as_of.share_numerator,
    beneficial_share_as_of.share_denominator,
    beneficial_share_as_of.share,
    beneficial_share_as_of.party_id,
    beneficial_share_as_of.is_joint
   FROM report.beneficial_share_as_of() beneficial_share_as_of(unit_id, party, share_numerator, share_denominator, share, party_id, is_joint);
COMMENT ON VIEW report.beneficial_share IS 'Each person''s or organisation''s share of each unit of common property, through corporations, co-ownership and groups.';
CREATE VIEW report.boundary AS
 SELECT b.kind,
    b.id,
    u.level,
    min(b.unit_id) FILTER (WHERE (b.side = 'plus'::text)) AS plus_unit_id,
    min(b.unit_id) FILTER (WHERE (b.side = 'minus'::text)) AS minus_unit_id
   FROM (( SELECT 'face'::text AS kind,
            face_side.face_id AS id,
            face_side.unit_id,
            face_side.side
           FROM ladm.face_side
          WHERE (face_side.end_dealing IS NULL)
        UNION ALL
         SELECT 'face-string'::text,
            face_string_side.face_string_id,
            face_string_side.unit_id,
            face_string_side.side
           FROM ladm.face_string_side
          WHERE (face_string_side.end_dealing IS NULL)) b
     JOIN report.unit u ON (((u.unit_id = b.unit_id) AND u.is_primary)))
  GROUP BY b.kind, b.id, u.level;
COMMENT ON VIEW report.boundary IS 'The faces and face strings of current primary units, with the unit on each side. A null side is the rest of the world, or a neighbour whose boundary there has other nodes.';
CREATE VIEW report.consent AS
 SELECT d.number AS dealing,
    ( SELECT p.name
           FROM ladm.la_party p
          WHERE ((p.id = c.party_id) AND ladm.in_force(p.begin_dealing, p.end_dealing, d.recorded_at, NULL::timestamp with time zone))) AS party,
    c.party_id
   FROM (ladm.consent c
     JOIN ladm.dealing d ON ((d.id = c.begin_dealing)));
COMMENT ON VIEW report.consent IS 'The parties that agreed to each dealing.';
CREATE VIEW report.corporation_roll AS
 SELECT corporation_roll_as_of.corporation,
    corporation_roll_as_of.corporation_id,
    corporation_roll_as_of.unit_id,
    corporation_roll_as_of.entitlement,
    corporation_roll_as_of.liability,
    corporation_roll_as_of.owners
   FROM report.corporation_roll_as_of() corporation_roll_as_of(corporation, corporation_id, unit_id, entitlement, liability, owners);
COMMENT ON VIEW report.corporation_roll IS 'The member lots of each owners corporation.';
CREATE VIEW report.dealing AS
 SELECT dealing_as_of.number,
    dealing_as_of.kind,
    dealing_as_of.summary,
    dealing_as_of.recorded_at,
    dealing_as_of.effective_at,
    dealing_as_of.lodged_by,
    dealing_as_of.reason,
    dealing_as_of.source,
    dealing_as_of.corrects,
    dealing_as_of.corrected_by,
    dealing_as_of.settings,
    dealing_as_of.hash,
    dealing_as_of.instrument_reference,
    dealing_as_of.instrument_date,
    dealing_as_of.price,
    dealing_as_of.currency
   FROM report.dealing_as_of() dealing_as_of(number, kind, summary, recorded_at, effective_at, lodged_by, reason, source, corrects, corrected_by, settings, hash, instrument_reference, instrument_date, price, currency);
COMMENT ON VIEW report.dealing IS 'Every dealing, with its documents and any correction.';
CREATE VIEW report.effect AS
 SELECT effect_as_of.dealing,
    effect_as_of."position",
    effect_as_of.recorded_at,
    effect_as_of.effective_at,
    effect_as_of.party,
    effect_as_of.party_id,
    effect_as_of.change,
    effect_as_of."right",
    effect_as_of.unit_id,
    effect_as_of.encumbrance_id,
    effect_as_of.share,
    effect_as_of.area,
    effect_as_of.volume,
    effect_as_of.detail
   FROM report.effect_as_of() effect_as_of(dealing, "position", recorded_at, effective_at, party, party_id, change, "right", unit_id, encumbrance_id, share, area, volume, detail);
COMMENT ON VIEW report.effect IS 'Who gained and lost what by each dealing, under the names that they had then. A row never changes, and a correction has effects of its own, so a feed need only ask for the dealings after the last that it saw.';
CREATE VIEW report.ownership AS
 SELECT ownership_as_of.unit_id,
    ownership_as_of.party,
    ownership_as_of.share_numerator,
    ownership_as_of.share_denominator,
    ownership_as_of.share,
    ownership_as_of.party_id,
    ownership_as_of.class,
    ownership_as_of.plan,
    ownership_as_of.area,
    ownership_as_of.volume
   FROM report.ownership_as_of() ownership_as_of(unit_id, party, share_numerator, share_denominator, share, party_id, class, plan, area, volume);
COMMENT ON VIEW report.ownership IS 'A row for each current unit and owner. Area and volume are those of the whole unit.';
CREATE VIEW report.element_owner AS
 SELECT DISTINCT e.plan_id AS plan,
    e.global_id,
    e.kind,
    e.name,
    holder.unit_id,
    holder."position",
    o.party,
    o.share
   FROM ((ladm.building_element e
     CROSS JOIN LATERAL ( WITH own_part AS (
                 SELECT s.id,
                    s.unit_id
                   FROM (ladm.la_spatial_unit s
                     JOIN ladm.la_baunit u ON (((u.id = s.unit_id) AND (u.end_dealing IS NULL) AND (u.plan_id = e.plan_id))))
                  WHERE ((s.end_dealing IS NULL) AND (s.footprint OPERATOR(public.&&) public.st_expand(e.body, (0.01)::double precision)) AND (EXISTS ( SELECT
                           FROM ladm.boundary_element b
                          WHERE (b.spatial_unit_id = s.id))))
                )
         SELECT s.unit_id,
            b."position"
           FROM ((ladm.boundary_element b
             JOIN ladm.la_spatial_unit s ON (((s.id = b.spatial_unit_id) AND (s.end_dealing IS NULL))))
             JOIN ladm.la_baunit u ON (((u.id = s.unit_id) AND (u.end_dealing IS NULL) AND (u.plan_id = e.plan_id))))
          WHERE (b.global_id = e.global_id)
        UNION ALL
         SELECT element_holders.unit_id,
            element_holders."position"
           FROM ladm.element_holders(e.body, ARRAY( SELECT own_part.id
                   FROM own_part)) element_holders(unit_id, "position")) holder)
     LEFT JOIN LATERAL ( SELECT o_1.party,
            o_1.share
           FROM report.ownership o_1
          WHERE (o_1.unit_id = holder.unit_id)
         OFFSET 0) o ON (true))
  WHERE (e.end_dealing IS NULL);
COMMENT ON VIEW report.element_owner IS 'Who owns a wall or a slab: each current unit that ends in it or holds it, with its owners. A unit has none of the element at position interior, a part of its thickness at median, and all of it at exterior or within. The position is the one that the element''s own plan recorded. For any other unit, such as a remainder, it follows from the shapes.';
CREATE VIEW report.encumbrance AS
 SELECT encumbrance_as_of.unit_id,
    encumbrance_as_of.id,
    encumbrance_as_of.kind,
    encumbrance_as_of.party,
    encumbrance_as_of.rank,
    encumbrance_as_of.amount,
    encumbrance_as_of.term_from,
    encumbrance_as_of.term_until,
    encumbrance_as_of.description,
    encumbrance_as_of.benefits,
    encumbrance_as_of.party_id,
    encumbrance_as_of.dealing,
    encumbrance_as_of.effective_at,
    encumbrance_as_of.holder_share,
    encumbrance_as_of.covered_share,
    encumbrance_as_of.covered_party,
    encumbrance_as_of.over_id,
    encumbrance_as_of.extent,
    encumbrance_as_of.extent_area,
    encumbrance_as_of.extent_volume,
    encumbrance_as_of.portions
   FROM report.encumbrance_as_of() encumbrance_as_of(unit_id, id, kind, party, rank, amount, term_from, term_until, description, benefits, party_id, dealing, effective_at, holder_share, covered_share, covered_party, over_id, extent, extent_area, extent_volume, portions);
COMMENT ON VIEW report.encumbrance IS 'What weighs on each unit, with a row for each holder. The id is a number, or the id of the secondary unit that a plan drew. The extent is null where it covers the whole unit. An interest whose term has ended is left out.';
CREATE VIEW report.layer_footprint AS
 SELECT s.id,
    s.unit_id,
    s.part,
    u.class,
    u.is_primary,
    s.level,
    s.lower,
    s.upper,
    s.area,
    s.volume,
    ( SELECT string_agg(((o.party || ' '::text) || o.share), '; '::text ORDER BY o.party) AS string_agg
           FROM report.ownership o
          WHERE (o.unit_id = s.unit_id)) AS owners,
    s.footprint AS geom
   FROM (ladm.la_spatial_unit s
     JOIN report.unit u ON ((u.unit_id = s.unit_id)))
  WHERE (s.end_dealing IS NULL);
COMMENT ON VIEW report.layer_footprint IS 'For a GIS: the footprint of each part of a current unit. The key is id.';
CREATE VIEW report.layer_solid AS
 SELECT f.id,
    f.unit_id,
    f.part,
    f.class,
    f.is_primary,
    f.level,
    f.lower,
    f.upper,
    f.area,
    f.volume,
    f.owners,
    s.solid AS geom
   FROM (report.layer_footprint f
     JOIN ladm.la_spatial_unit s ON (((s.id = f.id) AND (s.end_dealing IS NULL))))
  WHERE (s.solid IS NOT NULL);
COMMENT ON VIEW report.layer_solid IS 'For a GIS: the solid of each bounded part of a current unit. The key is id.';
CREATE VIEW report.lineage AS
 SELECT lineage_as_of.child_id,
    lineage_as_of.parent_id,
    lineage_as_of.dealing
   FROM report.lineage_as_of() lineage_as_of(child_id, parent_id, dealing);
COMMENT ON VIEW report.lineage IS 'Each unit that took space from another, and the number of the dealing in which it did.';
CREATE VIEW report.neighbour AS
 SELECT neighbour_as_of.unit_id,
    neighbour_as_of.neighbour_id,
    neighbour_as_of.direction,
    neighbour_as_of.shared_area,
    neighbour_as_of.shared_length
   FROM report.neighbour_as_of() neighbour_as_of(unit_id, neighbour_id, direction, shared_area, shared_length);
COMMENT ON VIEW report.neighbour IS 'The primary units that touch each one on its level, and where they lie. A boundary without top or bottom has only a length.';
CREATE VIEW report.part AS
 SELECT part_as_of.unit_id,
    part_as_of.part,
    part_as_of.spatial_unit_id,
    part_as_of.label,
    part_as_of.type,
    part_as_of.dimension,
    part_as_of.connectivity,
    part_as_of.area,
    part_as_of.volume,
    part_as_of.lower,
    part_as_of.upper
   FROM report.part_as_of() part_as_of(unit_id, part, spatial_unit_id, label, type, dimension, connectivity, area, volume, lower, upper);
COMMENT ON VIEW report.part IS 'The parts of current units. A whole column is 2D, or liminal while it adjoins a 3D part on its level.';
CREATE VIEW report.party AS
 SELECT party_as_of.party_id,
    party_as_of.party,
    party_as_of.type,
    party_as_of.external_id,
    party_as_of.members,
    party_as_of.state,
    party_as_of.merged_into
   FROM report.party_as_of() party_as_of(party_id, party, type, external_id, members, state, merged_into);
COMMENT ON VIEW report.party IS 'Every party, with a group''s members. Its state is current, dead or merged.';
CREATE VIEW report.party_total AS
 SELECT party_total_as_of.party,
    party_total_as_of.party_id,
    party_total_as_of.units,
    party_total_as_of.area,
    party_total_as_of.volume
   FROM report.party_total_as_of() party_total_as_of(party, party_id, units, area, volume);
COMMENT ON VIEW report.party_total IS 'The primary units that each party owns, with their sizes weighted by its shares. Open units add no volume.';
CREATE VIEW report.plan_total AS
 SELECT plan_total_as_of.plan,
    plan_total_as_of.primary_units,
    plan_total_as_of.secondary_units,
    plan_total_as_of.area,
    plan_total_as_of.volume
   FROM report.plan_total_as_of() plan_total_as_of(plan, primary_units, secondary_units, area, volume);
COMMENT ON VIEW report.plan_total IS 'The current units of each plan, and the sizes of the primary ones. Open units add no volume.';
CREATE VIEW report.portion AS
 SELECT portion_as_of.unit_id,
    portion_as_of.portion,
    portion_as_of.description,
    portion_as_of.area,
    portion_as_of.volume,
    portion_as_of.geom
   FROM report.portion_as_of() portion_as_of(unit_id, portion, description, area, volume, geom);
COMMENT ON VIEW report.portion IS 'The pieces of each current unit that has or had an encumbrance as to part. report.encumbrance lists those that each covers.';
CREATE VIEW report.relationship AS
 SELECT relationship_as_of.unit_id,
    relationship_as_of.relationship,
    relationship_as_of.related_id,
    relationship_as_of.area,
    relationship_as_of.volume
   FROM report.relationship_as_of() relationship_as_of(unit_id, relationship, related_id, area, volume);
COMMENT ON VIEW report.relationship IS 'What each secondary unit burdens and benefits, and what each stratum takes from each base unit that it affects.';
CREATE VIEW report.settings AS
 SELECT settings_as_of.name,
    settings_as_of.value
   FROM report.settings_as_of() settings_as_of(name, value);
COMMENT ON VIEW report.settings IS 'The register''s CRS, tolerances and options. It is empty until the first plan or the first change of settings.';
ALTER TABLE ONLY internal.definition
    ADD CONSTRAINT definition_pkey PRIMARY KEY (name);
ALTER TABLE ONLY internal.open_dealing
    ADD CONSTRAINT open_dealing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY internal.source_file
    ADD CONSTRAINT source_file_pkey PRIMARY KEY (dealing_id, "position");
ALTER TABLE ONLY internal.versioned_table
    ADD CONSTRAINT versioned_table_pkey PRIMARY KEY (name);
ALTER TABLE ONLY ladm.baunit_detail
    ADD CONSTRAINT baunit_detail_pkey PRIMARY KEY (unit_id, begin_dealing);
ALTER TABLE ONLY ladm.building_element
    ADD CONSTRAINT building_element_pkey PRIMARY KEY (plan_id, global_id, begin_dealing);
ALTER TABLE ONLY ladm.consent
    ADD CONSTRAINT consent_pkey PRIMARY KEY (begin_dealing, party_id);
ALTER TABLE ONLY ladm.corporation_member
    ADD CONSTRAINT corporation_member_pkey PRIMARY KEY (unit_id, corporation_id, begin_dealing);
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_corrects_key UNIQUE (corrects);
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_number_key UNIQUE (number);
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_request_key_key UNIQUE (request_key);
ALTER TABLE ONLY ladm.dealing_type
    ADD CONSTRAINT dealing_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.effect
    ADD CONSTRAINT effect_pkey PRIMARY KEY (begin_dealing, "position");
ALTER TABLE ONLY ladm.la_baunit
    ADD CONSTRAINT la_baunit_pkey PRIMARY KEY (id, begin_dealing);
ALTER TABLE ONLY ladm.la_baunit_type
    ADD CONSTRAINT la_baunit_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_boundary_face
    ADD CONSTRAINT la_boundary_face_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ladm.la_boundary_face_string
    ADD CONSTRAINT la_boundary_face_string_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ladm.la_level
    ADD CONSTRAINT la_level_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_level
    ADD CONSTRAINT la_level_priority_key UNIQUE (priority);
ALTER TABLE ONLY ladm.la_party_member
    ADD CONSTRAINT la_party_member_pkey PRIMARY KEY (group_id, party_id, begin_dealing);
ALTER TABLE ONLY ladm.la_party
    ADD CONSTRAINT la_party_pkey PRIMARY KEY (id, begin_dealing);
ALTER TABLE ONLY ladm.la_party_type
    ADD CONSTRAINT la_party_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_point
    ADD CONSTRAINT la_point_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ladm.la_relationship_type
    ADD CONSTRAINT la_relationship_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_required_relationship_baunit
    ADD CONSTRAINT la_required_relationship_baunit_pkey PRIMARY KEY (unit_id, type, related_id, begin_dealing);
ALTER TABLE ONLY ladm.la_rrr
    ADD CONSTRAINT la_rrr_pkey PRIMARY KEY (unit_id, id, type, begin_dealing);
ALTER TABLE ONLY ladm.la_rrr_type
    ADD CONSTRAINT la_rrr_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_source
    ADD CONSTRAINT la_source_pkey PRIMARY KEY (begin_dealing, "position");
ALTER TABLE ONLY ladm.la_source_type
    ADD CONSTRAINT la_source_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.la_spatial_unit_group
    ADD CONSTRAINT la_spatial_unit_group_pkey PRIMARY KEY (plan_id, "position", begin_dealing);
ALTER TABLE ONLY ladm.la_spatial_unit
    ADD CONSTRAINT la_spatial_unit_pkey PRIMARY KEY (id, begin_dealing);
ALTER TABLE ONLY ladm.la_spatial_unit_type
    ADD CONSTRAINT la_spatial_unit_type_pkey PRIMARY KEY (code);
ALTER TABLE ONLY ladm.lineage
    ADD CONSTRAINT lineage_pkey PRIMARY KEY (child_id, parent_id, begin_dealing);
ALTER TABLE ONLY ladm.observation
    ADD CONSTRAINT observation_pkey PRIMARY KEY (plan_id, "position", begin_dealing);
ALTER TABLE ONLY ladm.party_end
    ADD CONSTRAINT party_end_pkey PRIMARY KEY (party_id, begin_dealing);
ALTER TABLE ONLY ladm.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id, begin_dealing);
ALTER TABLE ONLY ladm.portion
    ADD CONSTRAINT portion_pkey PRIMARY KEY (unit_id, number, begin_dealing);
ALTER TABLE ONLY ladm.setting
    ADD CONSTRAINT setting_pkey PRIMARY KEY (begin_dealing);
ALTER TABLE ONLY ladm.survey
    ADD CONSTRAINT survey_pkey PRIMARY KEY (plan_id, begin_dealing);
ALTER TABLE ONLY ladm.survey_point
    ADD CONSTRAINT survey_point_pkey PRIMARY KEY (plan_id, "position", begin_dealing);
ALTER TABLE ONLY office.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (name);
ALTER TABLE ONLY office.credential
    ADD CONSTRAINT credential_hash_key UNIQUE (hash);
ALTER TABLE ONLY office.credential
    ADD CONSTRAINT credential_pkey PRIMARY KEY (id);
ALTER TABLE ONLY office.lodgement
    ADD CONSTRAINT lodgement_pkey PRIMARY KEY (id);
ALTER TABLE ONLY office.password_attempt
    ADD CONSTRAINT password_attempt_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY office.protection_key
    ADD CONSTRAINT protection_key_pkey PRIMARY KEY (id);
CREATE INDEX adjacency_begun ON ladm.adjacency USING btree (begin_dealing);
CREATE INDEX adjacency_ended ON ladm.adjacency USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX adjacency_part ON ladm.adjacency USING btree (spatial_unit_id);
CREATE INDEX baunit_detail_address ON ladm.baunit_detail USING hash (upper(address));
CREATE INDEX baunit_detail_begun ON ladm.baunit_detail USING btree (begin_dealing);
CREATE INDEX baunit_detail_ended ON ladm.baunit_detail USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX baunit_detail_title_keys ON ladm.baunit_detail USING gin (ladm.title_keys(titles)) WITH (fastupdate=off) WHERE ((titles <> '{}'::text[]) AND (end_dealing IS NULL));
CREATE INDEX baunit_detail_titles ON ladm.baunit_detail USING gin (titles) WHERE (titles <> '{}'::text[]);
CREATE INDEX boundary_element_begun ON ladm.boundary_element USING btree (begin_dealing);
CREATE INDEX boundary_element_element ON ladm.boundary_element USING btree (global_id);
CREATE INDEX boundary_element_ended ON ladm.boundary_element USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX boundary_element_part ON ladm.boundary_element USING btree (spatial_unit_id);
CREATE INDEX building_element_begun ON ladm.building_element USING btree (begin_dealing);
CREATE INDEX building_element_ended ON ladm.building_element USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX consent_begun ON ladm.consent USING btree (begin_dealing);
CREATE INDEX consent_ended ON ladm.consent USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX corporation_member_begun ON ladm.corporation_member USING btree (begin_dealing);
CREATE INDEX corporation_member_corporation ON ladm.corporation_member USING btree (corporation_id);
CREATE INDEX corporation_member_ended ON ladm.corporation_member USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX effect_begun ON ladm.effect USING btree (begin_dealing);
CREATE INDEX effect_ended ON ladm.effect USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_baunit_begun ON ladm.la_baunit USING btree (begin_dealing);
CREATE UNIQUE INDEX la_baunit_current ON ladm.la_baunit USING btree (lookup_key) WHERE (end_dealing IS NULL);
CREATE INDEX la_baunit_ended ON ladm.la_baunit USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_baunit_past ON ladm.la_baunit USING btree (lookup_key) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_baunit_plan ON ladm.la_baunit USING btree (plan_id);
CREATE INDEX la_party_begun ON ladm.la_party USING btree (begin_dealing);
CREATE UNIQUE INDEX la_party_current ON ladm.la_party USING btree (id) WHERE (end_dealing IS NULL);
CREATE INDEX la_party_ended ON ladm.la_party USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE UNIQUE INDEX la_party_external_id ON ladm.la_party USING btree (external_id) WHERE ((end_dealing IS NULL) AND (external_id IS NOT NULL));
CREATE INDEX la_party_key ON ladm.la_party USING btree (ladm.party_key(lookup_key));
CREATE INDEX la_party_member_begun ON ladm.la_party_member USING btree (begin_dealing);
CREATE INDEX la_party_member_ended ON ladm.la_party_member USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_party_member_party ON ladm.la_party_member USING btree (party_id);
CREATE INDEX la_required_relationship_baunit_begun ON ladm.la_required_relationship_baunit USING btree (begin_dealing);
CREATE INDEX la_required_relationship_baunit_ended ON ladm.la_required_relationship_baunit USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_required_relationship_baunit_related ON ladm.la_required_relationship_baunit USING btree (related_id);
CREATE INDEX la_rrr_begun ON ladm.la_rrr USING btree (begin_dealing);
CREATE INDEX la_rrr_ended ON ladm.la_rrr USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_rrr_id ON ladm.la_rrr USING btree (id, begin_dealing) WHERE (type <> 'ownership'::text);
CREATE UNIQUE INDEX la_rrr_owner ON ladm.la_rrr USING btree (unit_id, party_id) WHERE ((end_dealing IS NULL) AND (type = 'ownership'::text));
CREATE INDEX la_rrr_party ON ladm.la_rrr USING btree (party_id);
CREATE INDEX la_source_begun ON ladm.la_source USING btree (begin_dealing);
CREATE INDEX la_source_ended ON ladm.la_source USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_spatial_unit_begun ON ladm.la_spatial_unit USING btree (begin_dealing);
CREATE INDEX la_spatial_unit_current ON ladm.la_spatial_unit USING gist (footprint) WHERE (end_dealing IS NULL);
CREATE INDEX la_spatial_unit_ended ON ladm.la_spatial_unit USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_spatial_unit_group_begun ON ladm.la_spatial_unit_group USING btree (begin_dealing);
CREATE INDEX la_spatial_unit_group_ended ON ladm.la_spatial_unit_group USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_spatial_unit_past ON ladm.la_spatial_unit USING gist (footprint) WHERE (end_dealing IS NOT NULL);
CREATE INDEX la_spatial_unit_unit ON ladm.la_spatial_unit USING btree (unit_id);
CREATE INDEX lineage_begun ON ladm.lineage USING btree (begin_dealing);
CREATE INDEX lineage_ended ON ladm.lineage USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX lineage_parent ON ladm.lineage USING btree (parent_id);
CREATE INDEX observation_begun ON ladm.observation USING btree (begin_dealing);
CREATE INDEX observation_ended ON ladm.observation USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX party_end_begun ON ladm.party_end USING btree (begin_dealing);
CREATE UNIQUE INDEX party_end_current ON ladm.party_end USING btree (party_id) WHERE (end_dealing IS NULL);
CREATE INDEX party_end_ended ON ladm.party_end USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX party_end_merged_into ON ladm.party_end USING btree (merged_into) WHERE (merged_into IS NOT NULL);
CREATE INDEX plan_begun ON ladm.plan USING btree (begin_dealing);
CREATE UNIQUE INDEX plan_current ON ladm.plan USING btree (lookup_key) WHERE (end_dealing IS NULL);
CREATE INDEX plan_ended ON ladm.plan USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX portion_begun ON ladm.portion USING btree (begin_dealing);
CREATE INDEX portion_ended ON ladm.portion USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX setting_begun ON ladm.setting USING btree (begin_dealing);
CREATE UNIQUE INDEX setting_current ON ladm.setting USING btree ((true)) WHERE (end_dealing IS NULL);
CREATE INDEX setting_ended ON ladm.setting USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX survey_begun ON ladm.survey USING btree (begin_dealing);
CREATE INDEX survey_ended ON ladm.survey USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX survey_point_begun ON ladm.survey_point USING btree (begin_dealing);
CREATE INDEX survey_point_ended ON ladm.survey_point USING btree (end_dealing) WHERE (end_dealing IS NOT NULL);
CREATE INDEX credential_account ON office.credential USING btree (account);
CREATE INDEX lodgement_job ON office.lodgement USING btree (job_asked_at) WHERE (job IS NOT NULL);
CREATE INDEX lodgement_state ON office.lodgement USING btree (state, lodged_at);
CREATE INDEX lodgement_surveyor ON office.lodgement USING btree (surveyor);
CREATE TRIGGER guard_program BEFORE INSERT ON internal.open_dealing FOR EACH STATEMENT WHEN ((CURRENT_USER = 'registry_dealings'::name)) EXECUTE FUNCTION internal.guard_program();
CREATE TRIGGER refuse_removal BEFORE DELETE OR UPDATE OR TRUNCATE ON internal.source_file FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE CONSTRAINT TRIGGER seal AFTER INSERT ON internal.open_dealing DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION internal.seal();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.adjacency REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('spatial_unit_id la_spatial_unit.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.baunit_detail REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.boundary_element REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('spatial_unit_id la_spatial_unit.id', 'face_id la_boundary_face.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.building_element REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('plan_id plan.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.consent REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('party_id la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.corporation_member REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id', 'corporation_id la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.effect REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('party_id la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_baunit REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('class la_baunit_type.code', 'level la_level.code');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_boundary_face REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_boundary_face_string REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_party REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_party_member REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('group_id la_party.id', 'party_id la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_point REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_required_relationship_baunit REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id', 'type la_relationship_type.code', 'related_id la_baunit.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_rrr REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id', 'type la_rrr_type.code', 'party_id la_party.id', 'covered_party_id la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_source REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_spatial_unit REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id', 'type la_spatial_unit_type.code', 'level la_level.code');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.la_spatial_unit_group REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('plan_id plan.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.lineage REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('child_id la_baunit.id', 'parent_id la_baunit.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.observation REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('plan_id plan.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.party_end REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('party_id la_party.id', 'merged_into la_party.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.plan REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.portion REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('unit_id la_baunit.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.setting REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert();
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.survey REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('plan_id plan.id');
CREATE TRIGGER guard_insert AFTER INSERT ON ladm.survey_point REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_insert('plan_id plan.id');
CREATE TRIGGER guard_srid AFTER INSERT ON ladm.la_spatial_unit REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION internal.guard_srid();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.adjacency FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.baunit_detail FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.boundary_element FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.building_element FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.consent FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.corporation_member FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.effect FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_baunit FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_boundary_face FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_boundary_face_string FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_party FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_party_member FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_point FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_required_relationship_baunit FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_rrr FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_source FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_spatial_unit FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.la_spatial_unit_group FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.lineage FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.observation FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.party_end FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.plan FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.portion FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.setting FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.survey FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER guard_update BEFORE UPDATE ON ladm.survey_point FOR EACH ROW EXECUTE FUNCTION internal.guard_update();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.adjacency FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.baunit_detail FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.boundary_element FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.building_element FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.consent FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.corporation_member FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR UPDATE OR TRUNCATE ON ladm.dealing FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.effect FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_baunit FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_boundary_face FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_boundary_face_string FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_party FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_party_member FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_point FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_required_relationship_baunit FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_rrr FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_source FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_spatial_unit FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.la_spatial_unit_group FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.lineage FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.observation FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.party_end FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.plan FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.portion FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.setting FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.survey FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ladm.survey_point FOR EACH STATEMENT EXECUTE FUNCTION internal.refuse_removal();
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_corrects_fkey FOREIGN KEY (corrects) REFERENCES ladm.dealing(id);
ALTER TABLE ONLY ladm.dealing
    ADD CONSTRAINT dealing_kind_fkey FOREIGN KEY (kind) REFERENCES ladm.dealing_type(code);
ALTER TABLE ONLY ladm.la_party
    ADD CONSTRAINT la_party_type_fkey FOREIGN KEY (type) REFERENCES ladm.la_party_type(code);
ALTER TABLE ONLY ladm.la_source
    ADD CONSTRAINT la_source_type_fkey FOREIGN KEY (type) REFERENCES ladm.la_source_type(code);
ALTER TABLE ONLY office.credential
    ADD CONSTRAINT credential_account_fkey FOREIGN KEY (account) REFERENCES office.account(name);
GRANT USAGE ON SCHEMA internal TO registry_dealings;
GRANT USAGE ON SCHEMA ladm TO registry_dealings;
GRANT USAGE ON SCHEMA ladm TO registry_reporting;
GRANT USAGE ON SCHEMA ladm TO registry_office;
GRANT USAGE ON SCHEMA office TO registry_office;
GRANT USAGE ON SCHEMA report TO registry_dealings;
GRANT USAGE ON SCHEMA report TO registry_reporting;
GRANT SELECT ON TABLE ladm.dealing TO registry_dealings;
GRANT SELECT ON TABLE ladm.dealing TO registry_reporting;
GRANT SELECT ON TABLE ladm.dealing TO registry_office;
GRANT USAGE ON SEQUENCE ladm.ids TO registry_dealings;
GRANT SELECT,INSERT ON TABLE internal.open_dealing TO registry_dealings;
GRANT SELECT ON TABLE internal.correction TO registry_dealings;
REVOKE ALL ON FUNCTION internal.run_query(statement text) FROM PUBLIC;
REVOKE ALL ON FUNCTION internal.seal() FROM PUBLIC;
GRANT SELECT,INSERT ON TABLE ladm.la_baunit TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_baunit TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_baunit TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_party TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_party TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_party TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_rrr TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_rrr TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_rrr TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.corporation_member TO registry_dealings;
GRANT SELECT ON TABLE ladm.corporation_member TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.corporation_member TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_party_member TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_party_member TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_party_member TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_spatial_unit TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_spatial_unit TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_spatial_unit TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.baunit_detail TO registry_dealings;
GRANT SELECT ON TABLE ladm.baunit_detail TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.baunit_detail TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_baunit_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_baunit_type TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_level TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_level TO registry_reporting;
GRANT SELECT ON TABLE report.unit TO registry_dealings;
GRANT SELECT ON TABLE report.unit TO registry_reporting;
GRANT SELECT,INSERT ON TABLE ladm.portion TO registry_dealings;
GRANT SELECT ON TABLE ladm.portion TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.portion TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.party_end TO registry_dealings;
GRANT SELECT ON TABLE ladm.party_end TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.party_end TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.plan TO registry_dealings;
GRANT SELECT ON TABLE ladm.plan TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.plan TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.setting TO registry_dealings;
GRANT SELECT ON TABLE ladm.setting TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.setting TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_source TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_source TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_source TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.effect TO registry_dealings;
GRANT SELECT ON TABLE ladm.effect TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.effect TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_required_relationship_baunit TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_required_relationship_baunit TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_required_relationship_baunit TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_rrr_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_rrr_type TO registry_reporting;
GRANT SELECT,INSERT ON TABLE ladm.lineage TO registry_dealings;
GRANT SELECT ON TABLE ladm.lineage TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.lineage TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.adjacency TO registry_dealings;
GRANT SELECT ON TABLE ladm.adjacency TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.adjacency TO registry_dealings;
GRANT SELECT ON TABLE ladm.contact TO registry_dealings;
GRANT SELECT ON TABLE ladm.contact TO registry_reporting;
GRANT SELECT,INSERT ON TABLE ladm.boundary_element TO registry_dealings;
GRANT SELECT ON TABLE ladm.boundary_element TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.boundary_element TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.building_element TO registry_dealings;
GRANT SELECT ON TABLE ladm.building_element TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.building_element TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.consent TO registry_dealings;
GRANT SELECT ON TABLE ladm.consent TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.consent TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_spatial_unit_group TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_spatial_unit_group TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_spatial_unit_group TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.observation TO registry_dealings;
GRANT SELECT ON TABLE ladm.observation TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.observation TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.survey TO registry_dealings;
GRANT SELECT ON TABLE ladm.survey TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.survey TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.survey_point TO registry_dealings;
GRANT SELECT ON TABLE ladm.survey_point TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.survey_point TO registry_dealings;
GRANT SELECT ON TABLE internal.hashed_row_v1 TO registry_dealings;
GRANT SELECT ON TABLE internal.hashed_row_v2 TO registry_dealings;
GRANT SELECT,INSERT ON TABLE internal.source_file TO registry_dealings;
GRANT SELECT ON TABLE internal.versioned_table TO registry_dealings;
GRANT SELECT ON TABLE internal.undone_table TO registry_dealings;
GRANT SELECT ON TABLE ladm.dealing_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.dealing_type TO registry_reporting;
GRANT SELECT ON TABLE ladm.dealing_unit TO registry_dealings;
GRANT SELECT ON TABLE ladm.dealing_unit TO registry_reporting;
GRANT SELECT ON TABLE ladm.face_side TO registry_dealings;
GRANT SELECT ON TABLE ladm.face_side TO registry_reporting;
GRANT SELECT ON TABLE ladm.face_string_side TO registry_dealings;
GRANT SELECT ON TABLE ladm.face_string_side TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_source_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_source_type TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_administrative_source TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_administrative_source TO registry_reporting;
GRANT SELECT,INSERT ON TABLE ladm.la_boundary_face TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_boundary_face TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_boundary_face TO registry_dealings;
GRANT SELECT,INSERT ON TABLE ladm.la_boundary_face_string TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_boundary_face_string TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_boundary_face_string TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_party_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_party_type TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_group_party TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_group_party TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_legal_space_building_unit TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_legal_space_building_unit TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_legal_space_utility_network TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_legal_space_utility_network TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_mortgage TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_mortgage TO registry_reporting;
GRANT SELECT,INSERT ON TABLE ladm.la_point TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_point TO registry_reporting;
GRANT UPDATE(end_dealing) ON TABLE ladm.la_point TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_relationship_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_relationship_type TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_responsibility TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_responsibility TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_restriction TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_restriction TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_right TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_right TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_spatial_source TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_spatial_source TO registry_reporting;
GRANT SELECT ON TABLE ladm.la_spatial_unit_type TO registry_dealings;
GRANT SELECT ON TABLE ladm.la_spatial_unit_type TO registry_reporting;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE office.account TO registry_office;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE office.credential TO registry_office;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE office.lodgement TO registry_office;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE office.password_attempt TO registry_office;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE office.protection_key TO registry_office;
GRANT SELECT ON TABLE report.beneficial_share TO registry_dealings;
GRANT SELECT ON TABLE report.beneficial_share TO registry_reporting;
GRANT SELECT ON TABLE report.boundary TO registry_dealings;
GRANT SELECT ON TABLE report.boundary TO registry_reporting;
GRANT SELECT ON TABLE report.consent TO registry_dealings;
GRANT SELECT ON TABLE report.consent TO registry_reporting;
GRANT SELECT ON TABLE report.corporation_roll TO registry_dealings;
GRANT SELECT ON TABLE report.corporation_roll TO registry_reporting;
GRANT SELECT ON TABLE report.dealing TO registry_dealings;
GRANT SELECT ON TABLE report.dealing TO registry_reporting;
GRANT SELECT ON TABLE report.effect TO registry_dealings;
GRANT SELECT ON TABLE report.effect TO registry_reporting;
GRANT SELECT ON TABLE report.ownership TO registry_dealings;
GRANT SELECT ON TABLE report.ownership TO registry_reporting;
GRANT SELECT ON TABLE report.element_owner TO registry_dealings;
GRANT SELECT ON TABLE report.element_owner TO registry_reporting;
GRANT SELECT ON TABLE report.encumbrance TO registry_dealings;
GRANT SELECT ON TABLE report.encumbrance TO registry_reporting;
GRANT SELECT ON TABLE report.layer_footprint TO registry_dealings;
GRANT SELECT ON TABLE report.layer_footprint TO registry_reporting;
GRANT SELECT ON TABLE report.layer_solid TO registry_dealings;
GRANT SELECT ON TABLE report.layer_solid TO registry_reporting;
GRANT SELECT ON TABLE report.lineage TO registry_dealings;
GRANT SELECT ON TABLE report.lineage TO registry_reporting;
GRANT SELECT ON TABLE report.neighbour TO registry_dealings;
GRANT SELECT ON TABLE report.neighbour TO registry_reporting;
GRANT SELECT ON TABLE report.part TO registry_dealings;
GRANT SELECT ON TABLE report.part TO registry_reporting;
GRANT SELECT ON TABLE report.party TO registry_dealings;
GRANT SELECT ON TABLE report.party TO registry_reporting;
GRANT SELECT ON TABLE report.party_total TO registry_dealings;
GRANT SELECT ON TABLE report.party_total TO registry_reporting;
GRANT SELECT ON TABLE report.plan_total TO registry_dealings;
GRANT SELECT ON TABLE report.plan_total TO registry_reporting;
GRANT SELECT ON TABLE report.portion TO registry_dealings;
GRANT SELECT ON TABLE report.portion TO registry_reporting;
GRANT SELECT ON TABLE report.relationship TO registry_dealings;
GRANT SELECT ON TABLE report.relationship TO registry_reporting;
GRANT SELECT ON TABLE report.settings TO registry_dealings;
GRANT SELECT ON TABLE report.settings TO registry_reporting;
