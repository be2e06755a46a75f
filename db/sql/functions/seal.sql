-- Runs inside COMMIT: checks and hashes the transaction's dealings, and only then takes the one lock that all dealings share,
-- to number them. No client can hold that lock open, and numbers and times follow the order of commit.
create function internal.seal() returns trigger language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    opened internal.open_dealing;
    sealed ladm.dealing;
    previous ladm.dealing;
    contents bytea[];
    moment timestamptz;
    place integer := 0;
begin
    for opened in select * from internal.open_dealing order by id loop
        call internal.check_shares(opened);
        contents := contents || internal.content_hash(opened.id);
    end loop;
    if contents is null then
        return null; -- An earlier firing sealed the whole batch.
    end if;

    perform pg_advisory_xact_lock(19152, 1);
    select * into previous from ladm.dealing order by number desc limit 1;
    moment := greatest(clock_timestamp(), previous.recorded_at + interval '1 microsecond');

    for opened in select * from internal.open_dealing order by id loop
        place := place + 1;
        sealed := row(
            opened.id, coalesce(previous.number, 0) + 1, opened.kind, opened.summary, opened.lodged_by, opened.reason,
            moment, coalesce(opened.effective_at, moment), opened.settings, opened.corrects, opened.request_key, opened.request_hash,
            contents[place], null::bytea);
        sealed.hash := internal.chain_hash(previous.hash, sealed);
        insert into ladm.dealing values (sealed.*);
        previous := sealed;
    end loop;
    delete from internal.open_dealing;
    return null;
end $$;

create constraint trigger seal after insert on internal.open_dealing initially deferred for each row execute function internal.seal();

-- Waits for a dealing that has its time but is not yet visible. After it, an answer about any moment already past is final.
create function ladm.await_commits() returns void language sql
begin atomic
    select pg_advisory_xact_lock_shared(19152, 1);
end;
