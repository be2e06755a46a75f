using System.Text;
using System.Text.Json;
using Registry.Dealings.Requests;
using Registry.Model.Units;

namespace Registry.Register.Tests.Support;

/// <summary>A rectangular unit for a test's plan, in metres from a point in MGA zone 55.</summary>
internal sealed record Sketch(string Name, double West, double South, double East, double North)
{
    public const double Easting = 320_000, Northing = 5_812_000;
    public const int Srid = 7855;

    public string Class { get; init; } = "lot";

    public string Level { get; init; } = "base";

    public double? Lower { get; init; }

    public double? Upper { get; init; }

    public (string Party, string Share)[] Owners { get; init; } = [];

    /// <summary>A lot 30 m deep.</summary>
    public static Sketch Lot(string name, double west, double east, string? owner = null) =>
        new(name, west, 0, east, 30) { Owners = owner is null ? [] : [(owner, "1/1")] };

    public static UnitId Id(string id) => UnitId.Parse(id);

    public static PlanDealing Plan(string id, params IEnumerable<Sketch> units) => Json(id, JsonSerializer.Serialize(new
    {
        type = "FeatureCollection",
        coordRefSys = $"http://www.opengis.net/def/crs/EPSG/0/{Srid}",
        features = units.Select(unit => unit.Feature()),
    }));

    public static PlanDealing Subdivision(string id, string parents, params IEnumerable<Sketch> units) =>
        Plan(id, units) with { Extinguishes = [.. parents.Split(' ').Select(Id)] };

    public static PlanDealing Json(string id, string content) => new(new($"{id}.json", Encoding.UTF8.GetBytes(content)));

    private object Feature()
    {
        (double X, double Y)[] ring = [(West, South), (East, South), (East, North), (West, North), (West, South)];
        return new
        {
            type = "Feature",
            geometry = (object?)null,
            place = new { type = "Polygon", coordinates = new[] { ring.Select(at => new[] { Easting + at.X, Northing + at.Y }) } },
            properties = new
            {
                name = Name,
                @class = Class,
                level = Level,
                lower = Lower,
                upper = Upper,
                owners = Owners.Select(owner => new { party = owner.Party, share = owner.Share }),
            },
        };
    }
}
