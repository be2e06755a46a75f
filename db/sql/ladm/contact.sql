-- Each pair of touching parts, both ways round. The area of an endless boundary is null.
create view ladm.contact as
select a.spatial_unit_id, c.other_id, c.beside_length, nullif(c.beside_area, 'infinity') as beside_area,
    coalesce(c.above_area, 0) as above_area, coalesce(c.below_area, 0) as below_area
from ladm.adjacency a,
    unnest(a.other_ids, a.beside_lengths, a.beside_areas, a.above_areas, a.below_areas)
        c (other_id, beside_length, beside_area, above_area, below_area);
