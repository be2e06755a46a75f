using Registry.Geometry.Contacts;
using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// Solids taken as one. Where two of them meet within rounding, the seam is no boundary: a ball may lie across it.
/// </summary>
public sealed class Space(IReadOnlyList<Solid> solids, Tolerances tolerances)
{
    public IReadOnlyList<Solid> Solids => solids;

    public Box Box { get; } = solids is [var only] ? only.Box : Box.Around(solids.Select(solid => solid.Box));

    internal Tolerances Tolerances => tolerances;

    /// <summary>The widest crack that rounding can leave between solids that were drawn to meet.</summary>
    internal double SeamWidth => Math.Min(2 * tolerances.Node, tolerances.Thickness / 4);

    /// <summary>The facets, less the seams.</summary>
    internal BoxTree<Facet> Skin =>
        field ??= solids is [var only] ? only.Facets : new(Index.Items.SelectMany(Exposed), facet => facet.Box);

    private BoxTree<Solid> Index => field ??= new(Canonical.Solids(solids), solid => solid.Box);

    internal IReadOnlyList<Solid> Near(in Box box) => solids.Count == 1 ? solids : Index.Near(box);

    /// <summary>Whether one of the solids holds the point.</summary>
    internal bool Holds(Point3 point) =>
        solids is [var only] ? only.Contains(point) : Index.Near(new(point, point)).Exists(solid => solid.Contains(point));

    /// <summary>The same, seams included. Right for every point that is not within a seam's width of the skin.</summary>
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

    private IEnumerable<Facet> Without(Facet facet, Facet seam)
    {
        if (seam.Rims.Length < 3 || Polygon3.Breadth(seam.Over(facet.Corners)) < 1e-6)
        {
            yield return facet;
            yield break;
        }

        var rest = facet.Corners;
        foreach (var rim in seam.Rims)
        {
            if (Polygon3.Behind(rest, rim.Reversed()) is var outside && Polygon3.Breadth(outside) > SeamWidth)
            {
                yield return facet.With(outside);
            }

            rest = Polygon3.Behind(rest, rim);
        }
    }
}
