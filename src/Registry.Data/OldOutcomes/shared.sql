-- What the other queries of this folder build on. Each goes on from here, and gives a dealing's number, some units and a phrase.
-- Dealings and interests take their ids from one sequence, so an interest with a lesser id than a dealing's is older than that dealing.
with old as (
    select d.id, d.number, d.kind, d.effective_at::date as day, d.corrects
    from ladm.dealing d
    where d.hash_version = 1 and not exists (select from ladm.dealing c where c.corrects = d.id)
), lodged as (
    select * from old where corrects is null
), interest as not materialized (
    -- A row was current just before dealing N if begun < N <= ended.
    select r.unit_id, r.id, r.type, r.party_id, r.share_numerator, r.share_denominator, r.rank, r.amount, r.term_from, r.term_until,
        r.description, r.begin_dealing, r.end_dealing, r.type || ' ' || r.id as label,
        (select number from ladm.dealing where id = r.begin_dealing) as begun,
        coalesce((select number from ladm.dealing where id = r.end_dealing), 'infinity'::float8) as ended
    from ladm.la_rrr r
), encumbrance as not materialized (
    select * from interest where type not in ('ownership', 'benefit')
), inherited as not materialized (
    select d.number, d.day, e.* from lodged d join encumbrance e on e.begin_dealing = d.id and e.id < d.id
), cut as not materialized (
    -- A new stratum, and a base unit that it was cut out of and that lived on.
    select d.id as dealing_id, d.number, d.day, c.unit_id as stratum_id, c.related_id as base_id
    from lodged d
    join ladm.la_required_relationship_baunit c on c.begin_dealing = d.id and c.type = 'affects'
    where exists (select from ladm.la_baunit s where s.id = c.unit_id and s.begin_dealing = d.id)
        and not exists (select from ladm.la_baunit b where b.id = c.related_id and b.begin_dealing = d.id)
        and not exists (
            select from ladm.lineage l join ladm.la_baunit p on p.id = l.parent_id and p.end_dealing = d.id
            where l.child_id = c.unit_id and l.begin_dealing = d.id and p.level = 'stratum')
)
