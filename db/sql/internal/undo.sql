-- Within the open dealing, ends what an earlier one began and begins again what it ended.
-- Rows are matched by their keys, since undoing a later dealing has replaced some of them with copies.
create procedure internal.undo(mistake bigint) language plpgsql as $$
declare
    dealing bigint := internal.current_dealing();
    target record;
    columns text;
begin
    call internal.undo_party_changes(mistake);
    for target in select * from internal.undone_table order by position loop
        select string_agg(quote_ident(name), ', ') into columns
        from internal.columns_of(target.name)
        where name not in ('begin_dealing', 'end_dealing');

        execute format(
            'update ladm.%1$I set end_dealing = $2
             where end_dealing is null and (%2$s) in (select %2$s from ladm.%1$I where begin_dealing = $1 and %3$s)',
            target.name, target.key, target.condition)
        using mistake, dealing;
        execute format(
            'insert into ladm.%1$I (begin_dealing, %2$s)
             select $2, %2$s from ladm.%1$I where end_dealing = $1 and begin_dealing <> $1', target.name, columns)
        using mistake, dealing;
    end loop;

    -- A unit that is undone may have been described since.
    update ladm.baunit_detail set end_dealing = dealing
    where end_dealing is null and unit_id in (select id from ladm.la_baunit where begin_dealing = mistake);
end $$;

-- The tables that a correction undoes. The condition picks the rows to end, given the mistake's id as $1.
-- A group that the mistake added remains, like any party, and so keeps its members.
create view internal.undone_table as
select name, position, array_to_string(ladm.key_columns(format('ladm.%I', name)::regclass), ', ') as key,
    case name
        when 'la_party_member' then
            'group_id not in (select id from ladm.la_party where begin_dealing = $1
                except select id from ladm.la_party where end_dealing = $1)'
        else 'true' end as condition
from internal.versioned_table
where is_undone or name = 'la_party_member';

-- Within the open dealing, changes back each column of a party that an earlier one changed, unless it has been changed again since.
-- An amendment cannot be undone, so one that came later must neither block this nor be lost.
create procedure internal.undo_party_changes(mistake bigint) language plpgsql as $$
declare
    dealing bigint := internal.current_dealing();
    restored ladm.la_party[];
begin
    restored := array(
        select jsonb_populate_record(present, patch.columns || jsonb_build_object('begin_dealing', dealing))
        from ladm.la_party earlier
        join ladm.la_party mistaken on mistaken.id = earlier.id and mistaken.begin_dealing = mistake
        join ladm.la_party present on present.id = earlier.id and present.end_dealing is null
        cross join lateral (
            select jsonb_object_agg(was.key, was.value) as columns
            from jsonb_each(to_jsonb(earlier) - 'begin_dealing' - 'end_dealing') was
            where was.value <> to_jsonb(mistaken) -> was.key and to_jsonb(present) -> was.key = to_jsonb(mistaken) -> was.key
        ) patch
        where earlier.end_dealing = mistake and patch.columns is not null);

    -- All end before any begins, since an external id may go back from one to another.
    update ladm.la_party set end_dealing = dealing where end_dealing is null and id in (select id from unnest(restored));
    insert into ladm.la_party select * from unnest(restored);
end $$;

-- The dealings that began or ended a version of a record of which one dealing began or ended a version, in any table that is undone.
-- Details are left out, since those of a unit that is undone go with it.
create function internal.dealings_on_same_records(dealing bigint) returns setof bigint language plpgsql stable as $$
declare
    target record;
begin
    for target in select * from internal.undone_table where name <> 'baunit_detail' loop
        return query execute format(
            'select distinct unnest(array[begin_dealing, end_dealing]) from ladm.%1$I
             where (%2$s) in (select %2$s from ladm.%1$I where begin_dealing = $1 and %3$s or end_dealing = $1)',
            target.name, target.key, target.condition)
        using dealing;
    end loop;
end $$;
