using Registry.Geometry.Convex;

namespace Registry.Geometry.Contacts;

/// <summary>Two nearly parallel facets that face each other, and the part of the second that lies squarely in front of the first.</summary>
/// <param name="Facet">The facet that distances are measured from.</param>
/// <param name="Other">The facet opposite it.</param>
/// <param name="Seen">The part of the other that lies in front of the first, within the distances asked for.</param>
internal readonly record struct Facing(Facet Facet, Facet Other, Point3[] Seen)
{
    /// <summary>All facings at a distance in the range, which the facets' warps widen. Negative distances are overlaps.</summary>
    public static IEnumerable<Facing> Between(Solid solid, Solid other, double nearest, double furthest)
    {
        var reach = Math.Max(-nearest, furthest);
        foreach (var facet in solid.Facets.Near(other.Box.Grown(reach)))
        {
            foreach (var opposite in other.Facets.Near(facet.Box.Grown(reach)))
            {
                if (Of(facet, opposite, nearest, furthest) is { } facing)
                {
                    yield return facing;
                }
            }
        }
    }

    public static Facing? Of(Facet facet, Facet other, double nearest, double furthest)
    {
        if (facet.Plane.Normal.Dot(other.Plane.Normal) > -Plane.NearlyParallel)
        {
            return null;
        }

        var warp = facet.Warp + other.Warp;
        var seen = Polygon3.Behind(facet.Over(other.Corners), facet.Plane.Advanced(furthest + warp));
        seen = Polygon3.Behind(seen, facet.Plane.Advanced(nearest - warp).Reversed());
        return seen.Length > 0 ? new(facet, other, seen) : null;
    }
}
