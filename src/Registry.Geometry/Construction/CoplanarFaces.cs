using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Gathers faces that touch and lie in one plane, within a snapping distance, onto one sheet. Rounding gives each lot along
/// a wall a slightly different plane; on one sheet their faces cancel or merge exactly.
/// </summary>
internal static class CoplanarFaces
{
    /// <summary>The planes, largest face first, and every facet laid in its plane.</summary>
    public static (List<Plane> Planes, List<Partition.Fragment> Fragments) Of(IEnumerable<Facet[]> faces, double snap)
    {
        // Upright faces seed first, so that a sheet which reaches an open top is exactly vertical.
        var all = faces.Select(facets => new SheetFace(facets))
            .OrderBy(face => !face.IsUpright).ThenByDescending(face => face.Area).ToList();
        var index = new BoxTree<SheetFace>(snap > 0 ? all : [], face => face.Box.Grown(snap));
        List<Plane> planes = [];
        List<Partition.Fragment> fragments = [];
        foreach (var seed in all.Where(face => !face.IsTaken))
        {
            var (plane, members) = Grow(seed, index, snap);
            fragments.AddRange(members.SelectMany(member => member.Facets)
                .Select(facet => new Partition.Fragment(Array.ConvertAll(facet.Corners, plane.Project), planes.Count)));
            planes.Add(plane);
        }

        return (planes, fragments);
    }

    private static (Plane Plane, List<SheetFace> Members) Grow(SheetFace seed, BoxTree<SheetFace> index, double snap)
    {
        var (plane, members) = (seed.Plane, new List<SheetFace> { seed });
        seed.IsTaken = true;
        for (var i = 0; i < members.Count; i++)
        {
            foreach (var face in index.Near(members[i].Box).Where(face => !face.IsTaken))
            {
                var allowed = snap + Math.Max(seed.Warp, face.Warp);
                if (Math.Abs(face.Plane.Normal.Dot(plane.Normal)) < 0.99 || plane.FurthestOf(face.Corners) > 10 * allowed)
                {
                    continue;
                }

                if (plane.FurthestOf(face.Corners) > allowed)
                {
                    // A small face's plane, carried far, drifts from the wall. One fitted to all of them may hold.
                    Point3[] corners = [.. members.Append(face).SelectMany(member => member.Corners)];
                    var refitted = seed.IsUpright ? PlaneFit.Upright(corners) : PlaneFit.Of(corners);
                    if (seed.IsLevel || refitted.FurthestOf(corners) > allowed - (snap / 3))
                    {
                        continue;
                    }

                    plane = refitted;
                }

                face.IsTaken = true;
                members.Add(face);
            }
        }

        return (plane, members);
    }

    private sealed class SheetFace(Facet[] facets)
    {
        public Facet[] Facets => facets;

        public Point3[] Corners { get; } = [.. facets.SelectMany(facet => facet.Corners).Distinct()];

        public Box Box => Box.Around(Corners);

        public double Area { get; } = facets.Sum(facet => Polygon3.Area(facet.Corners));

        public Plane Plane => facets[0].Plane;

        public double Warp => facets[0].Warp;

        public bool IsUpright => Math.Abs(Plane.Normal.Z) < 1e-9;

        public bool IsLevel => Math.Abs(Plane.Normal.X) + Math.Abs(Plane.Normal.Y) < 1e-9;

        public bool IsTaken { get; set; }
    }
}
