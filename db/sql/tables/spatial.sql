-- LA_SpatialUnit: one part of a unit's space. A prism loads from outline, lower and upper; any other from its solid or open_solid.
create table ladm.la_spatial_unit (
    like internal.versioned_object including all,
    id bigint not null, -- Stands for this shape for ever.
    unit_id text not null, -- The unit that it is part of.
    part integer not null, -- Its number in that unit, from 1.
    label text, -- Its own name, such as a room's.
    type text not null, -- A code of la_spatial_unit_type.
    level text not null, -- A code of la_level.
    dimension text not null check (dimension in ('2D', '3D')), -- 2D for a whole column. report.part tells which of those are liminal.
    connectivity text not null, -- How strongly it hangs together: C2 through faces, C1 through edges, C0 through nodes.
    area double precision not null, -- Of its footprint, in square metres, with arcs exact.
    volume double precision, -- In cubic metres. Null if it is open above or below.
    lower double precision, -- Its least height. Null if it is open below.
    upper double precision, -- Its greatest height. Null if it is open above.
    footprint geometry(MultiPolygon) not null, -- Its shadow in plan, with chords for arcs.
    solid geometry(PolyhedralSurfaceZ), -- Its faces, turned outward, if it is bounded.
    outline geometry(PolygonM), -- A prism's rings. M is the bulge of the side that leaves a corner: the tangent of a quarter of its sweep.
    open_solid geometry(PolyhedralSurfaceZ), -- The faces of an open part that is no prism. Z is infinite at the open ends.
    shell_sizes integer[], -- How many of the faces belong to each shell, the outer first. Null for a prism.
    primary key (id, begin_dealing),
    constraint la_spatial_unit_bounded check ((solid is not null) = (lower is not null and upper is not null)),
    constraint la_spatial_unit_shape check (num_nonnulls(outline, shell_sizes) = 1 and num_nonnulls(outline, solid, open_solid) > 0)
);
create index la_spatial_unit_unit on ladm.la_spatial_unit (unit_id);
create index la_spatial_unit_current on ladm.la_spatial_unit using gist (footprint) where end_dealing is null;
create index la_spatial_unit_past on ladm.la_spatial_unit using gist (footprint) where end_dealing is not null;

-- LA_SpatialUnitGroup: units that a plan shows together.
create table ladm.la_spatial_unit_group (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    position integer not null, -- Tells apart the groups of one plan. The first is the whole plan.
    name text not null, -- The plan's number, or the name of a storey or a zone.
    type text not null check (type in ('plan', 'storey', 'zone')), -- What sort of group it is.
    hierarchy_level integer not null, -- 1 for the whole plan, 2 for a group within it.
    unit_ids text[] not null, -- The units whose parts it holds.
    primary key (plan_id, position, begin_dealing)
);

-- Two parts of primary units on one level touch. That never changes, so it holds whenever both are current.
create table ladm.adjacency (
    like internal.versioned_object including all,
    spatial_unit_id bigint not null, -- One part.
    other_id bigint not null, -- The other. Each pair has one row.
    beside_area double precision, -- Of the upright boundary that they share. Null if it is endless.
    beside_length double precision not null, -- Of that boundary, in plan.
    above_area double precision not null, -- Of the boundary that has the other part above it.
    below_area double precision not null, -- Of the boundary that has the other part below it.
    primary key (spatial_unit_id, other_id)
);
create index adjacency_other on ladm.adjacency (other_id);
