-- Waits for a dealing that has its time but is not yet visible. After it, an answer about any moment already past is final.
create function ladm.await_commits() returns void language sql
begin atomic
    select pg_advisory_xact_lock_shared(19152, 1);
end;
