reset role;

create extension if not exists postgis schema public;

-- The register, after ISO 19152. Only dealings write it.
create schema ladm authorization registry_migration;

-- The views and functions that reports may rely on.
create schema report authorization registry_migration;

-- Guards, lodged files and whatever else the reporting role must not see.
create schema internal authorization registry_migration;

grant select on public.schema_version to registry_dealings, registry_reporting;

set local role registry_migration;

-- LA_Level: sets of primary units that never overlap each other. Not storeys.
create table ladm.la_level (
    code text primary key, -- The level's name.
    priority integer not null unique, -- Where levels share space, the greater priority has it.
    description text not null -- What the level holds.
);
insert into ladm.la_level values
    ('base', 0, 'The partition of the land and of what is above and below it'),
    ('stratum', 1, 'Volumes that cut through the base units which they affect');

-- LA_BAUnitType: what a unit is for.
create table ladm.la_baunit_type (
    code text primary key, -- The class of unit.
    is_primary boolean not null -- Whether it owns its space. A secondary unit floats over anything.
);
insert into ladm.la_baunit_type values
    ('lot', true), ('common-property', true), ('road', true), ('reserve', true),
    ('easement', false), ('restriction', false), ('depth-limitation', false), ('lease', false);

-- The subclasses of LA_SpatialUnit.
create table ladm.la_spatial_unit_type (
    code text primary key -- The kind of part.
);
insert into ladm.la_spatial_unit_type values ('parcel'), ('building-unit'), ('utility-network');

-- LA_PartyType and LA_GroupPartyType.
create table ladm.la_party_type (
    code text primary key, -- The type of party.
    is_group boolean not null -- Whether it has members.
);
insert into ladm.la_party_type values
    ('unstated', false), ('person', false), ('organisation', false), ('group', true), ('owners-corporation', true);

-- LA_RightType, LA_RestrictionType and LA_ResponsibilityType.
create table ladm.la_rrr_type (
    code text primary key, -- The type.
    kind text not null check (kind in ('right', 'restriction', 'responsibility')), -- Which subclass of LA_RRR it is.
    is_encumbrance boolean not null -- Whether it weighs on the unit's owners.
);
insert into ladm.la_rrr_type values
    ('ownership', 'right', false), ('benefit', 'right', false), ('lease', 'right', true),
    ('mortgage', 'restriction', true), ('caveat', 'restriction', true), ('easement', 'restriction', true),
    ('covenant', 'restriction', true), ('responsibility', 'responsibility', true);

-- The ways in which one unit bears on another.
create table ladm.la_relationship_type (
    code text primary key, -- The verb.
    description text not null -- What it means.
);
insert into ladm.la_relationship_type values
    ('burdens', 'A secondary unit weighs on a primary unit'),
    ('benefits', 'A secondary unit exists for the sake of a primary unit'),
    ('affects', 'A stratum cuts through a base unit');

-- LA_AdministrativeSourceType and LA_SpatialSourceType.
create table ladm.la_source_type (
    code text primary key, -- The type of document.
    is_spatial boolean not null -- Whether it defines boundaries.
);
insert into ladm.la_source_type values
    ('instrument', false), ('json-fg', true), ('city-json', true), ('land-xml', true), ('ifc', true),
    ('shapefile', true), ('geo-package', true);

-- The kinds of change to the register.
create table ladm.dealing_type (
    code text primary key -- The kind of dealing.
);
insert into ladm.dealing_type values
    ('settings'), ('plan'), ('split'), ('merge'), ('transfer'), ('mortgage'), ('discharge'), ('caveat'), ('withdrawal'), ('lease'),
    ('easement'), ('covenant'), ('responsibility'), ('release'), ('incorporation'), ('import'), ('description'), ('party'), ('correction');

-- The ids of dealings, parties, rights and spatial units. They have gaps.
create sequence ladm.ids;

-- One committed change to the register. Its two times are those of every version that it began or ended.
create table ladm.dealing (
    id bigint primary key, -- What versions refer to. It is given before the commit, so it says nothing about order.
    number bigint not null unique, -- Counts from 1 in the order of commit, without gaps.
    kind text not null references ladm.dealing_type, -- What sort of change it is.
    summary text not null, -- The change in a sentence.
    lodged_by text not null, -- Who lodged it.
    reason text, -- Why.
    recorded_at timestamptz not null, -- When it was committed. It never falls as numbers rise.
    effective_at timestamptz not null check (effective_at <= recorded_at), -- When it took legal effect.
    settings jsonb not null, -- The tolerances and options that it was judged by.
    corrects bigint unique references ladm.dealing, -- The id of the dealing that it undoes.
    request_key text unique, -- The lodger's key, which stops it from being applied twice.
    request_hash bytea, -- SHA-256 of what was asked under that key.
    content_hash bytea not null, -- SHA-256 of the rows that it began and ended.
    hash bytea not null -- SHA-256 of the previous dealing's hash and of every other column here.
);

-- A dealing in progress. Its commit moves the row to ladm.dealing, so no transaction sees any but its own.
create table internal.open_dealing (
    id bigint primary key default nextval('ladm.ids'), -- As in ladm.dealing.
    kind text not null, -- As in ladm.dealing.
    summary text not null, -- As in ladm.dealing.
    lodged_by text not null, -- As in ladm.dealing.
    reason text, -- As in ladm.dealing.
    effective_at timestamptz, -- Null for the moment of commit.
    settings jsonb not null, -- As in ladm.dealing.
    corrects bigint, -- As in ladm.dealing.
    request_key text, -- As in ladm.dealing.
    request_hash bytea -- As in ladm.dealing.
);

-- VersionedObject: the columns that every table of versions starts with. It has no rows.
create table internal.versioned_object (
    begin_dealing bigint not null,
    end_dealing bigint
);
-- Stated at once, so that the tables below copy them.
comment on column internal.versioned_object.begin_dealing is 'The id of the dealing that began this version.';
comment on column internal.versioned_object.end_dealing is
    'The id of the dealing that ended it, or null while it is current. Nothing else ever changes.';

-- The tables that hold versions.
create table internal.versioned_table (
    name text primary key, -- The table, in schema ladm.
    is_hashed boolean not null, -- Whether dealings' hashes cover it. An audit rebuilds the others from hashed rows.
    is_undone boolean not null, -- Whether a correction undoes what a dealing did to it.
    position integer generated always as identity -- A table comes after those that it refers to.
);

-- The register's CRS and how strict it is. With no row, the CRS is open and the rest have their defaults.
create table ladm.setting (
    like internal.versioned_object including all,
    srid integer, -- The EPSG code of every geometry. Once set, it stays.
    settings jsonb not null, -- Tolerances in metres, and optional axioms.
    primary key (begin_dealing)
);
create unique index setting_current on ladm.setting ((true)) where end_dealing is null;

-- LA_Source: a document lodged with a dealing.
create table ladm.la_source (
    like internal.versioned_object including all,
    position integer not null, -- Tells apart the documents of one dealing, from 1.
    type text not null references ladm.la_source_type, -- What sort of document it is.
    name text not null, -- Its file name or title.
    sha256 bytea, -- The SHA-256 of the file, or null for a document that is only cited.
    location text, -- Where a cited document is kept.
    description text, -- What a cited document is.
    unit_ids text[], -- The units that a cited document concerns.
    primary key (begin_dealing, position)
);

-- The lodged files, byte for byte.
create table internal.source_file (
    dealing_id bigint not null, -- The begin_dealing of its row in ladm.la_source.
    position integer not null, -- The position of that row.
    content bytea not null, -- The file.
    primary key (dealing_id, position)
);
do $$
begin
    alter table internal.source_file alter content set compression lz4;
exception when feature_not_supported then
    null; -- The slower default will do.
end $$;

-- LA_Party: a person, an organisation or a group. Two may share a name.
create table ladm.la_party (
    like internal.versioned_object including all,
    id bigint not null, -- The same in every version.
    type text not null references ladm.la_party_type, -- What sort of party it is.
    name text not null check (name <> ''), -- As it was written.
    lookup_key text collate "C" not null, -- The name in capitals, with single spaces, in Unicode's composed form.
    external_id text, -- Its id in another register, such as a company number.
    role text, -- Such as citizen or bank, in the words of the plan that named it.
    group_type text, -- Such as family or association, likewise.
    primary key (id, begin_dealing)
);
create unique index la_party_current on ladm.la_party (id) where end_dealing is null;
create unique index la_party_external_id on ladm.la_party (external_id) where end_dealing is null and external_id is not null;
create index la_party_lookup_key on ladm.la_party (lookup_key);

-- LA_PartyMember: a party's place in a group.
create table ladm.la_party_member (
    like internal.versioned_object including all,
    group_id bigint not null, -- The group.
    party_id bigint not null, -- The member.
    share_numerator numeric, -- Its share of the group's holdings, or null where members hold jointly.
    share_denominator numeric, -- The share's denominator.
    primary key (group_id, party_id, begin_dealing),
    check (num_nulls(share_numerator, share_denominator) <> 1 and share_numerator between 1 and share_denominator)
);
create index la_party_member_party on ladm.la_party_member (party_id);

-- A lot's place on the roll of an owners corporation.
create table ladm.corporation_member (
    like internal.versioned_object including all,
    unit_id text not null, -- The lot.
    corporation_id bigint not null, -- The party that is the corporation.
    entitlement numeric not null check (entitlement >= 0), -- Its part in the common property and in votes.
    liability numeric not null check (liability >= 0), -- Its part in the costs.
    primary key (unit_id, corporation_id, begin_dealing)
);
create index corporation_member_corporation on ladm.corporation_member (corporation_id);

-- A registered plan.
create table ladm.plan (
    like internal.versioned_object including all,
    id text not null, -- The plan's number.
    lookup_key text collate "C" not null, -- The id in capitals.
    type text, -- Such as subdivision or consolidation.
    surveyor text, -- Who made it.
    primary key (id, begin_dealing)
);
create unique index plan_current on ladm.plan (lookup_key) where end_dealing is null;

-- LA_BAUnit: what a title describes. The dealing that ends it extinguishes it.
create table ladm.la_baunit (
    like internal.versioned_object including all,
    id text not null, -- NAME/PLAN.
    lookup_key text collate "C" not null, -- The id in capitals.
    name text not null, -- Its name on the plan.
    plan_id text not null, -- The plan that made it. That of an adopted parent is not registered.
    class text not null, -- A code of la_baunit_type.
    level text not null, -- A code of la_level.
    source_name text, -- Its identity in the lodged file.
    area double precision, -- Of its footprint, in square metres. Null if it has no part.
    volume double precision, -- In cubic metres. Null if it is open above or below.
    primary key (id, begin_dealing),
    check (id = name || '/' || plan_id)
);
create unique index la_baunit_current on ladm.la_baunit (lookup_key) where end_dealing is null;
create index la_baunit_past on ladm.la_baunit (lookup_key) where end_dealing is not null;
create index la_baunit_plan on ladm.la_baunit (plan_id);

-- What is said about a unit. Unlike its space, this can change while it lives.
create table ladm.baunit_detail (
    like internal.versioned_object including all,
    unit_id text not null, -- The unit.
    description text, -- In words. For a restriction with no shape, this is all there is.
    land_use text, -- A primary unit's use, or a secondary unit's purpose.
    address text, -- Its street address.
    titles text[] not null, -- Title references, such as volume and folio.
    parent_titles text[] not null, -- The titles that its plan says it comes from.
    stated_area double precision, -- The area written on the plan, in square metres.
    stated_volume double precision, -- The volume written on the plan, in cubic metres.
    primary key (unit_id, begin_dealing)
);
create index baunit_detail_titles on ladm.baunit_detail using gin (titles) where titles <> '{}';
create index baunit_detail_address on ladm.baunit_detail using hash (upper(address));

-- LA_RRR: a right, a restriction or a responsibility on one unit.
create table ladm.la_rrr (
    like internal.versioned_object including all,
    unit_id text not null, -- The unit.
    id bigint not null, -- An encumbrance keeps it on each unit that it follows, and an easement shares it with its benefit.
    type text not null, -- A code of la_rrr_type.
    party_id bigint, -- Who holds it. An easement or a covenant may benefit units instead.
    share_numerator numeric, -- An owner's share, in lowest terms. Those of a unit sum to one.
    share_denominator numeric, -- The share's denominator.
    rank integer check (rank > 0), -- A mortgage's priority: the least is paid first.
    amount numeric check (amount > 0), -- The sum that a mortgage secures.
    term_from date, -- The first day of the term.
    term_until date check (term_until >= term_from), -- The last day of the term.
    description text, -- Its terms or purpose, in words.
    primary key (unit_id, id, type, begin_dealing),
    constraint la_rrr_share check (case type
        when 'ownership' then num_nulls(party_id, share_numerator, share_denominator) = 0
            and share_numerator between 1 and share_denominator and gcd(share_numerator, share_denominator) = 1
        else num_nonnulls(share_numerator, share_denominator) = 0 end),
    constraint la_rrr_rank check ((type = 'mortgage') = (rank is not null))
);
create unique index la_rrr_owner on ladm.la_rrr (unit_id, party_id) where end_dealing is null and type = 'ownership';
create index la_rrr_party on ladm.la_rrr (party_id);
create index la_rrr_id on ladm.la_rrr (id) where type <> 'ownership';

-- LA_RequiredRelationshipBAUnit: one unit burdens, benefits or affects another.
create table ladm.la_required_relationship_baunit (
    like internal.versioned_object including all,
    unit_id text not null, -- The secondary unit or the stratum.
    type text not null, -- A code of la_relationship_type.
    related_id text not null, -- The primary unit or the base unit.
    area double precision, -- Of the space that they have in common. Null where a plan only states the relationship.
    volume double precision, -- Of that space. Null where it is open above or below.
    primary key (unit_id, type, related_id, begin_dealing)
);
create index la_required_relationship_baunit_related on ladm.la_required_relationship_baunit (related_id);

-- A child took space from a parent, which the same dealing extinguished.
create table ladm.lineage (
    like internal.versioned_object including all,
    child_id text not null, -- The new unit.
    parent_id text not null, -- The extinguished unit.
    primary key (child_id, parent_id, begin_dealing)
);
create index lineage_parent on ladm.lineage (parent_id);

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

-- The field work behind a plan, which completes its LA_SpatialSource.
create table ladm.survey (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    jurisdiction text, -- Under whose rules it was made.
    surveyed_on date, -- The day of the survey.
    firm text, -- The surveyor's firm.
    licence text, -- The surveyor's licence or registration number.
    notations text[] not null, -- What is noted on the plan.
    primary key (plan_id, begin_dealing)
);

-- An LA_Point as one survey found it, with its monument. It need not lie on a boundary.
create table ladm.survey_point (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    position integer not null, -- Its place in the survey, from 1.
    name text not null, -- Its name in the survey.
    location geometry not null, -- A POINT, or a POINT Z where the survey gives a height.
    role text, -- Such as boundary, traverse or control, in the file's words.
    is_marked boolean not null, -- Whether a monument stands there.
    mark_type text, -- Such as peg or pin.
    mark_state text, -- Such as found or placed.
    mark_condition text, -- Such as reliable or disturbed.
    mark_description text, -- In the surveyor's words.
    primary key (plan_id, position, begin_dealing)
);

-- A measurement of an LA_SpatialSource: a line or an arc between two survey points, as it was observed.
create table ladm.observation (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    position integer not null, -- Its place in the survey, from 1.
    name text, -- Its name in the survey.
    from_point text not null, -- The name of the point where it starts.
    to_point text not null, -- The name of the point where it ends.
    bearing double precision, -- Of the line or the chord, in degrees clockwise from north.
    distance double precision, -- On the ground, in metres. For an arc, the length along it.
    radius double precision, -- An arc's radius, negative where it turns clockwise.
    purpose text, -- In the file's words.
    primary key (plan_id, position, begin_dealing)
);

insert into internal.versioned_table (name, is_hashed, is_undone) values
    ('setting', true, false),
    ('la_source', true, false),
    ('la_party', true, false),
    ('la_party_member', true, false),
    ('plan', true, true),
    ('la_baunit', true, true),
    ('baunit_detail', true, true),
    ('la_rrr', true, true),
    ('corporation_member', true, true),
    ('la_required_relationship_baunit', true, true),
    ('lineage', true, true),
    ('la_spatial_unit', true, true),
    ('la_spatial_unit_group', true, true),
    ('adjacency', true, false),
    ('la_point', false, false),
    ('la_boundary_face_string', false, false),
    ('la_boundary_face', false, false),
    ('building_element', true, true),
    ('boundary_element', true, false),
    ('survey', true, true),
    ('survey_point', true, true),
    ('observation', true, true);
