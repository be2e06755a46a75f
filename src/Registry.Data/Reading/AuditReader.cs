using Registry.Data.Rows;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>The queries of an audit, which trusts nothing that the guards should have ensured.</summary>
internal static class AuditReader
{
    /// <summary>A sentence for each place where the stored rows are not those that the dealings wrote.</summary>
    public static Task<List<string>> BrokenSealsAsync(this Session session) => session.ListAsync<string>(
        """
        with chain as (
            select d as dealing, lag(d.hash) over (order by d.number) as previous, lag(d.number, 1, 0) over (order by d.number) as before
            from ladm.dealing d
        )
        select format('Dealing %s is missing from the chain.', before + 1) from chain where (dealing).number <> before + 1
        union all
        select format('Dealing %s does not match its hash: it, or the one before it, was changed.', (dealing).number)
        from chain where (dealing).hash is distinct from internal.chain_hash(previous, dealing)
        union all
        select format('A row that dealing %s wrote was changed, added or removed afterwards. That dealing: %s', number, summary)
        from ladm.dealing where content_hash is distinct from internal.content_hash(id, hash_version)
        union all
        select distinct format('Rows name a dealing, with id %s, that the register does not hold.', named.id)
        from internal.hashed_row_v2 v, lateral (values (v.begin_dealing), (v.end_dealing)) named (id)
        where named.id is not null and not exists (select from ladm.dealing d where d.id = named.id)
        union all
        select format('The file %s, lodged with dealing %s, was changed or removed.', s.name, d.number)
        from ladm.la_source s
        join ladm.dealing d on d.id = s.begin_dealing
        left join internal.source_file f on f.dealing_id = s.begin_dealing and f.position = s.position
        where s.sha256 is distinct from sha256(f.content)
        """);

    public static Task<(long Number, string? Hash)> LastDealingAsync(this Session session) =>
        session.SingleAsync<(long, string?)>("select number, encode(hash, 'hex') from ladm.dealing order by number desc limit 1");

    public static async Task<List<UnitId>> UnitsWithWrongSharesAsync(this Session session) => (await session.ListAsync<string>(
        """
        select unit_id from ladm.la_rrr
        where type = 'ownership' and end_dealing is null
        group by unit_id
        having not internal.sum_to_one(share_numerator, share_denominator)
        """)).ConvertAll(UnitId.Parse);

    /// <summary>Every set of tolerances and options under which space was registered.</summary>
    public static async Task<List<RegisterSettings>> SettingsUsedAsync(this Session session) => (await session.ListAsync<string>(
        "select distinct settings from ladm.dealing where id in (select begin_dealing from ladm.plan)")).ConvertAll(Setting.Parse);

    /// <summary>Every current unit with a shape, a batch at a time. PostGIS's sort order keeps each batch compact.</summary>
    public static IAsyncEnumerable<List<UnitId>> UnitsInBatchesAsync(this Session session, int size) => session
        .PagesAsync("select unit_id from ladm.la_spatial_unit where end_dealing is null and part = 1 order by st_envelope(footprint)", size)
        .Select(ids => ids.ConvertAll(UnitId.Parse));
}
