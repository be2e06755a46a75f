-- A quick ANALYZE for the end of a great dealing. Until autovacuum came by, small dealings would otherwise read whole tables.
create procedure internal.renew_statistics() language plpgsql security definer
set search_path = pg_catalog, pg_temp set default_statistics_target = 10 as $$
begin
    execute 'analyze (skip_locked) ' || (select string_agg(format('ladm.%I', name), ', ') from internal.versioned_table);
end $$;
