-- Whether a dealing had been recorded by one time and had taken effect by another. A null time is now.
create function ladm.had_happened(dealing bigint, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return exists (
    select from ladm.dealing d
    where d.id = dealing and d.recorded_at <= coalesce(recorded, 'infinity') and d.effective_at <= coalesce(effective, 'infinity'));

-- Whether a version was in force at a recorded and an effective time.
-- With both null, the planner reduces it to the test of the partial indexes.
create function ladm.in_force(begun bigint, ended bigint, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return case
    when recorded is null and effective is null then ended is null
    else ladm.had_happened(begun, recorded, effective) and (ended is null or not ladm.had_happened(ended, recorded, effective))
end;
