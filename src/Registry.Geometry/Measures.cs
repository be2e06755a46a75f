using Registry.Geometry.Meshes;

namespace Registry.Geometry;

public static class Measures
{
    /// <summary>The area that solids cover in plan, with arcs exact. Where one stands over another it counts once.</summary>
    public static double Area(IReadOnlyList<Solid> solids)
    {
        if (solids is [var only])
        {
            return only.Area;
        }

        var beyondChords = solids.DistinctBy(solid => (solid.Box.WithHeights(0, 0), solid.Area))
            .Sum(solid => solid.Area - solid.Footprint.Area);
        return Footprints.Union(solids.Select(solid => solid.Footprint)).Area + beyondChords;
    }
}
