-- The corrections that this transaction can see, its own among them.
create view internal.correction as
select id, corrects from ladm.dealing where corrects is not null
union all
select id, corrects from internal.open_dealing where corrects is not null;

-- Whether a dealing is a mistake or the correction of one, counting the corrections that are open in this transaction.
create function internal.is_cancelled_here(dealing bigint) returns boolean language sql stable
return exists (select from internal.correction c where c.id = dealing or c.corrects = dealing);
