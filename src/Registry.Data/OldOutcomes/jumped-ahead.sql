-- A mortgage came ahead of an earlier one on land where it had not been ahead: on the same unit, or on a parent.
, pair as (
    select d.id as dealing_id, d.number, a.unit_id, a.id as ahead_id, a.label as ahead, b.id as behind_id, b.label as behind
    from lodged d
    join interest a on a.begin_dealing = d.id and a.type = 'mortgage'
    join interest b on b.unit_id = a.unit_id and b.rank > a.rank and b.id < d.id and b.begun <= d.number and d.number < b.ended
)
select p.number, array[p.unit_id], format('%s ahead of %s on %s', p.ahead, p.behind, p.unit_id)
from pair p
where p.ahead_id > p.dealing_id or exists (
    select from ladm.lineage l
    join ladm.la_rrr b on b.unit_id = l.parent_id and b.id = p.behind_id and b.end_dealing = p.dealing_id
    where l.child_id = p.unit_id and l.begin_dealing = p.dealing_id and not exists (
        select from ladm.la_rrr a where a.unit_id = b.unit_id and a.id = p.ahead_id and a.end_dealing = p.dealing_id and a.rank < b.rank))
