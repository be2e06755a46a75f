using System.Globalization;
using System.Text.RegularExpressions;
using Registry.Data;
using Registry.Data.Reading;
using Registry.Geometry;
using Registry.Model;

namespace Registry.Dealings.Plans;

/// <summary>A coordinate reference system.</summary>
/// <param name="Srid">Its EPSG code.</param>
/// <param name="Unit">The length of its unit in metres, or null for degrees.</param>
/// <param name="Range">The coordinates of its area of use, where those are known.</param>
internal sealed partial record Crs(int Srid, double? Unit, Box? Range = null)
{
    // In metres only by name: at the latitude of Melbourne it makes areas 60% too large.
    private const int WebMercator = 3857;

    private static readonly Lazy<string> Ranges = new(() =>
    {
        using var file = new StreamReader(typeof(Crs).Assembly.GetManifestResourceStream("crs-ranges.txt")!);
        return file.ReadToEnd();
    });

    public bool SuitsRegister => Unit == 1 && Srid != WebMercator;

    /// <summary>Asks PostGIS only about a system that is not one of EPSG's projections in metres.</summary>
    public static async Task<Crs> FindAsync(int srid, Func<Task<Session>> read)
    {
        if (Ranges.Value.IndexOf($"\n{srid} ", StringComparison.Ordinal) is >= 0 and var start)
        {
            var line = Ranges.Value[start..Ranges.Value.IndexOf('\n', start + 1)];
            var metres = Array.ConvertAll(line.Split(' '), kilometres => 1000 * double.Parse(kilometres, CultureInfo.InvariantCulture));
            return new(srid, 1, new(new(metres[1], metres[2], 0), new(metres[3], metres[4], 0)));
        }

        await using var session = await read();
        var text = await session.CrsTextAsync(srid) ?? throw new InputException($"EPSG:{srid} is not a CRS that PostGIS knows.");
        return new(srid, ProjectedUnit().Match(text) is { Success: true } unit
            ? double.Parse(unit.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : null);
    }

    /// <summary>Registers do stretch a system past its area of use, so this allows half of that area's size, and at least 100 km.</summary>
    public bool IsNear(Point3 point) => Range is not { } range
        || range.Grown(Math.Max(100_000, Math.Min(range.Size.X, range.Size.Y) / 2)).Intersects(Box.Around(point with { Z = 0 }));

    public override string ToString() => $"EPSG:{Srid}";

    [GeneratedRegex("""PROJECTION\[.*?UNIT\["[^"]*",([0-9.]+)""")]
    private static partial Regex ProjectedUnit();
}
