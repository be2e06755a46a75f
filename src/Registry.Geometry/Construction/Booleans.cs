using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;

namespace Registry.Geometry.Construction;

/// <summary>
/// Builds new solids from sound ones: one for each connected piece that is thicker than the thickness tolerance, the largest
/// first. Each has passed <see cref="ShapeCheck"/>, and its boundary lies within a few node tolerances of the operands'.
/// </summary>
/// <exception cref="ConstructionException">If no sound result is found.</exception>
public static class Booleans
{
    public static IReadOnlyList<Solid> Union(IReadOnlyList<Solid> solids, Tolerances tolerances) => Difference(solids, [], tolerances);

    public static IReadOnlyList<Solid> Difference(IReadOnlyList<Solid> solids, IReadOnlyList<Solid> removed, Tolerances tolerances) =>
        Build(Region.Left(new(solids, tolerances), removed));

    public static IReadOnlyList<Solid> Intersection(IReadOnlyList<Solid> solids, IReadOnlyList<Solid> others, Tolerances tolerances) =>
        Build(Region.Common(new(solids, tolerances), new(others, tolerances)));

    public static (IReadOnlyList<Solid> Behind, IReadOnlyList<Solid> InFront) Cut(
        IReadOnlyList<Solid> solids, Plane plane, Tolerances tolerances)
    {
        IReadOnlyList<Solid> Behind(Plane side) =>
            solids.Count > 0 && HalfSpace.Behind(side, Box.Around(solids.Select(solid => solid.Box))) is { } half
                ? Intersection(solids, [half], tolerances)
                : [];

        return (Behind(plane), Behind(plane.Reversed()));
    }

    /// <summary>The region's connected pieces, not yet checked for soundness.</summary>
    internal static List<Shape> Draft(Region region, Snapping snapping) =>
        region.Overlay?.Build(snapping) ?? BoundaryBuilder.Build(region, snapping);

    private static List<Solid> Build(Region region)
    {
        var size = region.Box.Size;
        var tolerances = region.Tolerances;
        if (!(size.X > tolerances.Thickness && size.Y > tolerances.Thickness && size.Z > tolerances.Thickness))
        {
            return [];
        }

        ShapeFault? firstFault = null;
        foreach (var snapping in Snapping.Attempts(tolerances))
        {
            var verdicts = Draft(region, snapping).Where(piece => Region.IsThick(Solid.Of(piece), tolerances))
                .Select(piece => ShapeCheck.Of(piece, tolerances)).ToList();
            if (verdicts.SelectMany(verdict => verdict.Faults).FirstOrDefault() is not { } fault)
            {
                return [.. verdicts.Select(verdict => verdict.Solid!).OrderByDescending(solid => solid.Volume ?? double.PositiveInfinity)
                    .ThenBy(solid => solid.Box.Min)];
            }

            firstFault ??= fault;
        }

        throw new ConstructionException($"the result would not be sound: {firstFault!.Description}", firstFault.At);
    }
}
