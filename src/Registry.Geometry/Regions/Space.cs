using Registry.Geometry.Contacts;
using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// Solids taken as one. A seam is where two of them meet within rounding. It is no boundary, so a ball may lie across it.
/// </summary>
public sealed class Space(IReadOnlyList<Solid> solids, Tolerances tolerances)
{
    public IReadOnlyList<Solid> Solids => solids;

    public Box Box { get; } = solids is [var only] ? only.Box : Box.Around(solids.Select(solid => solid.Box));

    internal Tolerances Tolerances => tolerances;

    /// <summary>The widest crack that rounding can leave between solids that were drawn to meet.</summary>
    internal double SeamWidth => Math.Min(2 * tolerances.Node, tolerances.Thickness / 4);

    /// <summary>The facets that bound the whole space: those of its solids, less the seams.</summary>
    internal BoxTree<Facet> OuterFacets =>
        field ??= solids is [var only] ? only.Facets : new(Index.Items.SelectMany(Exposed), facet => facet.Box);

    private BoxTree<Solid> Index => field ??= new(CanonicalOrder.Solids(solids), solid => solid.Box);

    internal IReadOnlyList<Solid> Near(in Box box) => solids.Count == 1 ? solids : Index.Near(box);

    /// <summary>Whether one of the solids holds the point.</summary>
    internal bool Holds(Point3 point) =>
        solids is [var only] ? only.Contains(point) : Index.Near(new(point, point)).Exists(solid => solid.Contains(point));

    /// <summary>Whether a solid or a seam holds the point. It may err for a point within a seam's width of the outer facets.</summary>
    internal bool Contains(Point3 point)
    {
        if (solids is [var only])
        {
            return only.Contains(point);
        }

        var near = Index.Near(new Box(point, point).Grown(SeamWidth + tolerances.Flatness));
        return near.Exists(solid => solid.Contains(point)) || near.Exists(solid => solid.IsNearBoundary(point, SeamWidth));
    }

    private IEnumerable<Facet> Exposed(Solid solid)
    {
        var seams = Index.Near(solid.Box.Grown(SeamWidth)).Where(other => other != solid)
            .SelectMany(other => Facing.Between(solid, other, -tolerances.Thickness, SeamWidth))
            .ToLookup(facing => facing.Facet, facing => facing.Other.With(facing.Seen));
        return solid.Facets.Items.SelectMany(facet =>
            seams[facet].Aggregate(new List<Facet> { facet }, (pieces, seam) => [.. pieces.SelectMany(piece => Without(piece, seam))]));
    }

    /// <summary>The convex pieces of a facet that a seam does not cover.</summary>
    private IEnumerable<Facet> Without(Facet facet, Facet seam)
    {
        if (seam.EdgePlanes.Length < 3 || Polygon3.Breadth(seam.Over(facet.Corners)) < 1e-6)
        {
            yield return facet;
            yield break;
        }

        var rest = facet.Corners;
        foreach (var edgePlane in seam.EdgePlanes)
        {
            var outside = Polygon3.Behind(rest, edgePlane.Reversed());
            if (Polygon3.Breadth(outside) > SeamWidth)
            {
                yield return facet.With(outside);
            }

            rest = Polygon3.Behind(rest, edgePlane);
        }
    }
}
