-- The corrections that this transaction can see, its own among them.
create view internal.correction as
select id, corrects from ladm.dealing where corrects is not null
union all
select id, corrects from internal.open_dealing where corrects is not null;
