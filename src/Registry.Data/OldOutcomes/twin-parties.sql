-- A party whose name looks the same as an earlier party's but was filed apart, with no external ids to say that they are two.
, filed as (
    select p.id, p.lookup_key, p.external_id, min(p.id) over (partition by ladm.party_key(p.lookup_key)) as first_id
    from ladm.la_party p
    where p.end_dealing is null
)
select d.number, '{}'::text[], format('#%s and #%s, %s', first.id, twin.id, ladm.visible_text(first.name))
from filed twin
join ladm.la_party first on first.id = twin.first_id and first.end_dealing is null and first.lookup_key <> twin.lookup_key
join ladm.la_party named on named.id = twin.id and named.lookup_key = twin.lookup_key
join old d on d.id = named.begin_dealing
where (twin.external_id is null or first.external_id is null)
    and not exists (select from ladm.party_end e where e.party_id in (first.id, twin.id) and e.end_dealing is null)
