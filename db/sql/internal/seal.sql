-- Runs inside COMMIT: checks and hashes the transaction's dealings, and only then takes the one lock that all dealings share,
-- to number them. No client can hold that lock open, and numbers and times follow the order of commit.
create function internal.seal() returns trigger language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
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
