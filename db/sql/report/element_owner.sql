-- Who owns a wall or a slab: each current unit that ends in it or holds it, with its owners. A unit has none of the element
-- at position interior, half of its thickness at median, and all of it at exterior or within.
create view report.element_owner as
select distinct e.plan_id as plan, e.global_id, e.kind, e.name, s.unit_id, b.position, o.party, o.share
from ladm.boundary_element b
join ladm.la_spatial_unit s on s.id = b.spatial_unit_id and s.end_dealing is null
join report.unit u on u.unit_id = s.unit_id
join ladm.building_element e on e.plan_id = u.plan and e.global_id = b.global_id and e.end_dealing is null
left join report.ownership o on o.unit_id = s.unit_id;
