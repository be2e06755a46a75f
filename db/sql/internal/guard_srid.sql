-- New parts are in the register's CRS.
create function internal.guard_srid() returns trigger language plpgsql as $$
declare
    wanted integer := (select srid from ladm.setting where end_dealing is null);
begin
    if exists (select from added where public.st_srid(footprint) is distinct from wanted) then
        raise check_violation using message = 'A footprint is not in the register''s CRS.';
    end if;
    return null;
end $$;
