-- Common property passed from a corporation that still had members to another corporation, other than by a transfer.
, handover as not materialized (
    select d.id, d.number, u.id as from_id, u.id as to_id
    from lodged d
    join ladm.la_rrr r on r.end_dealing = d.id and r.type = 'ownership'
    join ladm.la_baunit u on u.id = r.unit_id and u.class = 'common-property'
    where d.kind = 'incorporation'
    union all
    select d.id, d.number, u.id, l.child_id
    from lodged d
    join ladm.la_baunit u on u.end_dealing = d.id and u.class = 'common-property'
    join ladm.lineage l on l.parent_id = u.id and l.begin_dealing = d.id
)
select h.number, array[h.to_id], format('%s from %s', h.to_id, loser.name)
from handover h
join ladm.la_rrr lost on lost.unit_id = h.from_id and lost.type = 'ownership' and lost.end_dealing = h.id
join ladm.la_party loser on loser.id = lost.party_id and loser.end_dealing is null
join ladm.la_rrr won on won.unit_id = h.to_id and won.type = 'ownership' and won.begin_dealing = h.id and won.party_id <> lost.party_id
join ladm.la_party taker on taker.id = won.party_id and taker.end_dealing is null and taker.type = 'owners-corporation'
where exists (
    select from ladm.corporation_member m
    join ladm.dealing begun on begun.id = m.begin_dealing
    left join ladm.dealing ended on ended.id = m.end_dealing
    where m.corporation_id = loser.id and begun.number <= h.number and (ended.number <= h.number) is not true)
