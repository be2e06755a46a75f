-- A quick ANALYZE after a dealing with many rows. Without it, later dealings would scan whole tables until autovacuum ran.
create procedure internal.renew_statistics() language plpgsql security definer
set search_path = pg_catalog, pg_temp set default_statistics_target = 10 as $$
begin
    execute 'analyze (skip_locked) ' || (select string_agg(format('ladm.%I', name), ', ') from internal.versioned_table);
end $$;
