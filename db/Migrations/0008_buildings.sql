insert into ladm.la_relationship_type values ('accessory-to', 'A lot, such as a car space, always has the owners of another');

insert into ladm.dealing_type values ('attachment'), ('detachment'), ('dissolution');
