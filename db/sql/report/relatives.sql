-- A unit's ancestors, at negative generations, and its descendants, at positive ones.
create function report.relatives(unit text, recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, generation integer) language sql stable
begin atomic
    with recursive ancestor (id, generation) as (
        select report.unit_id(unit), 0
        union
        select unnest(array(select l.parent_id from report.lineage_as_of(recorded, effective) l where l.child_id = a.id)), a.generation - 1
        from ancestor a
    ), descendant (id, generation) as (
        select report.unit_id(unit), 0
        union
        select unnest(array(select l.child_id from report.lineage_as_of(recorded, effective) l where l.parent_id = d.id)), d.generation + 1
        from descendant d
    )
    select id, max(generation) from ancestor where generation < 0 group by id
    union all
    select id, min(generation) from descendant where generation > 0 group by id;
end;
