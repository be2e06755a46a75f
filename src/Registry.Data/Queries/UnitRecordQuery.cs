using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>All that the register holds on a unit, in one statement. Its JSON has the members of <see cref="UnitRecord"/>.</summary>
internal static partial class UnitRecordQuery
{
    private static readonly string Sql = ReadSql();

    public static async Task<UnitRecord> ShowAsync(this Session session, UnitId id, AsOf asOf)
    {
        var json = await session.SingleAsync<string>(Sql, new { key = id.Key(), recorded = asOf.Recorded, effective = asOf.Effective })
            ?? throw UnitQueries.Unknown(id, asOf);
        return JsonSerializer.Deserialize(json, StoredJson.Default.UnitRecord)!;
    }

    private static string ReadSql()
    {
        using var file = new StreamReader(typeof(UnitRecordQuery).Assembly.GetManifestResourceStream("unit-record.sql")!);
        return file.ReadToEnd();
    }

    [JsonSourceGenerationOptions(
        GenerationMode = JsonSourceGenerationMode.Metadata,
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
    [JsonSerializable(typeof(UnitRecord))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
