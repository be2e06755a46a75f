-- The parties that a name, #ID or ext:EXTERNAL-ID stood for at a recorded time. Several may have one name.
create function ladm.parties_called(written text, recorded timestamptz default null) returns table (id bigint) language sql stable
begin atomic
    select p.id
    from ladm.la_party p
    where ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null) and (
        p.lookup_key = upper(normalize(regexp_replace(trim(written), '\s+', ' ', 'g')))
        or p.id = substring(written from '^#(\d{1,18})$')::bigint
        or p.external_id = substring(written from '^ext:(.+)$') and p.external_id is not null);
end;
