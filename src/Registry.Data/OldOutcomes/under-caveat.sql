-- A new mortgage or lease, drawn or not, for somebody other than the holder of a caveat that the unit already had.
, granted as (
    select d.id, d.number, e.unit_id, e.label, e.party_id
    from lodged d
    join encumbrance e on e.begin_dealing = d.id and e.id > d.id and e.type in ('mortgage', 'lease')
    union all
    select d.id, d.number, b.related_id, 'lease ' || u.id, o.party_id
    from lodged d
    join ladm.la_baunit u on u.begin_dealing = d.id and u.class = 'lease'
    join ladm.la_required_relationship_baunit b on b.unit_id = u.id and b.type = 'burdens' and b.begin_dealing = d.id
    left join ladm.la_rrr o on o.unit_id = u.id and o.type = 'ownership' and o.begin_dealing = d.id
    where not exists (select from ladm.lineage l where l.child_id = u.id and l.begin_dealing = d.id)
)
select g.number, array[g.unit_id], format('%s on %s under %s', g.label, g.unit_id, c.label)
from granted g
join encumbrance c on c.unit_id = g.unit_id and c.type = 'caveat' and c.id < g.id and c.begun <= g.number and g.number < c.ended
where c.party_id is distinct from g.party_id
