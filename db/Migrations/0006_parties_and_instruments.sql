-- A party that can hold nothing more: one that died, or a duplicate that was merged into another. Its row in la_party stays.
create table ladm.party_end (
    like internal.versioned_object including all,
    party_id bigint not null, -- The party.
    merged_into bigint, -- The party that it duplicated. Null if it died.
    primary key (party_id, begin_dealing)
);
create unique index party_end_current on ladm.party_end (party_id) where end_dealing is null;
create index party_end_merged_into on ladm.party_end (merged_into) where merged_into is not null;
insert into internal.versioned_table (name, is_hashed, is_undone) values ('party_end', true, true);

alter table ladm.la_party add stated_id text;
comment on column ladm.la_party.stated_id is 'The pID that a plan gave it. It tells namesakes apart, and is not unique by itself.';

-- Names are now looked up through ladm.party_key, which has an index of its own.
drop index ladm.la_party_lookup_key;

insert into ladm.la_rrr_type values ('life-estate', 'right', true);

alter table ladm.dealing add instrument_reference text, add instrument_date date, add price numeric, add currency text;
comment on column ladm.dealing.instrument_reference is 'The number that the deed or other instrument itself bears.';
comment on column ladm.dealing.instrument_date is 'The date that the instrument bears.';
comment on column ladm.dealing.price is 'What was paid for a transfer.';
comment on column ladm.dealing.currency is 'The price''s currency, as three capital letters.';

alter table internal.open_dealing add instrument_reference text, add instrument_date date, add price numeric, add currency text;
comment on column internal.open_dealing.instrument_reference is 'As in ladm.dealing.';
comment on column internal.open_dealing.instrument_date is 'As in ladm.dealing.';
comment on column internal.open_dealing.price is 'As in ladm.dealing.';
comment on column internal.open_dealing.currency is 'As in ladm.dealing.';
