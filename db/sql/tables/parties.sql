-- LA_Party: a person, an organisation or a group. Two may share a name.
create table ladm.la_party (
    like internal.versioned_object including all,
    id bigint not null, -- The same in every version.
    type text not null references ladm.la_party_type, -- What sort of party it is.
    name text not null check (name <> ''), -- As it was written.
    lookup_key text collate "C" not null, -- The name in capitals, with single spaces, in Unicode's composed form.
    external_id text, -- Its id in another register, such as a company number.
    role text, -- Such as citizen or bank, in the words of the plan that named it.
    group_type text, -- Such as family or association, likewise.
    primary key (id, begin_dealing)
);
create unique index la_party_current on ladm.la_party (id) where end_dealing is null;
create unique index la_party_external_id on ladm.la_party (external_id) where end_dealing is null and external_id is not null;
create index la_party_lookup_key on ladm.la_party (lookup_key);

-- LA_PartyMember: a party's place in a group.
create table ladm.la_party_member (
    like internal.versioned_object including all,
    group_id bigint not null, -- The group.
    party_id bigint not null, -- The member.
    share_numerator numeric, -- Its share of the group's holdings, or null where members hold jointly.
    share_denominator numeric, -- The share's denominator.
    primary key (group_id, party_id, begin_dealing),
    check (num_nulls(share_numerator, share_denominator) <> 1 and share_numerator between 1 and share_denominator)
);
create index la_party_member_party on ladm.la_party_member (party_id);

-- A lot's place on the roll of an owners corporation.
create table ladm.corporation_member (
    like internal.versioned_object including all,
    unit_id text not null, -- The lot.
    corporation_id bigint not null, -- The party that is the corporation.
    entitlement numeric not null check (entitlement >= 0), -- Its part in the common property and in votes.
    liability numeric not null check (liability >= 0), -- Its part in the costs.
    primary key (unit_id, corporation_id, begin_dealing)
);
create index corporation_member_corporation on ladm.corporation_member (corporation_id);
