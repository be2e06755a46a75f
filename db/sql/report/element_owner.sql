-- Who owns a wall or a slab: each current unit that ends in it or holds it, with its owners. A unit has none of the element
-- at position interior, a part of its thickness at median, and all of it at exterior or within.
-- The position is the one that the element's own plan recorded. For any other unit, such as a remainder, it follows from the shapes.
create view report.element_owner as
select distinct e.plan_id as plan, e.global_id, e.kind, e.name, holder.unit_id, holder.position, o.party, o.share
from ladm.building_element e
cross join lateral (
    with own_part as (
        select s.id, s.unit_id
        from ladm.la_spatial_unit s
        join ladm.la_baunit u on u.id = s.unit_id and u.end_dealing is null and u.plan_id = e.plan_id
        where s.end_dealing is null and s.footprint && st_expand(e.body, 0.01)
            and exists (select from ladm.boundary_element b where b.spatial_unit_id = s.id)
    )
    select s.unit_id, b.position
    from ladm.boundary_element b
    join ladm.la_spatial_unit s on s.id = b.spatial_unit_id and s.end_dealing is null
    join ladm.la_baunit u on u.id = s.unit_id and u.end_dealing is null and u.plan_id = e.plan_id
    where b.global_id = e.global_id
    union all
    select * from ladm.element_holders(e.body, array(select id from own_part))
) holder
left join lateral (select party, share from report.ownership o where o.unit_id = holder.unit_id offset 0) o on true
where e.end_dealing is null;
