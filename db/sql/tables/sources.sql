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
