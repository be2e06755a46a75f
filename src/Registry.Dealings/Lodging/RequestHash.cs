using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Lodging;

/// <summary>
/// Tells whether a request that comes again under a key is the same one. It is SHA-256 of the request's name in the catalogue and of
/// each given field's name and values, in order of name. No C# name goes into it, and a new field changes no request that lacks it.
/// Who lodges a request is not part of it.
/// </summary>
internal static class RequestHash
{
    public static byte[] Of(DealingRequest request)
    {
        var fields = GivenFields(request with { LodgedBy = null })
            .Select(field => new JsonArray([field.Key, .. field.Value.Select(Canonical)]));
        return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new JsonArray([RequestCatalogue.Of(request).Name, .. fields])));
    }

    /// <summary>The fields that differ from those of a request that gives nothing.</summary>
    public static SortedDictionary<string, IReadOnlyList<object>> GivenFields(DealingRequest request)
    {
        var type = RequestCatalogue.Of(request);
        var blank = type.Create([]);
        var given = new SortedDictionary<string, IReadOnlyList<object>>(StringComparer.Ordinal);
        foreach (var field in type.AllFields)
        {
            if (field.ValuesIn(request) is { } values && (field.IsRequired || field.ValuesIn(blank)?.SequenceEqual(values) != true))
            {
                given.Add(field.Name, values);
            }
        }

        return given;
    }

    private static JsonNode? Canonical(object? value) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag,
        int or long or decimal or double => Convert.ToString(value, CultureInfo.InvariantCulture),
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.UtcDateTime.ToString("O", CultureInfo.InvariantCulture),
        Enum choice => choice.ToString().ToLowerInvariant(),
        UnitId id => Several(id.Name, id.Plan),
        Share share => $"{share.Numerator}/{share.Denominator}",
        Document document => Convert.ToHexString(SHA256.HashData(document.Content)),
        Point3 point => Several(point.X, point.Y, point.Z),
        CuttingPlane cut => Several(cut.Through, cut.Normal),
        GroupMember member => Several(member.Party, member.Share),
        Membership member => Several(member.Lot, member.Entitlement, member.Liability),
        OwnerRow row => Several(row.Number, row.Unit, row.Party, row.Share, row.ExternalId, row.Fault),
        Array items => Several([.. items.Cast<object>()]),
        _ => throw new NotSupportedException($"A {value.GetType().Name} has no canonical form."),
    };

    private static JsonArray Several(params object?[] values) => [.. values.Select(Canonical)];
}
