using System.Text.Json;
using System.Text.Json.Serialization;
using Npgsql;
using NpgsqlTypes;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>All that the register holds on a unit, in one statement. Its JSON has the members of <see cref="UnitRecord"/>.</summary>
internal static partial class UnitRecordQuery
{
    private static readonly string Sql = EmbeddedSql.Read("unit-record.sql");

    public static async Task<UnitRecord> ShowAsync(this Session session, UnitId id, AsOf asOf)
    {
        // Starting Dapper would take longer than this query, which is the only one that the command show makes.
        await using var command = new NpgsqlCommand(Sql, session.Connection);
        command.Parameters.AddWithValue("key", NpgsqlDbType.Text, id.Key());
        command.Parameters.AddWithValue("recorded", NpgsqlDbType.TimestampTz, (object?)asOf.Recorded ?? DBNull.Value);
        command.Parameters.AddWithValue("effective", NpgsqlDbType.TimestampTz, (object?)asOf.Effective ?? DBNull.Value);
        var json = await command.ExecuteScalarAsync(session.Cancel) as string ?? throw UnitQueries.Unknown(id, asOf);
        return JsonSerializer.Deserialize(json, StoredJson.Default.UnitRecord)!;
    }

    /// <summary>Reads what <c>ladm.members_json</c> gives.</summary>
    public static IReadOnlyList<MemberRecord>? MembersIn(string? json) =>
        json is null ? null : JsonSerializer.Deserialize(json, StoredJson.Default.IReadOnlyListMemberRecord);

    [JsonSourceGenerationOptions(
        GenerationMode = JsonSourceGenerationMode.Metadata,
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
    [JsonSerializable(typeof(UnitRecord))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
