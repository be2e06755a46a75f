-- A road, a reserve or common property inherited a mortgage or a lease from a parent of another class.
select e.number, array[e.unit_id], e.label || ' on ' || e.unit_id
from inherited e
join ladm.la_baunit u on u.id = e.unit_id and u.begin_dealing = e.begin_dealing and u.class in ('road', 'reserve', 'common-property')
where e.type in ('mortgage', 'lease') and (e.term_until < e.day) is not true and exists (
    select from ladm.lineage l
    join ladm.la_baunit p on p.id = l.parent_id and p.end_dealing = l.begin_dealing and p.class <> u.class
    join ladm.la_rrr r on r.unit_id = p.id and r.id = e.id and r.end_dealing = l.begin_dealing
    where l.child_id = u.id and l.begin_dealing = u.begin_dealing)
