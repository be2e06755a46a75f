call internal.keep_versions('setting', hashed => true, undone => false);
call internal.keep_versions('la_source', hashed => true, undone => false);
call internal.keep_versions('la_party', hashed => true, undone => false);
call internal.keep_versions('la_party_member', hashed => true, undone => false,
    refers => '{group_id la_party.id, party_id la_party.id}');
call internal.keep_versions('plan', hashed => true, undone => true);
call internal.keep_versions('la_baunit', hashed => true, undone => true,
    refers => '{class la_baunit_type.code, level la_level.code}');
call internal.keep_versions('baunit_detail', hashed => true, undone => true,
    refers => '{unit_id la_baunit.id}');
call internal.keep_versions('la_rrr', hashed => true, undone => true,
    refers => '{unit_id la_baunit.id, type la_rrr_type.code, party_id la_party.id}');
call internal.keep_versions('corporation_member', hashed => true, undone => true,
    refers => '{unit_id la_baunit.id, corporation_id la_party.id}');
call internal.keep_versions('la_required_relationship_baunit', hashed => true, undone => true,
    refers => '{unit_id la_baunit.id, type la_relationship_type.code, related_id la_baunit.id}');
call internal.keep_versions('lineage', hashed => true, undone => true,
    refers => '{child_id la_baunit.id, parent_id la_baunit.id}');
call internal.keep_versions('la_spatial_unit', hashed => true, undone => true,
    refers => '{unit_id la_baunit.id, type la_spatial_unit_type.code, level la_level.code}');
call internal.keep_versions('la_spatial_unit_group', hashed => true, undone => true,
    refers => '{plan_id plan.id}');
call internal.keep_versions('adjacency', hashed => true, undone => false,
    refers => '{spatial_unit_id la_spatial_unit.id}');
call internal.keep_versions('la_point', hashed => false, undone => false);
call internal.keep_versions('la_boundary_face_string', hashed => false, undone => false);
call internal.keep_versions('la_boundary_face', hashed => false, undone => false);
call internal.keep_versions('building_element', hashed => true, undone => true,
    refers => '{plan_id plan.id}');
call internal.keep_versions('boundary_element', hashed => true, undone => false,
    refers => '{spatial_unit_id la_spatial_unit.id, face_id la_boundary_face.id}');
call internal.keep_versions('survey', hashed => true, undone => true,
    refers => '{plan_id plan.id}');
call internal.keep_versions('survey_point', hashed => true, undone => true,
    refers => '{plan_id plan.id}');
call internal.keep_versions('observation', hashed => true, undone => true,
    refers => '{plan_id plan.id}');

create trigger guard_srid after insert on ladm.la_spatial_unit referencing new table as added execute function internal.guard_srid();
create trigger refuse_removal before update or delete or truncate on ladm.dealing execute function internal.refuse_removal();
create trigger refuse_removal before update or delete or truncate on internal.source_file execute function internal.refuse_removal();
