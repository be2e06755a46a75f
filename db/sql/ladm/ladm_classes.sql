-- LA_GroupParty: joint owners and owners corporations.
create view ladm.la_group_party as
select p.* from ladm.la_party p join ladm.la_party_type t on t.code = p.type where t.is_group;

-- LA_Right: ownership, a lease, a life estate, or the benefit of an easement or a covenant.
create view ladm.la_right as
select r.* from ladm.la_rrr r join ladm.la_rrr_type t on t.code = r.type where t.kind = 'right';

-- LA_Restriction: a mortgage, a caveat, an easement or a covenant.
create view ladm.la_restriction as
select r.* from ladm.la_rrr r join ladm.la_rrr_type t on t.code = r.type where t.kind = 'restriction';

-- LA_Responsibility: a duty that comes with a unit.
create view ladm.la_responsibility as
select r.* from ladm.la_rrr r join ladm.la_rrr_type t on t.code = r.type where t.kind = 'responsibility';

-- LA_Mortgage: a restriction with a rank.
create view ladm.la_mortgage as
select * from ladm.la_rrr where type = 'mortgage';

-- LA_AdministrativeSource: the authority for the rights that a dealing began. Without an instrument, that is the dealing itself.
create view ladm.la_administrative_source as
select d.id as dealing_id, d.kind as type, d.summary as text, d.effective_at as acceptance, d.recorded_at as recordation,
    s.name, s.sha256, s.location
from ladm.dealing d
left join ladm.la_source s on s.begin_dealing = d.id and s.type in (select code from ladm.la_source_type where not is_spatial);

-- LA_SpatialSource: the survey or the design from which a dealing's boundaries came.
create view ladm.la_spatial_source as
select s.begin_dealing as dealing_id, s.type, s.name, s.sha256, p.id as plan_id, p.surveyor, v.firm, v.licence, v.surveyed_on
from ladm.la_source s
join ladm.la_source_type t on t.code = s.type and t.is_spatial
join ladm.plan p on p.begin_dealing = s.begin_dealing
left join ladm.survey v on v.plan_id = p.id and v.begin_dealing = p.begin_dealing;

-- LA_LegalSpaceBuildingUnit: a part within a building.
create view ladm.la_legal_space_building_unit as
select * from ladm.la_spatial_unit where type = 'building-unit';

-- LA_LegalSpaceUtilityNetwork: the legal space about a pipe or a cable.
create view ladm.la_legal_space_utility_network as
select * from ladm.la_spatial_unit where type = 'utility-network';
