using Registry.Geometry.Convex;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>
/// A region as convex cells that fill its box. A cell is kept if its centre is in the region. The walls between kept cells and the others
/// form a closed boundary whatever the rounding, since the cells fit together. Coordinates are measured from <see cref="Origin"/>, near
/// the middle of the box, to keep their precision.
/// </summary>
internal sealed class CellComplex
{
    private const double Margin = 0.75;
    private const int MaxVotingRounds = 3;

    /// <summary>The share of a thin cell's wall area by which its neighbours must outvote it.</summary>
    private const double MinMajority = 0.02;

    private readonly Partition _partition;
    private readonly bool[] _isKept;
    private readonly List<Partition.Portal>?[] _portals;

    public CellComplex(Region region, double snap)
    {
        Lids = region.Lids;
        var box = Lids.Closed(region.Box.Grown(Margin));
        Origin = new(Math.Round(box.Centre.X), Math.Round(box.Centre.Y), Math.Round(box.Centre.Z));
        var faces = region.Solids.SelectMany(solid => solid.Facets.Near(box).GroupBy(facet => facet.Face, Local)).ToList();
        var (planes, fragments) = CoplanarFaces.Of(faces.Select(face => face.ToArray()), snap);
        _partition = new(new(box.Min - Origin, box.Max - Origin), planes, fragments);
        _portals = new List<Partition.Portal>?[_partition.Cells.Count];
        _isKept = [.. _partition.Cells.Select(cell => region.Contains(cell.Centre + Origin))];
        if (snap > 0)
        {
            SettleThinCells(snap, faces.Select(face => face.First().Warp).DefaultIfEmpty().Max(), region);
        }
    }

    public Point3 Origin { get; }

    /// <summary>In the region's own coordinates.</summary>
    public LidHeights Lids { get; }

    public double Volume => _partition.Cells.Where((_, i) => _isKept[i]).Sum(cell => cell.Volume);

    /// <summary>One face for each side of each plane, in many convex rings. Open tops and bottoms are left open.</summary>
    public List<Face> Boundary() =>
    [
        .. Enumerable.Range(0, _isKept.Length).Where(cell => _isKept[cell]).SelectMany(PortalsOf).Where(portal => !_isKept[portal.Beyond])
            .GroupBy(portal => (portal.Plane, portal.IsFacingBack), portal => portal.Corners).Select(rings => new Face([.. rings])),
    ];

    /// <summary>The facet as measured from the origin, with its open ends at the lids.</summary>
    private Facet Local(Facet facet) => new(
        Array.ConvertAll(facet.Corners, corner => (Math.Abs(corner.Z) < LidHeights.Horizon ? corner : Lids.Closed(corner)) - Origin),
        facet.Plane.Through(facet.Plane.Origin - Origin),
        facet.Warp,
        facet.Face);

    private List<Partition.Portal> PortalsOf(int cell) => _portals[cell] ??= _partition.PortalsOf(cell);

    /// <summary>
    /// A cell that is thinner than the snapping may have its centre on the wrong side of the true boundary. Such a cell follows
    /// its neighbours where that clearly shrinks the boundary, which removes fins and fills cracks.
    /// </summary>
    private void SettleThinCells(double snap, double warp, Region region)
    {
        var doubtful = new List<(int Cell, Point3 Normal)>();
        foreach (var (i, cell) in _partition.Cells.Index())
        {
            var broadest = cell.Walls.MaxBy(wall => Polygon3.Area(wall.Corners)).Corners;
            if (broadest is null || Polygon3.Area(broadest) == 0)
            {
                continue;
            }

            var plane = new Plane(broadest[0], Polygon3.AreaVector(broadest));
            var thickness = plane.MaxDistanceTo(cell.Corners);
            if (thickness < 2 * snap
                || (thickness < 4 * (snap + warp) && region.Solids.Any(solid => solid.IsNearBoundary(cell.Centre + Origin, snap))))
            {
                doubtful.Add((i, plane.Normal));
            }
        }

        var changed = true;
        for (var round = 0; round < MaxVotingRounds && changed; round++)
        {
            changed = false;
            foreach (var (cell, normal) in doubtful)
            {
                if (IsOutvoted(cell, normal))
                {
                    _isKept[cell] = !_isKept[cell];
                    changed = true;
                }
            }
        }
    }

    /// <summary>Whether clearly more of a cell's wall area, both in all and on its broad sides, borders cells of the other kind.</summary>
    private bool IsOutvoted(int cell, Point3 broadSide)
    {
        double total = 0, against = 0, againstBroadside = 0;
        foreach (var portal in PortalsOf(cell))
        {
            var area = Polygon3.Area(portal.Corners);
            var vote = _isKept[portal.Beyond] == _isKept[cell] ? -area : area;
            total += area;
            against += vote;
            if (Math.Abs(_partition.Planes[portal.Plane].Normal.Dot(broadSide)) > Plane.NearlyParallel)
            {
                againstBroadside += vote;
            }
        }

        return Math.Min(against, againstBroadside) > MinMajority * total;
    }
}
