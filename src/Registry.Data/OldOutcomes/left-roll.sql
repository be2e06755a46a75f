-- A lot that took space from a member was not put on that roll, then or since.
select d.number, array[c.id], format('%s of %s', c.id, p.name)
from lodged d
join ladm.corporation_member m on m.end_dealing = d.id
join ladm.lineage l on l.parent_id = m.unit_id and l.begin_dealing = d.id
join ladm.la_baunit c on c.id = l.child_id and c.begin_dealing = d.id and c.class = 'lot'
join ladm.la_party p on p.id = m.corporation_id and p.end_dealing is null
where not exists (select from ladm.corporation_member n where n.unit_id = c.id and n.corporation_id = m.corporation_id)
