using System.Text.Json;
using System.Text.Json.Serialization;
using Npgsql;
using NpgsqlTypes;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>The commonest question, asked in one statement and without Dapper, whose start would take longer than the answer.</summary>
internal static partial class UnitRecordQuery
{
    private static readonly string Sql = ReadSql();

    public static async Task<UnitRecord> ShowAsync(this Session session, UnitId id, AsOf asOf)
    {
        using var command = new NpgsqlCommand(Sql, session.Connection);
        command.Parameters.AddWithValue("key", NpgsqlDbType.Text, id.Key());
        command.Parameters.AddWithValue("recorded", NpgsqlDbType.TimestampTz, (object?)asOf.Recorded ?? DBNull.Value);
        command.Parameters.AddWithValue("effective", NpgsqlDbType.TimestampTz, (object?)asOf.Effective ?? DBNull.Value);
        return await command.ExecuteScalarAsync(session.Cancel) is string json
            ? JsonSerializer.Deserialize(json, Shapes.Default.UnitRecord)!
            : throw UnitQueries.Unknown(id, asOf);
    }

    private static string ReadSql()
    {
        using var file = new StreamReader(typeof(UnitRecordQuery).Assembly.GetManifestResourceStream("unit-record.sql")!);
        return file.ReadToEnd();
    }

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(UnitRecord))]
    private sealed partial class Shapes : JsonSerializerContext;
}
