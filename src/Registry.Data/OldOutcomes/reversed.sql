-- Several children each took both the burden and the benefit, so each is burdened for the sake of the others.
select e.number, array_agg(e.unit_id order by e.unit_id), e.label
from inherited e
where e.type in ('easement', 'covenant') and exists (
    select from ladm.la_rrr b where b.unit_id = e.unit_id and b.id = e.id and b.type = 'benefit' and b.begin_dealing = e.begin_dealing)
group by e.number, e.label
having count(*) > 1
