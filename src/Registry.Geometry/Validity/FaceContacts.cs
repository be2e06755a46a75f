using Registry.Geometry.Convex;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>Pairs of faces that lie on each other (S1) or pass through each other (A3, A10). Merely touching is allowed.</summary>
internal static class FaceContacts
{
    public static IEnumerable<ShapeFault> Faults(MeshSurface surface, Tolerances tolerances, FaultWriter writer, bool crossings) =>
        Find(surface, tolerances, crossings).Select(contact =>
        {
            var (patch, other, at, isCrossing) = contact;
            var axiom = "S1";
            if (isCrossing)
            {
                axiom = patch.Corners.Intersect(other.Corners).Any() ? "A3" : "A10";
            }

            var verb = isCrossing ? "passes through" : "lies on";
            var description = $"{writer.Face(patch.Source)} {verb} {writer.Face(other.Source)} at {writer.Place(at)}";
            return new ShapeFault(FaultKind.SelfIntersection, axiom, description, at);
        });

    public static IEnumerable<(Patch Patch, Patch Other, Point3 At, bool IsCrossing)> Find(
        MeshSurface surface, Tolerances tolerances, bool crossings)
    {
        var (facets, patches) = (surface.Facets, surface.Patches);
        HashSet<(int, int)> judged = [];
        foreach (var facet in facets.Items.Where(facet => facet.Warp <= tolerances.Flatness))
        {
            foreach (var other in facets.Near(facet.Box.Grown(tolerances.Node)))
            {
                if (other.Face <= facet.Face || other.Warp > tolerances.Flatness || judged.Contains((facet.Face, other.Face)))
                {
                    continue;
                }

                var covered = Covered(facet, other, tolerances.Node);
                if (covered.Length > 0 && facet.Plane.MaxDistanceTo(covered) < tolerances.Node)
                {
                    judged.Add((facet.Face, other.Face));
                    if (!Diverge(patches[facet.Face], patches[other.Face], tolerances.Node))
                    {
                        yield return (patches[facet.Face], patches[other.Face], Polygon3.Mean(covered), false);
                    }
                }
                else if (crossings && Crossing(facet, other, tolerances.Node) is { } at)
                {
                    judged.Add((facet.Face, other.Face));
                    yield return (patches[facet.Face], patches[other.Face], at, true);
                }
            }
        }
    }

    /// <summary>The part of a nearly parallel facet that lies over the first, where both are wider than rounding.</summary>
    private static Point3[] Covered(Facet facet, Facet other, double tolerance) =>
        Math.Abs(facet.Plane.Normal.Dot(other.Plane.Normal)) > Plane.NearlyParallel
            ? facet.Over(other.Over(other.Corners, tolerance), tolerance)
            : [];

    /// <summary>
    /// Whether two faces that coincide in one place are apart in another. They are then the sides of a sharp wedge, which is allowed.
    /// </summary>
    private static bool Diverge(Patch patch, Patch other, double tolerance) =>
        patch.Facets(0).Any(facet =>
            other.Facets(0).Any(opposite => facet.Plane.MaxDistanceTo(Covered(facet, opposite, tolerance)) >= tolerance));

    private static Point3? Crossing(Facet facet, Facet other, double tolerance)
    {
        var depth = tolerance + facet.Warp + other.Warp;
        var over = facet.Over(other.Over(other.Corners, tolerance), tolerance);
        var (least, greatest) = facet.Plane.OffsetsOf(over);
        if (!(least < 0 && greatest > 0 && Straddles(facet, other, depth) && Straddles(other, facet, depth)))
        {
            return null;
        }

        var onPlane = Polygon3.Behind(over, facet.Plane).Where(corner => facet.Plane.OffsetOf(corner) > -1e-4);
        return Polygon3.Mean([.. onPlane.DefaultIfEmpty(over[0])]);
    }

    private static bool Straddles(Facet facet, Facet other, double depth) =>
        facet.Plane.OffsetsOf(other.Corners) is var (least, greatest) && least < -depth && greatest > depth;
}
