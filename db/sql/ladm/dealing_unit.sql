-- The dealings that touched each unit, some more than once, and whether it was only its details that they touched there.
create view ladm.dealing_unit as
select begin_dealing as dealing_id, id as unit_id, false as is_detail from ladm.la_baunit
union all select end_dealing, id, false from ladm.la_baunit where end_dealing is not null
union all select begin_dealing, unit_id, true from ladm.baunit_detail
union all select end_dealing, unit_id, true from ladm.baunit_detail where end_dealing is not null
union all select begin_dealing, unit_id, false from ladm.la_rrr
union all select end_dealing, unit_id, false from ladm.la_rrr where end_dealing is not null
union all select begin_dealing, unit_id, false from ladm.corporation_member
union all select end_dealing, unit_id, false from ladm.corporation_member where end_dealing is not null
union all select begin_dealing, unit_id, false from ladm.la_required_relationship_baunit
union all select end_dealing, unit_id, false from ladm.la_required_relationship_baunit where end_dealing is not null
union all select begin_dealing, related_id, false from ladm.la_required_relationship_baunit
union all select end_dealing, related_id, false from ladm.la_required_relationship_baunit where end_dealing is not null;
