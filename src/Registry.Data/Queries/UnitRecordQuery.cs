using System.Globalization;
using System.Text.Json;
using Npgsql;
using NpgsqlTypes;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>The commonest question, in one statement. Starting Dapper or a serializer would take longer than the answer.</summary>
internal static class UnitRecordQuery
{
    private static readonly string Sql = ReadSql();

    public static async Task<UnitRecord> ShowAsync(this Session session, UnitId id, AsOf asOf)
    {
        using var command = new NpgsqlCommand(Sql, session.Connection);
        command.Parameters.AddWithValue("key", NpgsqlDbType.Text, id.Key());
        command.Parameters.AddWithValue("recorded", NpgsqlDbType.TimestampTz, (object?)asOf.Recorded ?? DBNull.Value);
        command.Parameters.AddWithValue("effective", NpgsqlDbType.TimestampTz, (object?)asOf.Effective ?? DBNull.Value);
        return await command.ExecuteScalarAsync(session.Cancel) is string json
            ? Unit(JsonElement.Parse(json))
            : throw UnitQueries.Unknown(id, asOf);
    }

    private static string ReadSql()
    {
        using var file = new StreamReader(typeof(UnitRecordQuery).Assembly.GetManifestResourceStream("unit-record.sql")!);
        return file.ReadToEnd();
    }

    private static UnitRecord Unit(JsonElement unit) => new()
    {
        Id = unit.Text("id")!,
        Class = unit.Text("class")!,
        Level = unit.Text("level")!,
        State = unit.Text("state")!,
        Area = unit.Measure("area"),
        Volume = unit.Measure("volume"),
        PlanType = unit.Text("plan_type"),
        Description = unit.Text("description"),
        Use = unit.Text("use"),
        Address = unit.Text("address"),
        Titles = unit.Texts("titles"),
        ParentTitles = unit.Texts("parent_titles"),
        Parts = unit.List("parts", Part),
        Owners = unit.List("owners", Owner),
        Encumbrances = unit.List("encumbrances", Encumbrance),
        Relations = unit.List("relations", Relation),
        Memberships = unit.List("memberships", Membership),
        Parents = unit.Texts("parents"),
        Children = unit.Texts("children"),
    };

    private static PartRecord Part(JsonElement part) => new(
        part.GetProperty("part").GetInt32(), part.Text("label"), part.Text("dimension")!,
        part.GetProperty("area").GetDouble(), part.Measure("volume"), part.Measure("lower"), part.Measure("upper"));

    private static OwnerRecord Owner(JsonElement owner) =>
        new(owner.Text("party")!, owner.GetProperty("party_id").GetInt64(), owner.Text("share")!);

    private static EncumbranceRecord Encumbrance(JsonElement item) => new(
        item.Text("id")!, item.Text("kind")!, item.Text("party"), (int?)item.Exact("rank"), item.Exact("amount"),
        item.Day("from"), item.Day("until"), item.Text("description"), item.Texts("benefits"));

    private static RelationRecord Relation(JsonElement relation) =>
        new(relation.Text("kind")!, relation.Text("unit")!, relation.Measure("area"), relation.Measure("volume"));

    private static MembershipRecord Membership(JsonElement member) =>
        new(member.Text("corporation")!, member.GetProperty("entitlement").GetDecimal(), member.GetProperty("liability").GetDecimal());

    private static string? Text(this JsonElement owner, string name) => owner.GetProperty(name).GetString();

    private static double? Measure(this JsonElement owner, string name) =>
        owner.GetProperty(name) is { ValueKind: not JsonValueKind.Null } number ? number.GetDouble() : null;

    private static decimal? Exact(this JsonElement owner, string name) =>
        owner.GetProperty(name) is { ValueKind: not JsonValueKind.Null } number ? number.GetDecimal() : null;

    private static DateOnly? Day(this JsonElement owner, string name) =>
        owner.Text(name) is { } day ? DateOnly.Parse(day, CultureInfo.InvariantCulture) : null;

    private static List<string> Texts(this JsonElement owner, string name) => owner.List(name, item => item.GetString()!);

    private static List<T> List<T>(this JsonElement owner, string name, Func<JsonElement, T> read)
    {
        var items = new List<T>();
        foreach (var item in owner.GetProperty(name).EnumerateArray())
        {
            items.Add(read(item));
        }

        return items;
    }
}
