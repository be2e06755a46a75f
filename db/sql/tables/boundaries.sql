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

-- A face string bounds a part, for as long as that part is current.
create table ladm.face_string_side (
    like internal.versioned_object including all,
    spatial_unit_id bigint not null, -- The part.
    face_string_id uuid not null, -- The face string.
    side text not null check (side in ('plus', 'minus')) -- Plus if the part lies on the line's left.
);
create index face_string_side_part on ladm.face_string_side (spatial_unit_id);
create index face_string_side_face_string on ladm.face_string_side (face_string_id);

-- A face bounds a part, for as long as that part is current.
create table ladm.face_side (
    like internal.versioned_object including all,
    spatial_unit_id bigint not null, -- The part.
    face_id uuid not null, -- The face.
    side text not null check (side in ('plus', 'minus')) -- Plus if the face runs anticlockwise as seen from outside the part.
);
create index face_side_part on ladm.face_side (spatial_unit_id);
create index face_side_face on ladm.face_side (face_id);
