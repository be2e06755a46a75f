-- Whether a dealing had been recorded by one time and had taken effect by another. A null time is now.
create function ladm.had_happened(dealing bigint, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return exists (
    select from ladm.dealing d
    where d.id = dealing and d.recorded_at <= coalesce(recorded, 'infinity') and d.effective_at <= coalesce(effective, 'infinity'));

-- Whether one dealing had happened and another had not. It knows nothing of corrections, so with an effective time use ladm.row_in_force.
-- With both times null, the planner reduces it to the test of the partial indexes.
create function ladm.in_force(begun bigint, ended bigint, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return case
    when recorded is null and effective is null then ended is null
    else ladm.had_happened(begun, recorded, effective) and (ended is null or not ladm.had_happened(ended, recorded, effective))
end;

-- Whether a dealing was known, at a recorded time, to be a mistake or the correction of one. In law neither ever happened.
create function ladm.is_cancelled(dealing bigint, recorded timestamptz) returns boolean
language sql stable parallel safe
return exists (select from ladm.dealing d where d.corrects = dealing and d.recorded_at <= coalesce(recorded, 'infinity'))
    or exists (
        select from ladm.dealing d where d.id = dealing and d.corrects is not null and d.recorded_at <= coalesce(recorded, 'infinity'));

-- Whether a dealing had happened and was not cancelled. It is one query, since it is asked of every row.
create function ladm.had_effect(dealing bigint, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return exists (
    select from ladm.dealing d
    left join ladm.dealing correction on correction.corrects = dealing and correction.recorded_at <= coalesce(recorded, 'infinity')
    where d.id = dealing and d.recorded_at <= coalesce(recorded, 'infinity') and d.effective_at <= effective
        and d.corrects is null and correction.id is null);

-- Whether a row of a versioned table had begun by a recorded and an effective time, even if it had also ended.
-- With an effective time, a row that a cancelled dealing began or ended is void, but a restored copy runs from its first dealing.
create function ladm.row_had_begun(version anyelement, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe as $$
    select case
        when effective is null then ladm.had_happened(version.begin_dealing, recorded, null)
        when version.end_dealing is not null and ladm.is_cancelled(version.end_dealing, recorded) then false
        when ladm.had_effect(version.begin_dealing, recorded, effective) then true
        else ladm.is_cancelled(version.begin_dealing, recorded) and ladm.had_effect(ladm.first_dealing(version), recorded, effective)
    end
$$;

-- Whether a row of a versioned table was in force at a recorded and an effective time. Pass the table's alias.
-- With both times null, the planner reduces it to the test of the partial indexes.
create function ladm.row_in_force(version anyelement, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe as $$
    select case
        when effective is null then ladm.in_force(version.begin_dealing, version.end_dealing, recorded, null)
        else (version.end_dealing is null or not ladm.had_happened(version.end_dealing, recorded, effective))
            and ladm.row_had_begun(version, recorded, effective)
    end
$$;
