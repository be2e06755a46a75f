-- Puts every table of internal.versioned_table under the guards, and indexes the hashed ones by dealing.
do $$
declare
    target record;
begin
    for target in
        -- Each reference reads 'column table.column', and internal.guard_insert checks it.
        select name, is_hashed, (select string_agg(quote_literal(reference), ', ') from unnest(refers::text[]) reference) as arguments
        from internal.versioned_table
        left join (values
            ('la_party_member', '{group_id la_party.id, party_id la_party.id}'),
            ('party_end', '{party_id la_party.id, merged_into la_party.id}'),
            ('la_baunit', '{class la_baunit_type.code, level la_level.code}'),
            ('baunit_detail', '{unit_id la_baunit.id}'),
            ('la_rrr', '{unit_id la_baunit.id, type la_rrr_type.code, party_id la_party.id, covered_party_id la_party.id}'),
            ('portion', '{unit_id la_baunit.id}'),
            ('effect', '{party_id la_party.id}'),
            ('consent', '{party_id la_party.id}'),
            ('corporation_member', '{unit_id la_baunit.id, corporation_id la_party.id}'),
            ('la_required_relationship_baunit', '{unit_id la_baunit.id, type la_relationship_type.code, related_id la_baunit.id}'),
            ('lineage', '{child_id la_baunit.id, parent_id la_baunit.id}'),
            ('la_spatial_unit', '{unit_id la_baunit.id, type la_spatial_unit_type.code, level la_level.code}'),
            ('la_spatial_unit_group', '{plan_id plan.id}'),
            ('adjacency', '{spatial_unit_id la_spatial_unit.id}'),
            ('building_element', '{plan_id plan.id}'),
            ('boundary_element', '{spatial_unit_id la_spatial_unit.id, face_id la_boundary_face.id}'),
            ('survey', '{plan_id plan.id}'),
            ('survey_point', '{plan_id plan.id}'),
            ('observation', '{plan_id plan.id}')
        ) reference_list (name, refers) using (name)
    loop
        execute format(
            'create or replace trigger guard_insert after insert on ladm.%1$I referencing new table as added
                execute function internal.guard_insert(%2$s);
            create or replace trigger guard_update before update on ladm.%1$I for each row execute function internal.guard_update();
            create or replace trigger refuse_removal before delete or truncate on ladm.%1$I execute function internal.refuse_removal()',
            target.name, target.arguments);
        if target.is_hashed then
            execute format(
                'create index if not exists %2$I on ladm.%1$I (begin_dealing);
                create index if not exists %3$I on ladm.%1$I (end_dealing) where end_dealing is not null',
                target.name, target.name || '_begun', target.name || '_ended');
        end if;
    end loop;
end $$;

create or replace trigger guard_srid after insert on ladm.la_spatial_unit referencing new table as added
    execute function internal.guard_srid();
create or replace trigger refuse_removal before update or delete or truncate on ladm.dealing
    execute function internal.refuse_removal();
create or replace trigger refuse_removal before update or delete or truncate on internal.source_file
    execute function internal.refuse_removal();
create or replace trigger guard_program before insert on internal.open_dealing
    when (current_user = 'registry_dealings') execute function internal.guard_program();

-- PostgreSQL cannot replace a constraint trigger.
drop trigger if exists seal on internal.open_dealing;
create constraint trigger seal after insert on internal.open_dealing initially deferred for each row execute function internal.seal();
