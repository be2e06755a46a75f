-- All that a party holds, itself or through a group. The party is a name, #ID or ext:EXTERNAL-ID; a name may match several.
create function report.portfolio(holder text, recorded timestamptz default null, effective timestamptz default null)
returns table (
    party_id bigint, unit_id text, interest text, share text, through text, class text, area double precision, volume double precision)
language sql stable
begin atomic
    with recursive holding (party_id, holder_id) as (
        select p.id, p.id from ladm.parties_called(holder, recorded) p
        union
        select h.party_id, m.group_id
        from holding h
        join ladm.la_party_member m on m.party_id = h.holder_id and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null)
    )
    select h.party_id, r.unit_id, r.type, r.share_numerator || '/' || r.share_denominator,
        (select p.party from report.party_as_of(recorded) p where p.party_id = h.holder_id and h.holder_id <> h.party_id),
        u.class, u.area, u.volume
    from holding h
    join ladm.la_rrr r on r.party_id = h.holder_id and ladm.row_in_force(r, recorded, effective)
    join ladm.la_baunit u on u.id = r.unit_id and ladm.row_in_force(u, recorded, effective);
end;
