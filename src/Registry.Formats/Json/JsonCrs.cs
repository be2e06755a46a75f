using System.Text.Json;
using Registry.Formats.Crs;

namespace Registry.Formats.Json;

/// <summary>The ways in which JSON formats name a CRS.</summary>
internal static class JsonCrs
{
    /// <summary>JSON-FG's <c>coordRefSys</c>: a URI, a reference, PROJJSON with an id, or a list, horizontal CRS first.</summary>
    public static NamedCrs Read(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array when value.GetArrayLength() > 0 => Read(value[0]),
        JsonValueKind.Object when (value.Member("href") ?? value.Member("value") ?? value.Member("id")) is { } inner => Read(inner),
        JsonValueKind.Object when value.Member("code") is { } code =>
            Epsg.TryParse($"{value.Member("authority")?.Text("an authority") ?? "EPSG"}:{code.Text("a code")}"),
        JsonValueKind.String => Epsg.TryParse(value.Text("a CRS") ?? ""),
        JsonValueKind.Number => Epsg.TryParse($"EPSG:{value.GetRawText()}"),
        _ => null,
    }
    ?? throw JsonValues.Wrong(value, "a CRS", $"an EPSG code such as {Epsg.Uri(7855)}");

    /// <summary>GeoJSON's <c>crs</c> of 2008, which never changes the order of coordinates.</summary>
    public static NamedCrs ReadOld(JsonElement value)
    {
        var properties = value.ValueKind == JsonValueKind.Object ? value.Member("properties") : null;
        return Read(properties?.Member("name") ?? properties ?? value) with { IsNorthingFirst = false };
    }

    /// <summary>Every GIS still honours the member, and without it would take map coordinates for degrees.</summary>
    public static void WriteOldCrs(this Utf8JsonWriter json, int? srid)
    {
        if (srid is not (null or Epsg.Wgs84))
        {
            json.WriteStartObject("crs");
            json.WriteString("type", "name");
            json.WriteStartObject("properties");
            json.WriteString("name", $"urn:ogc:def:crs:EPSG::{srid}");
            json.WriteEndObject();
            json.WriteEndObject();
        }
    }
}
