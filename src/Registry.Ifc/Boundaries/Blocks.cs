using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Ifc.Shapes;

namespace Registry.Ifc.Boundaries;

/// <summary>The space over an area between two planes.</summary>
internal sealed record Block(MultiPolygon Area, LinearFunction Lower, LinearFunction Upper);

/// <summary>
/// Joins a lot's blocks into solids. Blocks between the same two planes are joined in plan first, so a flat on one floor is a plain
/// prism. Solids that touch are then united, and those thinner than the tolerance are dropped.
/// </summary>
internal static class Blocks
{
    public static IEnumerable<Block> Between(List<NonVerticalFace> floors, List<NonVerticalFace> ceilings) =>
        from floor in floors
        from ceiling in ceilings
        let area = CommonArea(floor, ceiling, isOnlyFloor: floors.Count == 1, isOnlyCeiling: ceilings.Count == 1)
        where !area.IsEmpty
        select new Block(area, floor.Height, ceiling.Height);

    /// <exception cref="ConstructionException">They make no sound solid.</exception>
    public static List<Solid> Join(IEnumerable<Block> blocks, Tolerances tolerances)
    {
        List<List<Block>> alike = [];
        foreach (var block in blocks.OrderByDescending(block => block.Area.Area))
        {
            var corners = block.Area.Corners.ToList();
            bool IsAlike(List<Block> same) => same[0].Lower.Matches(block.Lower, corners) && same[0].Upper.Matches(block.Upper, corners);

            if (alike.Find(IsAlike) is not { } group)
            {
                group = [];
                alike.Add(group);
            }

            group.Add(block);
        }

        var solids = alike.SelectMany(same => Shapes(same[0] with { Area = Areas.Union(same.Select(block => block.Area)) }))
            .Select(shape => Sound(shape, tolerances)).OfType<Solid>();
        return [.. TouchingClusters([.. solids]).SelectMany(cluster => cluster.Count == 1 ? cluster : Booleans.Union(cluster, tolerances))
            .Where(solid => Region.IsThick(solid, tolerances))];
    }

    /// <summary>The floors cover the same area as the ceilings, so a lone floor or ceiling needs no overlay.</summary>
    private static MultiPolygon CommonArea(NonVerticalFace floor, NonVerticalFace ceiling, bool isOnlyFloor, bool isOnlyCeiling)
    {
        if (isOnlyFloor)
        {
            return ceiling.Area;
        }

        return isOnlyCeiling ? floor.Area : floor.Area.Shared(ceiling.Area);
    }

    private static IEnumerable<Shape> Shapes(Block block)
    {
        var area = block.Area;
        var height = block.Upper - block.Lower - LinearFunction.Level(Areas.Sliver);
        if (area.Corners.Any(corner => height.At(corner) < 0))
        {
            area = area.Shared(Areas.Where(Box.Around(area.Corners).Grown(1), height));
        }

        return area.Tidied().Pieces.Select(piece => new Face([.. piece.Rings])).Select(Shape (outline) =>
            block.Lower.Steepness + block.Upper.Steepness == 0
                ? new Prism([.. outline.Rings.Select(ring => CurvePath.Through(ring).InPlan())], block.Lower.Constant, block.Upper.Constant)
                : Meshes.Of(Meshes.Loft([outline.Mapped(block.Lower.Over), outline.Mapped(block.Upper.Over)])));
    }

    /// <summary>Null for a broken shape that is too thin to matter.</summary>
    private static Solid? Sound(Shape shape, Tolerances tolerances) => ShapeCheck.Of(shape, tolerances) switch
    {
        { Solid: { } solid } => solid,
        _ when Math.Min(shape.Box.Size.Z, double.Hypot(shape.Box.Size.X, shape.Box.Size.Y)) < tolerances.Thickness => null,
        var verdict => throw new ConstructionException(verdict.Faults[0].Description, verdict.Faults[0].At),
    };

    private static IEnumerable<List<Solid>> TouchingClusters(List<Solid> solids)
    {
        var index = new BoxTree<Solid>(solids, solid => solid.Box.Grown(Areas.Sliver));
        var seen = new HashSet<Solid>();
        foreach (var first in solids.Where(seen.Add))
        {
            List<Solid> cluster = [first];
            for (var i = 0; i < cluster.Count; i++)
            {
                cluster.AddRange(index.Near(cluster[i].Box).Where(seen.Add));
            }

            yield return cluster;
        }
    }
}
