-- The faces and face strings of current primary units, with the unit on each side. A null side is the rest of the world,
-- or a neighbour whose boundary there has other nodes.
create view report.boundary as
select b.kind, b.id, u.level,
    min(b.unit_id) filter (where b.side = 'plus') as plus_unit_id,
    min(b.unit_id) filter (where b.side = 'minus') as minus_unit_id
from (
    select 'face' as kind, face_id as id, unit_id, side from ladm.face_side where end_dealing is null
    union all
    select 'face-string', face_string_id, unit_id, side from ladm.face_string_side where end_dealing is null
) b
join report.unit u on u.unit_id = b.unit_id and u.is_primary
group by b.kind, b.id, u.level;
