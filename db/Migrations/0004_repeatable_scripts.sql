reset role;

create table public.schema_revision (revision integer not null, checksum text not null);
comment on table public.schema_revision is 'Which repeatable scripts were applied last. Every program reads its one row when it starts.';
comment on column public.schema_revision.revision is 'Rises with each change to the scripts, so that no program applies older ones.';
comment on column public.schema_revision.checksum is 'Tells whether the scripts of a program differ from those.';
insert into public.schema_revision values (0, '');
grant select on public.schema_revision to registry_dealings, registry_reporting, registry_office;
grant select, update on public.schema_revision to registry_migration;
grant select, insert on public.schema_version to registry_migration;

set local role registry_migration;

-- The views and functions that the program made. An upgrade replaces or drops these, and takes any other for a user's own.
create table internal.definition (
    name text primary key -- With its schema.
);

-- Release 0.1.0 made these and kept no list.
insert into internal.definition values
    ('internal.add_share'), ('internal.binary_columns'), ('internal.chain_hash'), ('internal.check_shares'), ('internal.content_hash'),
    ('internal.correction'), ('internal.current_dealing'), ('internal.fixed_columns'), ('internal.guard_insert'),
    ('internal.guard_srid'), ('internal.guard_update'), ('internal.is_whole'), ('internal.keep_versions'), ('internal.list_versions'),
    ('internal.refuse_removal'), ('internal.renew_statistics'), ('internal.seal'), ('internal.sum_to_one'), ('internal.transform'),
    ('internal.undo'), ('internal.version'), ('ladm.await_commits'), ('ladm.contact'), ('ladm.dealing_unit'), ('ladm.encloses'),
    ('ladm.face_side'), ('ladm.face_string_side'), ('ladm.had_happened'), ('ladm.in_force'), ('ladm.la_administrative_source'),
    ('ladm.la_group_party'), ('ladm.la_legal_space_building_unit'), ('ladm.la_legal_space_utility_network'), ('ladm.la_mortgage'),
    ('ladm.la_responsibility'), ('ladm.la_restriction'), ('ladm.la_right'), ('ladm.la_spatial_source'), ('ladm.map_tile'),
    ('ladm.parties_called'), ('ladm.search'), ('ladm.search_indexes'), ('ladm.search_texts'), ('report.above_and_below'),
    ('report.boundary'), ('report.corporation_roll'), ('report.corporation_roll_as_of'), ('report.dealing'), ('report.dealing_as_of'),
    ('report.element_owner'), ('report.encumbrance'), ('report.encumbrance_as_of'), ('report.layer_footprint'), ('report.layer_solid'),
    ('report.lineage'), ('report.lineage_as_of'), ('report.neighbour'), ('report.neighbour_as_of'), ('report.owners_at'),
    ('report.ownership'), ('report.ownership_as_of'), ('report.part'), ('report.part_as_of'), ('report.party'), ('report.party_as_of'),
    ('report.party_total'), ('report.party_total_as_of'), ('report.plan_total'), ('report.plan_total_as_of'), ('report.portfolio'),
    ('report.relationship'), ('report.relationship_as_of'), ('report.relatives'), ('report.settings'), ('report.settings_as_of'),
    ('report.title_search'), ('report.unit'), ('report.unit_as_of'), ('report.unit_id');

alter table office.lodgement add error_parts text;
comment on column office.lodgement.error_parts is 'The error with the options that it names as data, as JSON.';
