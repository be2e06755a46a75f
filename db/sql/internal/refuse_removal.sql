-- A trigger that refuses any statement which would change or remove history.
create function internal.refuse_removal() returns trigger language plpgsql as $$
begin
    raise restrict_violation using message = format('%s is history, so %s is refused.', tg_table_name, lower(tg_op));
end $$;
