-- A wall or a slab of the building that a plan divides. It is kept to be shown, and owns no space.
create table ladm.building_element (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    global_id text not null, -- Its IFC GlobalId.
    kind text not null, -- Such as IfcWall.
    name text, -- Its name in the file.
    body geometry(PolyhedralSurfaceZ) not null, -- A light mesh, which no rule has checked.
    primary key (plan_id, global_id, begin_dealing)
);

-- Where a part ends in relation to a building element. One face can run along several.
create table ladm.boundary_element (
    like internal.versioned_object including all,
    spatial_unit_id bigint not null, -- The part.
    face_id uuid, -- Its face. Null for an element that stands within the part.
    global_id text, -- The element, of the part's own plan. Null for a virtual boundary.
    position text not null check (position in ('virtual', 'interior', 'median', 'exterior', 'within')) -- Where in the element it ends.
);
create index boundary_element_part on ladm.boundary_element (spatial_unit_id);
create index boundary_element_element on ladm.boundary_element (global_id);
