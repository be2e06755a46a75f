using Registry.Geometry.Convex;

namespace Registry.Geometry.Regions;

/// <summary>
/// Looks for a witness: a point of a region that is further than a radius, plus the warp, from every facet that bounds it.
/// Starting with the region's box, it carves away the space near one facet at a time, and drops each cell that lies outside.
/// Only points within 1.15 radii of a facet are ever carved away, so no ball of that radius is missed; and every cell
/// that a carving leaves is rid of that facet, so the search ends. The band between the two radii dwarfs rounding error.
/// </summary>
internal sealed class WitnessSearch(Region region) : IBallSearch
{
    private const double Band = 1.15;
    private const double OnPlane = 0.001;
    private const int FewFacets = 24;
    private const int ManyFacets = 600;

    public Point3? Find(double radius, Solid? piece = null)
    {
        var box = region.Lids.Closed(region.Box.Intersection(piece?.Box ?? region.Box).Grown(-radius));
        if (!(box.Size.X > 0 && box.Size.Y > 0 && box.Size.Z > 0))
        {
            return null;
        }

        List<SearchCell> jobs = [new(Cell.Of(box), [.. region.BoundaryNear(box.Grown(radius))])];
        while (jobs.Count < 4 * Environment.ProcessorCount && jobs.Find(job => job.Facets.Length > ManyFacets) is { Cell: not null } crowded
            && Halves(crowded, radius) is { } halves)
        {
            jobs.Remove(crowded);
            jobs.AddRange(halves);
        }

        return jobs.Count == 1
            ? Find(jobs[0], radius, piece)
            : jobs.AsParallel().AsOrdered().Select(job => Find(job, radius, piece)).FirstOrDefault(found => found is not null);
    }

    public Point3? WayFromBoundary(Point3 point, double limit) => region.BoundaryNear(Box.Around(point).Grown(limit))
        .Select(near => (Point3?)near.Facet.ShortestWayTo(point)).MinBy(way => way!.Value.Length);

    private static (Facet Facet, int Owner)[] Near(Cell cell, (Facet Facet, int Owner)[] facets, double radius, Facet? except = null)
    {
        var box = Box.Around(cell.Corners).Grown(radius);
        return Array.FindAll(facets, near => near.Facet != except && near.Facet.Box.Intersects(box) && !IsClear(cell, near.Facet, radius));
    }

    private static bool IsClear(Cell cell, Facet facet, double radius)
    {
        var (least, greatest) = facet.Plane.OffsetsOf(cell.Corners);
        var isClear = least > radius + facet.Warp || -greatest > radius + facet.Warp;
        for (var i = 0; !isClear && i < facet.Rims.Length; i++)
        {
            isClear = facet.Rims[i].OffsetsOf(cell.Corners).Least > radius + facet.Warp;
        }

        return isClear;
    }

    /// <summary>A crowded cell in two, if that shares its facets out.</summary>
    private static SearchCell[]? Halves(SearchCell job, double radius)
    {
        var box = Box.Around(job.Cell.Corners);
        var centres = Box.Around(Array.ConvertAll(job.Facets, near => near.Facet.Box.Intersection(box).Centre));
        var plane = new Plane(centres.Centre, centres.LongestAxis);
        if (job.Cell.Split(plane, OnPlane * radius) is not ({ } second, { } first))
        {
            return null;
        }

        SearchCell[] halves = [new(first, Near(first, job.Facets, radius)), new(second, Near(second, job.Facets, radius))];
        return Array.TrueForAll(halves, half => half.Facets.Length < 0.9 * job.Facets.Length) ? halves : null;
    }

    /// <summary>The cells that are left when the space within the radius of a facet, and a little more, is taken from one.</summary>
    private static IEnumerable<Cell> Carve(Cell cell, Facet facet, double radius)
    {
        double cutAt = (IBallSearch.Clearance * radius) + facet.Warp, dropAt = (Band * radius) + facet.Warp;
        var rest = cell;
        for (var step = 0; rest is not null; step++)
        {
            // The facet's own planes first, since they suit its neighbours too; then bevels for its edges and corners.
            Plane plane;
            if (step < 2 + facet.Rims.Length)
            {
                plane = step switch { 0 => facet.Plane, 1 => facet.Plane.Reversed(), _ => facet.Rims[step - 2] };
                if (plane.OffsetsOf(rest.Corners).Greatest < dropAt)
                {
                    continue;
                }
            }
            else if (Furthest(rest, facet) is var (corner, way) && way.Length >= dropAt)
            {
                plane = new(corner - way, way);
            }
            else
            {
                break;
            }

            (var clear, rest) = rest.Split(plane.Advanced(cutAt), OnPlane * radius);
            if (clear is not null)
            {
                yield return clear;
            }
        }
    }

    private static (Point3 Corner, Point3 Way) Furthest(Cell cell, Facet facet)
    {
        (Point3 Corner, Point3 Way) furthest = default;
        foreach (var corner in cell.Corners)
        {
            var way = facet.ShortestWayTo(corner);
            furthest = way.Dot(way) > furthest.Way.Dot(furthest.Way) ? (corner, way) : furthest;
        }

        return furthest;
    }

    private Point3? Find(SearchCell whole, double radius, Solid? piece)
    {
        var pending = new Stack<SearchCell>([whole]);
        while (pending.TryPop(out var job))
        {
            var centre = job.Cell.Centre;
            var excluder = region.ExcluderOf(centre);
            (Facet? Facet, double Clearance) nearest = (null, double.PositiveInfinity);
            foreach (var (facet, owner) in job.Facets)
            {
                // Carving by what excludes the centre rules the cell out soonest.
                if ((excluder < 0 || owner == excluder) && Math.Abs(facet.Plane.OffsetOf(centre)) - facet.Warp < nearest.Clearance
                    && facet.DistanceTo(centre) - facet.Warp is var clearance && clearance < nearest.Clearance)
                {
                    nearest = (facet, clearance);
                }
            }

            if (excluder < 0 && nearest.Clearance > IBallSearch.Clearance * radius && piece?.Contains(centre) != false)
            {
                return centre;
            }

            if (nearest.Facet is not { } chosen)
            {
                continue;
            }

            var next = (job.Facets.Length > FewFacets ? Halves(job, radius) : null)
                ?? Carve(job.Cell, chosen, radius).Select(cell => new SearchCell(cell, Near(cell, job.Facets, radius, except: chosen)));
            foreach (var part in next.Reverse())
            {
                pending.Push(part);
            }
        }

        return null;
    }

    /// <summary>A cell, with every facet that may come within the radius of it.</summary>
    private readonly record struct SearchCell(Cell Cell, (Facet Facet, int Owner)[] Facets);
}
