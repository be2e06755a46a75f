using System.Text.Json;
using Registry.Geometry;

namespace Registry.Benchmarks.Harness;

/// <summary>
/// Parcels of 20 m by 30 m laid like bricks, turned, and rounded to the millimetre. Each corner lies on the side of a
/// parcel in the next row only to within that rounding.
/// </summary>
internal static class Bricks
{
    public const int PerRow = 500;

    private static readonly (double Sin, double Cos) Rotation = Math.SinCos(0.4);

    public static Point3 Place(double x, double y, double z = 0) => new(
        Math.Round(320_000 + (x * Rotation.Cos) - (y * Rotation.Sin), 3),
        Math.Round(5_812_000 + (x * Rotation.Sin) + (y * Rotation.Cos), 3),
        z);

    /// <summary>A point of a numbered parcel, given as fractions of its width and its depth.</summary>
    public static Point3 Within(int parcel, double across, double along)
    {
        var (row, column) = Math.DivRem(parcel, PerRow);
        return Place(20 * (column + (row % 2 / 2.0) + across), 30 * (row + along));
    }

    public static string Title(int parcel) => $"{10_000 + (parcel / 1000)}/{parcel % 1000:000}";

    /// <summary>Writes a run of the parcels as GeoJSON.</summary>
    public static string Write(string path, int first, int count, bool hasTitles = false)
    {
        using var file = File.Create(path);
        Write(file, Enumerable.Range(first, count)
            .Select(parcel => new Strip($"{parcel}", parcel, 0, 1, hasTitles ? Title(parcel) : null)));
        return path;
    }

    /// <summary>A plan that cuts one parcel into equal strips, named from 1.</summary>
    public static byte[] Subdivision(int parcel, int lots)
    {
        using var bytes = new MemoryStream();
        Write(bytes, Enumerable.Range(0, lots)
            .Select(lot => new Strip($"{lot + 1}", parcel, (double)lot / lots, (lot + 1.0) / lots, null)));
        return bytes.ToArray();
    }

    private static void Write(Stream stream, IEnumerable<Strip> strips) => JsonSerializer.Serialize(stream, new
    {
        type = "FeatureCollection",
        crs = new { type = "name", properties = new { name = "urn:ogc:def:crs:EPSG::7855" } },
        features = strips.Select(strip => new
        {
            type = "Feature",
            properties = strip.Properties,
            geometry = new { type = "Polygon", coordinates = new[] { strip.Ring.Select(corner => new[] { corner.X, corner.Y }) } },
        }),
    });

    private sealed record Strip(string Name, int Parcel, double From, double To, string? Title)
    {
        public object Properties => Title is null ? new { name = Name } : new { name = Name, titles = new[] { Title } };

        public Point3[] Ring =>
            [Within(Parcel, From, 0), Within(Parcel, To, 0), Within(Parcel, To, 1), Within(Parcel, From, 1), Within(Parcel, From, 0)];
    }
}
