-- The parties that a name, #ID or ext:EXTERNAL-ID stood for at a recorded time. Several may have one name.
-- A duplicate that had been merged stands for the party that it was merged into.
create function ladm.parties_called(written text, recorded timestamptz default null) returns table (id bigint) language sql stable
begin atomic
    select distinct coalesce(e.merged_into, p.id)
    from ladm.la_party p
    left join ladm.party_end e on e.party_id = p.id and ladm.in_force(e.begin_dealing, e.end_dealing, recorded, null)
    where ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null) and (
        ladm.party_key(p.lookup_key) = ladm.visible_text(upper(written))
        or p.id = substring(written from '^#(\d{1,18})$')::bigint
        or p.external_id = substring(written from '^ext:(.+)$') and p.external_id is not null);
end;
