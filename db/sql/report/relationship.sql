-- report.relationship at a past time.
create function report.relationship_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, relationship text, related_id text, area double precision, volume double precision) language sql stable
begin atomic
    select r.unit_id, r.type, r.related_id, r.area, r.volume
    from ladm.la_required_relationship_baunit r
    where ladm.row_in_force(r, recorded, effective);
end;

-- What each secondary unit burdens and benefits, and what each stratum takes from each base unit that it affects.
create view report.relationship as select * from report.relationship_as_of();
