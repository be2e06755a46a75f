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
    plus_face_strings uuid[], -- The face strings that have it on their left. Each of these four is null rather than empty.
    minus_face_strings uuid[], -- Those that have it on their right.
    plus_faces uuid[], -- The faces that run anticlockwise as seen from outside it.
    minus_faces uuid[], -- Those that run clockwise.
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

-- Some parts that a dealing found to touch a part. They are of primary units on its level, and touch it whenever both are current.
-- The arrays run in step; ladm.contact gives them as rows.
create table ladm.adjacency (
    like internal.versioned_object including all,
    spatial_unit_id bigint not null, -- The part.
    other_ids bigint[] not null, -- The parts that touch it.
    beside_lengths double precision[] not null, -- Of the upright boundary that it shares with each, in plan.
    beside_areas double precision[], -- Of that boundary, or infinity if it is endless. Null if all are.
    above_areas double precision[], -- Of the boundary that has the other part above it. Null if all are zero.
    below_areas double precision[] -- Of the boundary that has the other part below it. Null if all are zero.
);
create index adjacency_part on ladm.adjacency (spatial_unit_id);

-- Each pair of touching parts, both ways round. The area of an endless boundary is null.
create view ladm.contact as
select a.spatial_unit_id, c.other_id, c.beside_length, nullif(c.beside_area, 'infinity') as beside_area,
    coalesce(c.above_area, 0) as above_area, coalesce(c.below_area, 0) as below_area
from ladm.adjacency a,
    unnest(a.other_ids, a.beside_lengths, a.beside_areas, a.above_areas, a.below_areas)
        c (other_id, beside_length, beside_area, above_area, below_area);
