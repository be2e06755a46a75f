using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Writing;

internal static class FootprintPrisms
{
    /// <summary>What a sound polyhedron covers in plan, as whole columns.</summary>
    public static IEnumerable<Prism> Of(Polyhedron sound) => Solid.Of(sound).Footprint.Geometries.Cast<Polygon>()
        .Select(polygon => new Prism([.. polygon.Holes.Prepend(polygon.Shell).Select(RingOf)]));

    private static Ring RingOf(LinearRing ring) => new([.. ring.Coordinates.Skip(1).Select(corner => new Corner(corner.X, corner.Y))]);
}
