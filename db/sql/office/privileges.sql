grant usage on schema office, ladm to registry_office;
grant select, insert, update, delete on all tables in schema office to registry_office;
grant select on ladm.dealing to registry_office;
