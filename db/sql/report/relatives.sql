-- A unit's ancestors, at negative generations, and its descendants, at positive ones.
create function report.relatives(unit text, recorded timestamptz default null, effective timestamptz default null)
returns table (unit_id text, generation integer) language sql stable
begin atomic
    with recursive ancestor (id, generation) as (
        select report.unit_id(unit), 0
        union
        select l.parent_id, a.generation - 1
        from ancestor a
        join ladm.lineage l on l.child_id = a.id and ladm.in_force(l.begin_dealing, l.end_dealing, recorded, effective)
    ), descendant (id, generation) as (
        select report.unit_id(unit), 0
        union
        select l.child_id, d.generation + 1
        from descendant d
        join ladm.lineage l on l.parent_id = d.id and ladm.in_force(l.begin_dealing, l.end_dealing, recorded, effective)
    )
    select id, max(generation) from ancestor where generation < 0 group by id
    union all
    select id, min(generation) from descendant where generation > 0 group by id;
end;
