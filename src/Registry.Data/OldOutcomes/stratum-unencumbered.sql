-- The base unit had an encumbrance, perhaps a caveat, that the stratum did not take.
select c.number, array[c.stratum_id, c.base_id], format('%s out of %s without %s', c.stratum_id, c.base_id, e.label)
from cut c
join encumbrance e on e.unit_id = c.base_id and e.begun < c.number and c.number <= e.ended and (e.term_until < c.day) is not true
where not exists (select from ladm.la_rrr r where r.unit_id = c.stratum_id and r.id = e.id and r.begin_dealing = c.dealing_id)
