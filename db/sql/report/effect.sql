-- report.effect at a past time. With an effective time, a mistake and its correction have none.
create function report.effect_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    dealing bigint, "position" integer, recorded_at timestamptz, effective_at timestamptz, party text, party_id bigint, change text,
    "right" text, unit_id text, encumbrance_id text, share text, area double precision, volume double precision, detail text)
language sql stable
begin atomic
    select d.number, e.position, d.recorded_at, d.effective_at,
        (select p.name from ladm.la_party p where p.id = e.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, d.recorded_at, null)),
        e.party_id, e.change, e.right_type, e.unit_id, e.interest_id::text, e.share_numerator || '/' || e.share_denominator,
        e.area, e.volume, e.detail
    from ladm.effect e
    join ladm.dealing d on d.id = e.begin_dealing
    where d.recorded_at <= coalesce(recorded, 'infinity') and d.effective_at <= coalesce(effective, 'infinity')
        and (effective is null or not ladm.is_cancelled(d.id, recorded));
end;

-- Who gained and lost what by each dealing, under the names that they had then. A row never changes, and a correction has effects
-- of its own, so a feed need only ask for the dealings after the last that it saw.
create view report.effect as select * from report.effect_as_of();

-- The parties that agreed to each dealing.
create view report.consent as
select d.number as dealing,
    (select p.name from ladm.la_party p where p.id = c.party_id and ladm.in_force(p.begin_dealing, p.end_dealing, d.recorded_at, null))
        as party,
    c.party_id
from ladm.consent c
join ladm.dealing d on d.id = c.begin_dealing;
