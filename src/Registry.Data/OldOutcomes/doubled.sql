-- A plan stated an encumbrance that its unit inherited anyway, with no term that contradicts it.
select a.number, array[a.unit_id], format('%s and %s on %s', a.label, b.label, a.unit_id)
from inherited a
join encumbrance b on b.unit_id = a.unit_id and b.begin_dealing = a.begin_dealing and b.id > b.begin_dealing and b.type = a.type
where b.party_id is not distinct from a.party_id
    and (b.amount is null or b.amount = a.amount)
    and (b.term_from is null or b.term_from = a.term_from)
    and (b.term_until is null or b.term_until = a.term_until)
    and (b.type = 'mortgage' or b.description is null or b.description = a.description)
    and (b.party_id is not null or b.description = a.description)
