-- report.party at a past time. A party has no legal date of its own, so the effective time counts only for its state.
create function report.party_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (party_id bigint, party text, type text, external_id text, members text, state text, merged_into bigint)
language sql stable
begin atomic
    select p.id, p.name, p.type, p.external_id, (
        select string_agg(q.name || coalesce(' ' || m.share_numerator || '/' || m.share_denominator, ''), '; ' order by q.name, q.id)
        from ladm.la_party_member m
        join ladm.la_party q on q.id = m.party_id and ladm.in_force(q.begin_dealing, q.end_dealing, recorded, null)
        where m.group_id = p.id and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null)),
        case when e.party_id is null then 'current' when e.merged_into is null then 'dead' else 'merged' end, e.merged_into
    from ladm.la_party p
    left join ladm.party_end e on e.party_id = p.id and ladm.row_in_force(e, recorded, effective)
    where ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null);
end;

-- Every party, with a group's members. Its state is current, dead or merged.
create view report.party as select * from report.party_as_of();
