using NetTopologySuite.Geometries.Utilities;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Dealings.Questions;

/// <summary>A part of a unit in plan. A corner's bulge is the tangent of a quarter of the sweep of the side that leaves it.</summary>
internal sealed record PartOutline(IReadOnlyList<IReadOnlyList<Corner>> Rings)
{
    public static PartOutline Of(Solid solid)
    {
        if (solid.Shape is Prism prism)
        {
            return new([.. prism.Rings.Select(ring => ring.Corners)]);
        }

        var rings = LinearComponentExtracter.GetLines(solid.Footprint);
        return new([.. rings.Select(ring => ring.Coordinates.SkipLast(1).Select(corner => new Corner(corner.X, corner.Y)).ToList())]);
    }
}
