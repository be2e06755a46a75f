using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>
/// Decides whether faces bound a prism, however its arcs were cut into facets and its floor and ceiling into pieces.
/// Every face must be a <em>wall</em>, an upright rectangle of the prism's whole height, or a piece of the floor or the ceiling.
/// The walls must follow the outline, and the floor and the ceiling must each have exactly the walls as their rim.
/// Corners and heights may be off by <see cref="BoundaryMatch.Tolerance"/>, and walls between corners by <see cref="MaxStray"/>.
/// The prism is wound as in <see cref="Solid.Shape"/>, and has a floor, a ceiling or both.
/// </summary>
internal static class PrismBoundary
{
    /// <summary>Chords are within 0.25 mm of their arc, and a wall may bend by 0.5 mm more to meet a ring that touches it.</summary>
    private const double MaxStray = 0.001;

    public static bool Bounds(Prism prism, List<Face> faces)
    {
        List<OutlineEdge> walls = [], floorEdges = [], ceilingEdges = [];
        foreach (var face in faces)
        {
            if (FootOfWall(face, prism) is { } foot)
            {
                walls.Add(foot);
            }
            else if (FacesUpAt(prism.Upper, face))
            {
                ceilingEdges.AddRange(EdgesInPlan(face));
            }
            else if (FacesUpAt(prism.Lower, face.Reversed()))
            {
                floorEdges.AddRange(EdgesInPlan(face.Reversed()));
            }
            else
            {
                return false;
            }
        }

        return (double.IsInfinity(prism.Lower) || HaveRim(floorEdges, walls))
            && (double.IsInfinity(prism.Upper) || HaveRim(ceilingEdges, walls))
            && FollowOutline(walls, prism);
    }

    private static Point3 InPlan(Point3 node) => node with { Z = 0 };

    private static bool IsAt(double height, Point3 node) => node.Z == height || Math.Abs(node.Z - height) <= BoundaryMatch.Tolerance;

    private static IEnumerable<OutlineEdge> EdgesInPlan(Face face) =>
        face.Rings.SelectMany(ring => ring.Select((node, i) => new OutlineEdge(InPlan(node), InPlan(ring[(i + 1) % ring.Count]))));

    /// <summary>The wall's lower edge in plan, which has the prism on its left. Null if the face is not a wall.</summary>
    private static OutlineEdge? FootOfWall(Face face, Prism prism)
    {
        if (face.Rings is not [{ Count: 4 } ring])
        {
            return null;
        }

        for (var i = 0; i < 4; i++)
        {
            Point3 from = ring[i], to = ring[(i + 1) % 4], aboveTo = ring[(i + 2) % 4], aboveFrom = ring[(i + 3) % 4];
            if (IsAt(prism.Lower, from) && IsAt(prism.Lower, to) && IsAt(prism.Upper, aboveTo) && IsAt(prism.Upper, aboveFrom)
                && InPlan(from) == InPlan(aboveFrom) && InPlan(to) == InPlan(aboveTo))
            {
                return new(InPlan(from), InPlan(to));
            }
        }

        return null;
    }

    private static bool FacesUpAt(double height, Face face) =>
        double.IsFinite(height)
        && face.Rings.All(ring => ring.All(node => IsAt(height, node)))
        && face.Rings.Sum(ring => new Ring([.. ring.Select(node => new Corner(node.X, node.Y))]).SignedArea) > 0;

    /// <summary>An edge between two pieces runs once each way and cancels. What remains must be the walls.</summary>
    private static bool HaveRim(List<OutlineEdge> edgesOfPieces, List<OutlineEdge> walls)
    {
        var balance = new Dictionary<OutlineEdge, int>();
        foreach (var edge in edgesOfPieces.Concat(walls.Select(wall => wall.Reversed())))
        {
            balance[edge] = balance.GetValueOrDefault(edge) + 1;
        }

        return balance.All(edge => edge.Value == balance.GetValueOrDefault(edge.Key.Reversed()));
    }

    /// <summary>Walks each side of the outline from corner to corner, along walls. Every wall must be walked exactly once.</summary>
    private static bool FollowOutline(List<OutlineEdge> walls, Prism prism)
    {
        var starts = new BoxTree<int>(Enumerable.Range(0, walls.Count), index => Box.Around(walls[index].From));
        var isWalked = new bool[walls.Count];
        foreach (var side in prism.Rings.SelectMany(ring => ring.Sides))
        {
            var ruler = new SideRuler(side);
            var at = side.Start;
            while (at.DistanceTo(side.End) > BoundaryMatch.Tolerance)
            {
                var next = starts.Near(Box.Around(at).Grown(BoundaryMatch.Tolerance))
                    .Where(index => !isWalked[index] && ruler.Along(walls[index].To) > ruler.Along(walls[index].From))
                    .Where(index => Stray(walls[index], ruler) <= MaxStray + ruler.UnavoidableStray)
                    .OrderBy(index => Stray(walls[index], ruler))
                    .FirstOrDefault(-1);
                if (next < 0)
                {
                    return false;
                }

                isWalked[next] = true;
                at = walls[next].To;
            }
        }

        return !isWalked.Contains(false);
    }

    private static double Stray(OutlineEdge wall, SideRuler ruler) =>
        Math.Max(ruler.Offset(wall.To), ruler.Offset((wall.From + wall.To) / 2));

    private readonly record struct OutlineEdge(Point3 From, Point3 To)
    {
        public OutlineEdge Reversed() => new(To, From);
    }
}
