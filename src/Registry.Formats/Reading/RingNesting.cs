using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Reading;

/// <summary>
/// Sorts rings into polygons, for formats that list them all together. The rings may be broken or may cross, so one ring counts as
/// inside another if most of a sample of its corners are. The time grows with the square of the number of rings.
/// </summary>
internal static class RingNesting
{
    private const int MaxSamples = 16;

    /// <summary>A ring that lies in another is a hole in it, if it may be one; a ring that lies in a hole is an island.</summary>
    public static IEnumerable<List<Ring>> Polygons(Ring[] rings, Func<Ring, bool> mayBeHole)
    {
        if (rings.Length <= 1)
        {
            return rings.Select(ring => new List<Ring> { ring });
        }

        var placed = new List<(Coordinate[] Points, Envelope Box, List<Ring>? Polygon)>();
        foreach (var ring in rings.OrderByDescending(ring => Math.Abs(ring.SignedArea)))
        {
            var flat = ring.Flattened();
            Coordinate[] points = [.. flat.Concat(flat.Take(1)).Select(at => new Coordinate(at.X, at.Y))];
            var box = new Envelope(points);
            var holder = mayBeHole(ring)
                ? placed.FindLast(outer => outer.Box.Intersects(box) && IsMostlyInside(points, outer.Points)).Polygon
                : null;
            if (holder is null)
            {
                placed.Add((points, box, Polygon: [ring]));
            }
            else
            {
                holder.Add(ring);
                placed.Add((points, box, Polygon: null));
            }
        }

        return placed.Select(each => each.Polygon).OfType<List<Ring>>();
    }

    /// <summary>Without the last point, if that only repeats the first.</summary>
    public static T[] Unclosed<T>(this T[] ring) where T : IEquatable<T> => ring.Length > 1 && ring[0].Equals(ring[^1]) ? ring[..^1] : ring;

    private static bool IsMostlyInside(Coordinate[] ring, Coordinate[] outer) =>
        ring.Where((_, i) => i % ((ring.Length / MaxSamples) + 1) == 0).Sum(point => PointLocation.LocateInRing(point, outer) switch
        {
            Location.Interior => 1,
            Location.Exterior => -1,
            _ => 0,
        }) > 0;
}
