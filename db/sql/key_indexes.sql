-- These indexes use functions, so no migration can make them.
create index if not exists la_party_key on ladm.la_party ((ladm.party_key(lookup_key) collate "C"));

-- Without a list of pending entries, which every look-up would have to read through.
create index if not exists baunit_detail_title_keys on ladm.baunit_detail using gin (ladm.title_keys(titles)) with (fastupdate = off)
    where titles <> '{}' and end_dealing is null;
