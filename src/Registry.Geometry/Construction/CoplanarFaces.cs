using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Groups faces that touch and lie in one plane, within a snapping distance, and lays each group exactly in one plane. Rounding gives
/// each lot along a wall a slightly different plane; once in one plane, their faces cancel or merge exactly. A group grows from a seed
/// face, and each face joins the first group that reaches it.
/// </summary>
internal static class CoplanarFaces
{
    /// <summary>A face further from the plane than this many times the allowed distance is not worth fitting a new plane for.</summary>
    private const double MaxDriftBeforeRefit = 10;

    /// <summary>The planes, largest face first, and every facet laid in its plane.</summary>
    public static (List<Plane> Planes, List<Partition.Fragment> Fragments) Of(IEnumerable<Facet[]> faces, double snap)
    {
        // Upright faces are the first seeds, so that a group which reaches an open top is exactly vertical.
        var all = faces.Select(facets => new Candidate(facets))
            .OrderBy(face => !face.IsUpright).ThenByDescending(face => face.Area).ToList();
        var index = new BoxTree<Candidate>(snap > 0 ? all : [], face => face.Box.Grown(snap));
        List<Plane> planes = [];
        List<Partition.Fragment> fragments = [];
        foreach (var seed in all.Where(face => !face.IsGrouped))
        {
            var (plane, members) = Grow(seed, index, snap);
            fragments.AddRange(members.SelectMany(member => member.Facets)
                .Select(facet => new Partition.Fragment(Array.ConvertAll(facet.Corners, plane.Project), planes.Count)));
            planes.Add(plane);
        }

        return (planes, fragments);
    }

    private static (Plane Plane, List<Candidate> Members) Grow(Candidate seed, BoxTree<Candidate> index, double snap)
    {
        var plane = seed.Plane;
        var members = new List<Candidate> { seed };
        seed.IsGrouped = true;
        for (var i = 0; i < members.Count; i++)
        {
            foreach (var face in index.Near(members[i].Box).Where(face => !face.IsGrouped))
            {
                var allowed = snap + Math.Max(seed.Warp, face.Warp);
                if (Math.Abs(face.Plane.Normal.Dot(plane.Normal)) < Plane.NearlyParallel
                    || plane.MaxDistanceTo(face.Corners) > MaxDriftBeforeRefit * allowed)
                {
                    continue;
                }

                if (plane.MaxDistanceTo(face.Corners) > allowed)
                {
                    // Far from a small seed, its plane drifts off the wall. A plane fitted to the whole group may still suit all.
                    Point3[] corners = [.. members.Append(face).SelectMany(member => member.Corners)];
                    var refitted = seed.IsUpright ? PlaneFit.Upright(corners) : PlaneFit.Of(corners);
                    if (seed.IsLevel || refitted.MaxDistanceTo(corners) > allowed - (snap / 3))
                    {
                        continue;
                    }

                    plane = refitted;
                }

                face.IsGrouped = true;
                members.Add(face);
            }
        }

        return (plane, members);
    }

    private sealed class Candidate(Facet[] facets)
    {
        public Facet[] Facets => facets;

        public Point3[] Corners { get; } = [.. facets.SelectMany(facet => facet.Corners).Distinct()];

        public Box Box => Box.Around(Corners);

        public double Area { get; } = facets.Sum(facet => Polygon3.Area(facet.Corners));

        public Plane Plane => facets[0].Plane;

        public double Warp => facets[0].Warp;

        public bool IsUpright => Math.Abs(Plane.Normal.Z) < 1e-9;

        public bool IsLevel => Math.Abs(Plane.Normal.X) + Math.Abs(Plane.Normal.Y) < 1e-9;

        public bool IsGrouped { get; set; }
    }
}
