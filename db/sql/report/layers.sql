-- For a GIS: the footprint of each part of a current unit. The key is id.
create view report.layer_footprint as
select s.id, s.unit_id, s.part, u.class, u.is_primary, s.level, s.lower, s.upper, s.area, s.volume,
    (select string_agg(o.party || ' ' || o.share, '; ' order by o.party) from report.ownership o where o.unit_id = s.unit_id) as owners,
    s.footprint as geom
from ladm.la_spatial_unit s
join report.unit u on u.unit_id = s.unit_id
where s.end_dealing is null;

-- For a GIS: the solid of each bounded part of a current unit. The key is id.
create view report.layer_solid as
select f.id, f.unit_id, f.part, f.class, f.is_primary, f.level, f.lower, f.upper, f.area, f.volume, f.owners, s.solid as geom
from report.layer_footprint f
join ladm.la_spatial_unit s on s.id = f.id and s.end_dealing is null
where s.solid is not null;
