-- Whether a term's last day, in UTC, had not passed at the time asked about: the effective time, else the recorded time, else now.
create function ladm.is_unexpired(last_day date, recorded timestamptz, effective timestamptz) returns boolean
language sql stable parallel safe
return last_day is null or last_day >= (coalesce(effective, recorded, now()) at time zone 'UTC')::date;
