-- A correction undid the forming of a corporation, and left its party as one.
select d.number, '{}'::text[], p.name
from old d
join ladm.la_party was on was.end_dealing = d.corrects and was.type <> 'owners-corporation'
join ladm.la_party p on p.id = was.id and p.end_dealing is null and p.type = 'owners-corporation'
where not exists (select from ladm.corporation_member m where m.corporation_id = p.id and m.end_dealing is null)
