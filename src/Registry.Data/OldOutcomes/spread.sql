-- A child took an encumbrance on the whole of itself that only some of its parents had.
, parents as (
    select l.begin_dealing, l.child_id, count(*) as total
    from ladm.lineage l join lodged d on d.id = l.begin_dealing
    group by 1, 2
    having count(*) > 1
), burden as not materialized (
    select unit_id, label, end_dealing, term_until from encumbrance
    union all
    select related_id, unit_id, end_dealing, null
    from ladm.la_required_relationship_baunit r
    where type = 'burdens' and not exists (select from ladm.la_spatial_unit s where s.unit_id = r.unit_id)
)
select d.number, array[p.child_id], b.label || ' on ' || p.child_id
from parents p
join lodged d on d.id = p.begin_dealing
join ladm.lineage l on l.child_id = p.child_id and l.begin_dealing = d.id
join burden b on b.unit_id = l.parent_id and b.end_dealing = d.id and (b.term_until < d.day) is not true
group by d.number, p.child_id, p.total, b.label
having count(*) < p.total
