-- Accounts and the lodgement queue. Nothing here is part of the register, and only registry_office may see it.
create schema office authorization registry_migration;

grant select on public.schema_version to registry_office;
