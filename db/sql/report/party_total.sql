-- report.party_total at a past time.
create function report.party_total_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (party text, party_id bigint, units bigint, area double precision, volume double precision) language sql stable
begin atomic
    select o.party, o.party_id, count(*),
        sum(o.area * (o.share_numerator / o.share_denominator)::float8), sum(o.volume * (o.share_numerator / o.share_denominator)::float8)
    from report.ownership_as_of(recorded, effective) o
    join ladm.la_baunit_type t on t.code = o.class and t.is_primary
    group by o.party, o.party_id;
end;

-- The primary units that each party owns, with their sizes weighted by its shares. Open units add no volume.
create view report.party_total as select * from report.party_total_as_of();
