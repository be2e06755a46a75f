-- A plan gave lots or common property to a corporation of earlier plans, though it neither divides nor names a unit of theirs.
, tie as (
    select t.corporation_id, u.plan_id, t.begin_dealing
    from (
        select corporation_id, unit_id, begin_dealing from ladm.corporation_member
        union all
        select r.party_id, r.unit_id, r.begin_dealing
        from ladm.la_rrr r join ladm.la_party p on p.id = r.party_id and p.type = 'owners-corporation' and p.end_dealing is null
        where r.type = 'ownership'
    ) t
    join ladm.la_baunit u on u.id = t.unit_id and u.class in ('lot', 'common-property')
), joined as (
    select t.corporation_id, t.plan_id, min(d.number) as number, min(min(d.number)) over (partition by t.corporation_id) as first_number
    from tie t join lodged d on d.id = t.begin_dealing
    group by 1, 2
), related as (
    select l.begin_dealing, j.corporation_id
    from (select distinct l.begin_dealing, p.plan_id from ladm.lineage l join ladm.la_baunit p on p.id = l.parent_id) l
    join joined j using (plan_id)
    union
    select t.begin_dealing, t.corporation_id
    from tie t join ladm.plan p on p.begin_dealing = t.begin_dealing and p.id <> t.plan_id
)
select d.number, '{}'::text[], c.name
from joined j
join lodged d on d.number = j.number and j.number > j.first_number
join ladm.plan p on p.begin_dealing = d.id and p.id = j.plan_id
join ladm.la_party c on c.id = j.corporation_id and c.end_dealing is null
where not exists (select from related r where r.begin_dealing = d.id and r.corporation_id = j.corporation_id)
