-- After the release's last dealing, one reference stood for land of different owners. The latest dealing to bear on that is named.
, last as (
    select max(number) as number from ladm.dealing where hash_version = 1
), bearer as (
    select title, t.unit_id, begun.number
    from ladm.baunit_detail t
    cross join last
    join ladm.dealing begun on begun.id = t.begin_dealing and begun.number <= last.number
    left join ladm.dealing ended on ended.id = t.end_dealing
    cross join unnest(t.titles) title
    where (ended.number <= last.number) is not true
), owned as (
    select b.title, b.unit_id, greatest(max(o.begun), min(first.number)) as number,
        array_agg(array[o.party_id, o.share_numerator, o.share_denominator] order by o.party_id) as owners
    from (select *, count(*) over (partition by upper(title)) as bearers from bearer) b
    cross join last
    join interest o on o.unit_id = b.unit_id and o.type = 'ownership' and o.begun <= last.number and last.number < o.ended
    cross join lateral (
        select min(d.number) as number from ladm.baunit_detail t join ladm.dealing d on d.id = t.begin_dealing
        where t.unit_id = b.unit_id and b.title = any (t.titles)
    ) first
    where b.bearers > 1 and exists (
        select from ladm.la_baunit u join ladm.la_baunit_type t on t.code = u.class where u.id = b.unit_id and t.is_primary)
    group by b.title, b.unit_id
)
select number, units, title
from (
    select max(number) as number, array_agg(unit_id order by unit_id) as units, min(title) as title
    from owned
    group by upper(title)
    having count(distinct owners) > 1
) shared
where number in (select number from old)
