-- One of the pieces into which a unit is divided because some interest covers only part of it. It is the unit's space within
-- some units and outside others, whose shapes are kept when they are extinguished. A unit has no portions, or portions that fill it.
create table ladm.portion (
    like internal.versioned_object including all,
    unit_id text not null, -- The unit.
    number integer not null, -- Tells apart the portions of one unit, from 1.
    within_ids text[] not null, -- The portion lies within every one of these units.
    outside_ids text[] not null, -- It lies outside every one of these.
    area double precision not null, -- Of its footprint, in square metres.
    volume double precision, -- In cubic metres. Null if it is open above or below.
    footprint geometry(MultiPolygon) not null, -- Its shadow in plan, to be shown. It decides nothing.
    primary key (unit_id, number, begin_dealing)
);

-- Something that a party gained or lost by a dealing, found by comparing the rights before and after.
create table ladm.effect (
    like internal.versioned_object including all,
    position integer not null, -- Tells apart the effects of one dealing, from 1.
    party_id bigint, -- Null for a right that belongs to land, or that has no recorded holder.
    change text not null check (change in ('gains', 'loses')), -- Which way it went.
    right_type text not null, -- A code of la_rrr_type, a class of secondary unit, or priority.
    unit_id text not null, -- The unit in which the party now has it, or had it.
    interest_id bigint, -- The encumbrance, unless it is ownership or a secondary unit.
    share_numerator numeric not null, -- How much of the whole changed.
    share_denominator numeric not null, -- The share's denominator.
    area double precision, -- Of the space concerned, in square metres. Null if the unit has no shape.
    volume double precision, -- In cubic metres. Null if it is open above or below.
    detail text, -- What changed, where it is a term or a priority.
    primary key (begin_dealing, position)
);

-- A holder's agreement to a dealing.
create table ladm.consent (
    like internal.versioned_object including all,
    party_id bigint not null, -- Who agreed.
    primary key (begin_dealing, party_id)
);

insert into internal.versioned_table (name, is_hashed, is_undone)
values ('portion', true, true), ('effect', true, false), ('consent', true, false);

alter table ladm.la_rrr
    add encumbrance_id bigint,
    add target_id bigint,
    add portions integer[],
    add covered_party_id bigint,
    add covered_numerator numeric,
    add covered_denominator numeric,
    add offset_numerator numeric,
    add offset_denominator numeric,
    drop constraint la_rrr_share,
    add constraint la_rrr_share check (case
        when type = 'ownership' or num_nonnulls(share_numerator, share_denominator) > 0
            then num_nulls(party_id, share_numerator, share_denominator) = 0
                and share_numerator between 1 and share_denominator and gcd(share_numerator, share_denominator) = 1
        else true end),
    add constraint la_rrr_covered check (num_nulls(covered_numerator, covered_denominator, offset_numerator, offset_denominator) in (0, 4)),
    add constraint la_rrr_whole check (type <> 'ownership' or num_nonnulls(encumbrance_id, target_id, portions, covered_numerator) = 0);

comment on column ladm.la_rrr.share_numerator is
    'The holder''s share, in lowest terms. Owners'' shares sum to one. Null for a sole or joint holder of any other interest.';
comment on column ladm.la_rrr.encumbrance_id is
    'An encumbrance has several rows on a unit if it has several holders, ranks or covered shares. The later ones give its id here.';
comment on column ladm.la_rrr.target_id is 'The lease that it mortgages or sublets. Null if it weighs on the unit itself.';
comment on column ladm.la_rrr.portions is 'If it is as to part, the numbers of the unit''s portions that it covers.';
comment on column ladm.la_rrr.covered_party_id is 'If it covers only a share, the owner who now holds that share.';
comment on column ladm.la_rrr.covered_numerator is 'That share, of the whole unit.';
comment on column ladm.la_rrr.covered_denominator is 'The covered share''s denominator.';
comment on column ladm.la_rrr.offset_numerator is
    'How much of that owner''s holding comes before the covered share. It tells whether two mortgages cover the same share.';
comment on column ladm.la_rrr.offset_denominator is 'The offset''s denominator.';

-- The first row of an encumbrance gives its date.
drop index ladm.la_rrr_id;
create index la_rrr_id on ladm.la_rrr (id, begin_dealing) where type <> 'ownership';

alter table ladm.la_required_relationship_baunit add portions integer[];
comment on column ladm.la_required_relationship_baunit.portions is
    'If a plan stated it and it now concerns only part of the related unit, the numbers of that unit''s portions.';
