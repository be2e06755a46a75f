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
    // In radii: nothing further than this from a facet is carved away.
    private const double MaxCarvedDistance = 1.15;

    // In radii: a corner this near to a cut lies in it.
    private const double OnPlane = 0.001;

    // A cell with more facets than this is halved rather than carved.
    private const int FewFacets = 24;

    // A cell with more than this is halved before the search starts, to share the work among the cores.
    private const int ManyFacets = 600;

    public Point3? Find(double radius, Solid? piece = null)
    {
        var box = region.Lids.Closed(region.Box.Intersection(piece?.Box ?? region.Box).Grown(-radius));
        if (!(box.Size.X > 0 && box.Size.Y > 0 && box.Size.Z > 0))
        {
            return null;
        }

        List<SearchCell> parts = [new(Cell.Of(box), [.. region.BoundaryNear(box.Grown(radius))])];
        while (parts.Count < 4 * Environment.ProcessorCount)
        {
            var crowded = parts.Find(part => part.Facets.Length > ManyFacets);
            if (crowded.Cell is null || Halves(crowded, radius) is not { } halves)
            {
                break;
            }

            parts.Remove(crowded);
            parts.AddRange(halves);
        }

        return parts.Count == 1
            ? Find(parts[0], radius, piece)
            : parts.AsParallel().AsOrdered().Select(part => Find(part, radius, piece)).FirstOrDefault(found => found is not null);
    }

    public Point3? VectorFromBoundary(Point3 point, double limit) => region.BoundaryNear(Box.Around(point).Grown(limit))
        .Select(near => (Point3?)near.Facet.VectorTo(point)).MinBy(vector => vector!.Value.Length);

    private static (Facet Facet, int Owner)[] Near(Cell cell, (Facet Facet, int Owner)[] facets, double radius, Facet? except = null)
    {
        var box = Box.Around(cell.Corners).Grown(radius);
        return Array.FindAll(facets, near => near.Facet != except && near.Facet.Box.Intersects(box) && !IsClear(cell, near.Facet, radius));
    }

    private static bool IsClear(Cell cell, Facet facet, double radius)
    {
        var (least, greatest) = facet.Plane.OffsetsOf(cell.Corners);
        var isClear = least > radius + facet.Warp || -greatest > radius + facet.Warp;
        for (var i = 0; !isClear && i < facet.EdgePlanes.Length; i++)
        {
            isClear = facet.EdgePlanes[i].OffsetsOf(cell.Corners).Least > radius + facet.Warp;
        }

        return isClear;
    }

    /// <summary>A cell cut in two across the middle of its facets. Null unless each half is rid of more than a tenth of them.</summary>
    private static SearchCell[]? Halves(SearchCell part, double radius)
    {
        var box = Box.Around(part.Cell.Corners);
        var centres = Box.Around(Array.ConvertAll(part.Facets, near => near.Facet.Box.Intersection(box).Centre));
        var plane = new Plane(centres.Centre, centres.LongestAxis);
        if (part.Cell.Split(plane, OnPlane * radius) is not ({ } second, { } first))
        {
            return null;
        }

        SearchCell[] halves = [new(first, Near(first, part.Facets, radius)), new(second, Near(second, part.Facets, radius))];
        return Array.TrueForAll(halves, half => half.Facets.Length < 0.9 * part.Facets.Length) ? halves : null;
    }

    /// <summary>The cells that are left when the space within the radius of a facet, and a little more, is taken from one.</summary>
    private static IEnumerable<Cell> Carve(Cell cell, Facet facet, double radius)
    {
        var cutAt = (IBallSearch.Clearance * radius) + facet.Warp;
        var dropAt = (MaxCarvedDistance * radius) + facet.Warp;
        var rest = cell;
        for (var step = 0; rest is not null; step++)
        {
            // The facet's own planes first, since they suit its neighbours too; then bevels for its edges and corners.
            Plane plane;
            if (step < 2 + facet.EdgePlanes.Length)
            {
                plane = step switch { 0 => facet.Plane, 1 => facet.Plane.Reversed(), _ => facet.EdgePlanes[step - 2] };
                if (plane.OffsetsOf(rest.Corners).Greatest < dropAt)
                {
                    continue;
                }
            }
            else if (Furthest(rest, facet) is var (corner, vector) && vector.Length >= dropAt)
            {
                plane = new(corner - vector, vector);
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

    private static (Point3 Corner, Point3 Vector) Furthest(Cell cell, Facet facet)
    {
        (Point3 Corner, Point3 Vector) furthest = default;
        foreach (var corner in cell.Corners)
        {
            var vector = facet.VectorTo(corner);
            if (vector.Dot(vector) > furthest.Vector.Dot(furthest.Vector))
            {
                furthest = (corner, vector);
            }
        }

        return furthest;
    }

    private Point3? Find(SearchCell whole, double radius, Solid? piece)
    {
        var pending = new Stack<SearchCell>([whole]);
        while (pending.TryPop(out var part))
        {
            var centre = part.Cell.Centre;
            var excluder = region.ExcluderOf(centre);
            (Facet? Facet, double Clearance) nearest = (null, double.PositiveInfinity);
            foreach (var (facet, owner) in part.Facets)
            {
                // Carving by what excludes the centre rules the cell out soonest.
                if (excluder >= 0 && owner != excluder)
                {
                    continue;
                }

                // The distance to the facet's plane is cheap, and is never more than that to the facet.
                var mayBeNearer = Math.Abs(facet.Plane.OffsetOf(centre)) - facet.Warp < nearest.Clearance;
                if (!mayBeNearer)
                {
                    continue;
                }

                var clearance = facet.DistanceTo(centre) - facet.Warp;
                if (clearance < nearest.Clearance)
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

            var halves = part.Facets.Length > FewFacets ? Halves(part, radius) : null;
            var next = halves ?? Carve(part.Cell, chosen, radius)
                .Select(cell => new SearchCell(cell, Near(cell, part.Facets, radius, except: chosen)));
            foreach (var smaller in next.Reverse())
            {
                pending.Push(smaller);
            }
        }

        return null;
    }

    /// <summary>A cell, with every facet that may come within the radius of it.</summary>
    private readonly record struct SearchCell(Cell Cell, (Facet Facet, int Owner)[] Facets);
}
