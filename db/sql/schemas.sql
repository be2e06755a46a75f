create extension if not exists postgis schema public;

-- The register, after ISO 19152. Only dealings write it.
create schema ladm authorization registry_migration;

-- The views and functions that reports may rely on.
create schema report authorization registry_migration;

-- Guards, lodged files and whatever else the reporting role must not see.
create schema internal authorization registry_migration;

grant select on public.schema_version to registry_dealings, registry_reporting;
