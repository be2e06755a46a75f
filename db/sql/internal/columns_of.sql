-- The columns that a table of schema ladm has now.
create function internal.columns_of(table_name text) returns table (name text, type regtype) language sql stable
begin atomic
    select attname::text, atttypid::regtype
    from pg_attribute
    where attrelid = format('ladm.%I', table_name)::regclass and attnum > 0 and not attisdropped;
end;
