-- The face strings that bound each version of a part. The side is plus if the part lies on the line's left.
create view ladm.face_string_side as
select s.begin_dealing, s.end_dealing, s.id as spatial_unit_id, s.unit_id, b.id as face_string_id, b.side
from ladm.la_spatial_unit s,
    lateral (select unnest(s.plus_face_strings), 'plus' union all select unnest(s.minus_face_strings), 'minus') b (id, side);

-- The faces that bound each version of a part. The side is plus if the face runs anticlockwise as seen from outside the part.
create view ladm.face_side as
select s.begin_dealing, s.end_dealing, s.id as spatial_unit_id, s.unit_id, b.id as face_id, b.side
from ladm.la_spatial_unit s,
    lateral (select unnest(s.plus_faces), 'plus' union all select unnest(s.minus_faces), 'minus') b (id, side);
