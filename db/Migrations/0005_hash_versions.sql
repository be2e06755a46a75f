-- The default marks the dealings that are already there. The seal states the version of each new one.
alter table ladm.dealing add hash_version integer not null default 1;
alter table ladm.dealing alter hash_version drop default;
comment on column ladm.dealing.hash_version is 'Which definition its two hashes follow.';

alter table internal.versioned_table add v1_columns text[] not null default '{}';
comment on column internal.versioned_table.v1_columns is
    'The columns that hashes of version 1 cover, in their order. It never changes, and is empty for a later table.';

update internal.versioned_table
set v1_columns = array(
    select attname from pg_attribute
    where attrelid = format('ladm.%I', name)::regclass and attnum > 0 and not attisdropped and attname <> 'end_dealing'
    order by attnum)
where is_hashed;
