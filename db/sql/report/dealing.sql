-- report.dealing at a past time.
create function report.dealing_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (
    number bigint, kind text, summary text, recorded_at timestamptz, effective_at timestamptz, lodged_by text, reason text, source text,
    corrects bigint, corrected_by bigint, settings jsonb, hash text,
    instrument_reference text, instrument_date date, price numeric, currency text)
language sql stable
begin atomic
    select d.number, d.kind, d.summary, d.recorded_at, d.effective_at, d.lodged_by, d.reason,
        (select string_agg(s.name, ', ' order by s.position) from ladm.la_source s where s.begin_dealing = d.id),
        (select c.number from ladm.dealing c where c.id = d.corrects),
        (select c.number from ladm.dealing c where c.corrects = d.id and ladm.had_happened(c.id, recorded, null)),
        d.settings, encode(d.hash, 'hex'), d.instrument_reference, d.instrument_date, d.price, d.currency
    from ladm.dealing d
    where d.recorded_at <= coalesce(recorded, 'infinity') and d.effective_at <= coalesce(effective, 'infinity');
end;

-- Every dealing, with its documents and any correction.
create view report.dealing as select * from report.dealing_as_of();
