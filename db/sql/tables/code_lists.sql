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
