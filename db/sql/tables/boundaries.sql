-- LA_Point: a corner of a boundary. Like faces and face strings it is never ended, for any later part may use it again.
create table ladm.la_point (
    like internal.versioned_object including all,
    id uuid primary key, -- Made from its position.
    location geometry not null -- A POINT, or a POINT Z where it has a height.
);

-- LA_BoundaryFaceString: a line that stands for an upright face without top or bottom.
create table ladm.la_boundary_face_string (
    like internal.versioned_object including all,
    id uuid primary key, -- Made from its geometry, so parts on the same nodes share the row.
    geometry geometry not null, -- A LINESTRING of two points or a CIRCULARSTRING of three, from the lesser end.
    point_ids uuid[] not null -- The points at its start and its end.
);

-- LA_BoundaryFace: a flat piece of boundary.
create table ladm.la_boundary_face (
    like internal.versioned_object including all,
    id uuid primary key, -- Made from its geometry, so parts on the same nodes share the row.
    geometry geometry(PolygonZ) not null, -- Z is infinite where the face is open above or below.
    point_ids uuid[] not null -- The points at its nodes of finite height, in order.
);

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
