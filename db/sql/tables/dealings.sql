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
    begin_dealing bigint not null, -- The id of the dealing that began this version.
    end_dealing bigint -- The id of the dealing that ended it, or null while it is current. Nothing else ever changes.
);

-- The tables that hold versions.
create table internal.versioned_table (
    name text primary key, -- The table, in schema ladm.
    is_hashed boolean not null, -- Whether dealings' hashes cover it. An audit rebuilds the others from hashed rows.
    is_undone boolean not null, -- Whether a correction undoes what a dealing did to it.
    position integer generated always as identity -- A table comes after those that it refers to.
);
