-- A release that named a drawn lease ended its sublease, and the drawn lease is still there.
select d.number, array[e.unit_id], e.label || ' of ' || e.unit_id
from lodged d
join encumbrance e on e.end_dealing = d.id and e.type = 'lease'
join ladm.la_baunit u on u.id = e.unit_id and u.class = 'lease' and u.end_dealing is null
where d.kind = 'release'
