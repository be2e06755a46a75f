using Registry.Model;

namespace Registry.Data.Queries;

/// <summary>A document of a dealing. One that is only cited has a location in place of a hash and a size.</summary>
internal sealed record SourceEntry(int Document, string Type, string Name, string? Sha256, int? Bytes, string? Location);

/// <summary>The documents of one dealing, in the order in which they were lodged.</summary>
internal sealed record SourceList(long Dealing, IReadOnlyList<SourceEntry> Documents);

/// <summary>The documents that were lodged with dealings. The reporting role cannot read them.</summary>
internal static class SourceQueries
{
    public static async Task<SourceList> SourcesAsync(this Session session, long dealing)
    {
        var id = await session.SingleAsync<long?>("select id from ladm.dealing where number = @dealing", new { dealing })
            ?? throw new InputException($"The register has no dealing {dealing}.");
        return new(dealing, await session.ListAsync<SourceEntry>(
            """
            select s.position as document, s.type, s.name, encode(s.sha256, 'hex') as sha256, octet_length(f.content) as bytes, s.location
            from ladm.la_source s
            left join internal.source_file f on f.dealing_id = s.begin_dealing and f.position = s.position
            where s.begin_dealing = @id
            order by s.position
            """,
            new { id }));
    }

    /// <summary>Null if the register does not hold the file.</summary>
    public static Task<byte[]?> SourceContentAsync(this Session session, long dealing, int document) => session.SingleAsync<byte[]>(
        """
        select f.content from internal.source_file f join ladm.dealing d on d.id = f.dealing_id
        where d.number = @dealing and f.position = @document
        """,
        new { dealing, document });

    /// <summary>The number of the dealing that registered a plan which no correction has undone.</summary>
    public static async Task<long> DealingOfPlanAsync(this Session session, string plan) =>
        await session.SingleAsync<long?>(
            """
            select max(d.number) from ladm.plan p join ladm.dealing d on d.id = p.begin_dealing
            where p.lookup_key = @key and p.end_dealing is null
            """,
            new { key = plan.Trim().ToUpperInvariant() })
        ?? throw new InputException($"The register has no plan {plan}.");
}
