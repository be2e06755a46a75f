-- A group's members, each with any members of its own, as show gives them. Null for a party that has none.
create function ladm.members_json(party bigint, recorded timestamptz) returns json language plpgsql stable as $$
begin
    return (
        select json_agg(
            json_build_object(
                'party', p.name, 'party_id', p.id, 'share', m.share_numerator || '/' || m.share_denominator,
                'members', case when p.type = 'group' then ladm.members_json(p.id, recorded) end)
            order by p.name, p.id)
        from ladm.la_party_member m
        join ladm.la_party p on p.id = m.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, recorded, null)
        where m.group_id = party and ladm.in_force(m.begin_dealing, m.end_dealing, recorded, null));
end $$;
