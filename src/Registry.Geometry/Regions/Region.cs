using Registry.Geometry.Construction;
using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// The points that lie in every one of some spaces and in none of some solids. An overlap, a gap and an excess are each a region.
/// A region <see cref="Counts"/> when a ball wider than the thickness tolerance fits inside it; its volume decides nothing.
/// </summary>
public sealed class Region
{
    private readonly BoxTree<int> _removed;
    private readonly Lazy<Point3?> _witness;
    private LidHeights? _lids;

    private Region(Space[] within, IReadOnlyList<Solid> removed)
    {
        Within = within;
        Box = within.Select(space => space.Box).Aggregate((a, b) => a.Intersection(b));
        Removed = CanonicalOrder.Solids(removed.Where(solid => solid.Box.Intersects(Box)));
        _removed = new(Enumerable.Range(0, Removed.Count), i => Removed[i].Box);
        _witness = new(FindWitness, isThreadSafe: false);
    }

    public bool Counts => Witness is not null;

    internal Space[] Within { get; }

    internal IReadOnlyList<Solid> Removed { get; }

    /// <summary>No point of the region lies outside it.</summary>
    internal Box Box { get; }

    internal Tolerances Tolerances => Within[0].Tolerances;

    internal IEnumerable<Solid> Solids => Within.SelectMany(space => space.Near(Box)).Concat(Removed);

    /// <summary>Whether it is made of prisms that all run its full height, and so is the same at every height.</summary>
    internal bool IsFlat => Solids.All(solid => solid is PrismSolid && solid.Box.Min.Z <= Box.Min.Z && solid.Box.Max.Z >= Box.Max.Z);

    /// <summary>Stand-ins for an open top or bottom, far enough out for the widest ball that the region could hold.</summary>
    internal LidHeights Lids => _lids ??= FindLids();

    /// <summary>The centre of some ball that makes the region count.</summary>
    internal Point3? Witness => _witness.Value;

    internal IBallSearch Search => field ??= (IBallSearch?)FlatSearch.Of(this) ?? new WitnessSearch(this);

    /// <summary>Null unless it <see cref="IsFlat"/>.</summary>
    internal FlatOverlay? Overlay => field ??= FlatOverlay.Of(this);

    /// <summary>What two spaces share.</summary>
    public static Region Common(Space a, Space b) => new(CanonicalOrder.Pair(a, b), []);

    /// <summary>What is left of a space without the solids.</summary>
    public static Region Left(Space space, params IReadOnlyList<Solid> removed) => new([space], removed);

    /// <summary>What two spaces share, if it counts. Most neighbours are told apart by a plane, without a search.</summary>
    public static Region? Shared(Space a, Space b) => !AreApart(a, b) && Common(a, b) is { Counts: true } common ? common : null;

    public static bool Overlap(Space a, Space b) => Shared(a, b) is not null;

    /// <summary>Whether a ball wider than the thickness tolerance fits inside the solid.</summary>
    public static bool IsThick(Solid solid, Tolerances tolerances) =>
        (solid is PrismSolid prism && prism.HoldsBall(IBallSearch.Clearance * tolerances.Thickness / 2))
        || Left(new([solid], tolerances)).Counts;

    /// <summary>The whole region, slivers included. Null if it does not count.</summary>
    public Measured? Measure() => Counts ? RegionMeasure.Whole(this) : null;

    /// <summary>Each connected piece that counts.</summary>
    public IReadOnlyList<Measured> MeasurePieces() => Counts ? RegionMeasure.Pieces(this) : [];

    /// <summary>The size alone, slivers included: the area in plan, and the volume unless it is open.</summary>
    public (double Area, double? Volume) Size() => RegionMeasure.Size(this);

    /// <summary>What all of some spaces share, without the solids.</summary>
    internal static Region Of(Space[] within, IReadOnlyList<Solid> removed) => new(within, removed);

    /// <summary>Its shadow in plan, slivers included.</summary>
    internal NetTopologySuite.Geometries.MultiPolygon Footprint() => RegionMeasure.Footprint(this);

    /// <summary>
    /// What keeps a point out of the region: the number of a space that lacks it or of a removed solid that holds it, counting the spaces
    /// first. It is -1 for a point of the region.
    /// </summary>
    internal int ExcluderOf(Point3 point)
    {
        for (var i = 0; i < Within.Length; i++)
        {
            if (!Within[i].Contains(point))
            {
                return i;
            }
        }

        foreach (var i in _removed.Near(new(point, point)))
        {
            if (Removed[i].Contains(point))
            {
                return Within.Length + i;
            }
        }

        return -1;
    }

    /// <summary>Whether the point is in the region, with no allowance for seams.</summary>
    internal bool Contains(Point3 point)
    {
        foreach (var space in Within)
        {
            if (!space.Holds(point))
            {
                return false;
            }
        }

        return Removed.Count == 0 || !_removed.Near(new(point, point)).Exists(i => Removed[i].Contains(point));
    }

    internal Point3 AtMidHeight(Point3 point) => point with { Z = Lids.Closed(Box).Centre.Z };

    /// <summary>The facets that may bound the region, each with its owner as <see cref="ExcluderOf"/> numbers them.</summary>
    internal IEnumerable<(Facet Facet, int Owner)> BoundaryNear(Box box) =>
        Within.SelectMany((space, i) => space.OuterFacets.Near(box).Select(facet => (facet, i)))
            .Concat(_removed.Near(box).SelectMany(i => Removed[i].Facets.Near(box).Select(facet => (facet, Within.Length + i))));

    private LidHeights FindLids()
    {
        if (double.IsFinite(Box.Size.Z))
        {
            return LidHeights.Horizons;
        }

        var heights = Solids.SelectMany(solid =>
            solid is PrismSolid ? [solid.Box.Min.Z, solid.Box.Max.Z] : solid.Nodes.Select(node => node.Z));
        var width = Math.Min(Box.Size.X, Box.Size.Y);
        return LidHeights.Beyond(heights, margin: Math.Max(2, width));
    }

    private Point3? FindWitness()
    {
        if (Box.IsEmpty || (Within is [var a, var b] && AreApart(a, b)))
        {
            return null;
        }

        return Search.Find(radius: Tolerances.Thickness / 2);
    }

    private static bool AreApart(Space a, Space b)
    {
        if (a.Solids is [var first] && b.Solids is [var second])
        {
            return Separation.Exists(first, second, a.Tolerances.Thickness);
        }

        // A ball could lie across a seam, with less than the tolerance in each solid.
        return a.Near(b.Box).All(solid => b.Near(solid.Box).All(other => Separation.Exists(solid, other, a.SeamWidth)));
    }
}
