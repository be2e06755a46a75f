-- report.lineage at a past time.
create function report.lineage_as_of(recorded timestamptz default null, effective timestamptz default null)
returns table (child_id text, parent_id text, dealing bigint) language sql stable
begin atomic
    select l.child_id, l.parent_id, (select d.number from ladm.dealing d where d.id = l.begin_dealing)
    from ladm.lineage l
    where ladm.row_in_force(l, recorded, effective);
end;

-- Each unit that took space from another, and the number of the dealing in which it did.
create view report.lineage as select * from report.lineage_as_of();
