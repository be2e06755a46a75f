using Registry.Model.Units;

namespace Registry.Data.OldOutcomes;

/// <summary>One place where a dealing of release 0.1.0 had an outcome that is now refused or reported.</summary>
internal sealed record OldOutcome(long Dealing, IReadOnlyList<UnitId> Units, string Phrase);

/// <summary>Runs the queries of this folder.</summary>
internal static class OldOutcomeReader
{
    /// <summary>The dealings of release 0.1.0 come first, and are those with hashes of version 1.</summary>
    public static Task<bool> HasOldDealingsAsync(this Session session) =>
        session.SingleAsync<bool>("select exists (select from ladm.dealing where number = 1 and hash_version = 1)");

    /// <param name="session">The transaction.</param>
    /// <param name="query">The name of its file, without the extension.</param>
    public static Task<List<OldOutcome>> OldOutcomesAsync(this Session session, string query) => session.ListAsync(
        $"""
        select distinct number::bigint, units, phrase
        from ({EmbeddedSql.Read("shared.sql")} {EmbeddedSql.Read($"{query}.sql")}) outcome (number, units, phrase)
        order by number, phrase
        """,
        parameters: null,
        row => new OldOutcome(row.Get<long>("number"), row.Units("units"), row.Text("phrase")));
}
