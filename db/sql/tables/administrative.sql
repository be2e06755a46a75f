-- A registered plan.
create table ladm.plan (
    like internal.versioned_object including all,
    id text not null, -- The plan's number.
    lookup_key text collate "C" not null, -- The id in capitals.
    type text, -- Such as subdivision or consolidation.
    surveyor text, -- Who made it.
    primary key (id, begin_dealing)
);
create unique index plan_current on ladm.plan (lookup_key) where end_dealing is null;

-- LA_BAUnit: what a title describes. The dealing that ends it extinguishes it.
create table ladm.la_baunit (
    like internal.versioned_object including all,
    id text not null, -- NAME/PLAN.
    lookup_key text collate "C" not null, -- The id in capitals.
    name text not null, -- Its name on the plan.
    plan_id text not null, -- The plan that made it. That of an adopted parent is not registered.
    class text not null, -- A code of la_baunit_type.
    level text not null, -- A code of la_level.
    source_name text, -- Its identity in the lodged file.
    area double precision, -- Of its footprint, in square metres. Null if it has no part.
    volume double precision, -- In cubic metres. Null if it is open above or below.
    primary key (id, begin_dealing),
    check (id = name || '/' || plan_id)
);
create unique index la_baunit_current on ladm.la_baunit (lookup_key) where end_dealing is null;
create index la_baunit_past on ladm.la_baunit (lookup_key) where end_dealing is not null;
create index la_baunit_plan on ladm.la_baunit (plan_id);

-- What is said about a unit. Unlike its space, this can change while it lives.
create table ladm.baunit_detail (
    like internal.versioned_object including all,
    unit_id text not null, -- The unit.
    description text, -- In words. For a restriction with no shape, this is all there is.
    land_use text, -- A primary unit's use, or a secondary unit's purpose.
    address text, -- Its street address.
    titles text[] not null, -- Title references, such as volume and folio.
    parent_titles text[] not null, -- The titles that its plan says it comes from.
    stated_area double precision, -- The area written on the plan, in square metres.
    stated_volume double precision, -- The volume written on the plan, in cubic metres.
    primary key (unit_id, begin_dealing)
);
create index baunit_detail_titles on ladm.baunit_detail using gin (titles) where titles <> '{}';
create index baunit_detail_address on ladm.baunit_detail using hash (upper(address));

-- LA_RRR: a right, a restriction or a responsibility on one unit.
create table ladm.la_rrr (
    like internal.versioned_object including all,
    unit_id text not null, -- The unit.
    id bigint not null, -- An encumbrance keeps it on each unit that it follows, and an easement shares it with its benefit.
    type text not null, -- A code of la_rrr_type.
    party_id bigint, -- Who holds it. An easement or a covenant may benefit units instead.
    share_numerator numeric, -- An owner's share, in lowest terms. Those of a unit sum to one.
    share_denominator numeric, -- The share's denominator.
    rank integer check (rank > 0), -- A mortgage's priority: the least is paid first.
    amount numeric check (amount > 0), -- The sum that a mortgage secures.
    term_from date, -- The first day of the term.
    term_until date check (term_until >= term_from), -- The last day of the term.
    description text, -- Its terms or purpose, in words.
    primary key (unit_id, id, type, begin_dealing),
    constraint la_rrr_share check (case type
        when 'ownership' then num_nulls(party_id, share_numerator, share_denominator) = 0
            and share_numerator between 1 and share_denominator and gcd(share_numerator, share_denominator) = 1
        else num_nonnulls(share_numerator, share_denominator) = 0 end),
    constraint la_rrr_rank check ((type = 'mortgage') = (rank is not null))
);
create unique index la_rrr_owner on ladm.la_rrr (unit_id, party_id) where end_dealing is null and type = 'ownership';
create index la_rrr_party on ladm.la_rrr (party_id);
create index la_rrr_id on ladm.la_rrr (id) where type <> 'ownership';

-- LA_RequiredRelationshipBAUnit: one unit burdens, benefits or affects another.
create table ladm.la_required_relationship_baunit (
    like internal.versioned_object including all,
    unit_id text not null, -- The secondary unit or the stratum.
    type text not null, -- A code of la_relationship_type.
    related_id text not null, -- The primary unit or the base unit.
    area double precision, -- Of the space that they have in common. Null where a plan only states the relationship.
    volume double precision, -- Of that space. Null where it is open above or below.
    primary key (unit_id, type, related_id, begin_dealing)
);
create index la_required_relationship_baunit_related on ladm.la_required_relationship_baunit (related_id);

-- A child took space from a parent, which the same dealing extinguished.
create table ladm.lineage (
    like internal.versioned_object including all,
    child_id text not null, -- The new unit.
    parent_id text not null, -- The extinguished unit.
    primary key (child_id, parent_id, begin_dealing)
);
create index lineage_parent on ladm.lineage (parent_id);
