using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>
/// Triangulates a face of a curved surface in the surface's parameters. The nodes of its edges are kept, and any that is added lies on
/// the line between two of them, so it still meets its neighbours. Triangles are halved until their edges keep within the given error of
/// the surface, at most 24 times. A face may wrap right round its surface only between two rings.
/// </summary>
internal sealed class CurvedFace(Entity face, ParametricSurface surface, double error)
{
    private const int MaxSplits = 24;

    /// <summary>The face's own edges, and the halves of any edge that was cut without being bent.</summary>
    private readonly HashSet<(Point3, Point3)> straight = [];

    public List<Face> Triangles(Point3[][] rings)
    {
        var loops = Joined([.. rings.Select(Unrolled)]);
        var nodes = loops.SelectMany(loop => loop).DistinctBy(node => node.At).ToDictionary(node => node.At);
        straight.UnionWith(loops.SelectMany(loop => loop.Zip(loop.Skip(1), (from, to) => (from.At, to.At))));
        var outlines = loops.Select(loop => new LinearRing([.. loop.Select(node => new Coordinate(node.At.X, node.At.Y))])).ToArray();
        var polygon = new Polygon(outlines[0], outlines[1..]);
        if (!polygon.IsValid)
        {
            throw Untrimmable();
        }

        var triangles = new List<Face>();
        foreach (var triangle in Triangulated(polygon))
        {
            var corners = triangle.Coordinates.Take(3).Select(corner => nodes[new(corner.X, corner.Y, 0)]).ToArray();
            var agrees = Polygon3.AreaVector([.. corners.Select(corner => corner.At)]).Z > 0 == outlines[0].IsCCW;
            Refine(corners[0], corners[agrees ? 1 : 2], corners[agrees ? 2 : 1], splits: 0, triangles);
        }

        return triangles;
    }

    private GeometryCollection Triangulated(Polygon polygon)
    {
        face.File.Spend(face, (long)polygon.NumPoints * polygon.NumPoints / 100);
        try
        {
            return (GeometryCollection)ConstrainedDelaunayTriangulator.Triangulate(polygon);
        }
        catch (InvalidOperationException)
        {
            throw Untrimmable();
        }
    }

    /// <summary>The ring's nodes and the first again, with parameters that run on past a seam instead of jumping back.</summary>
    private List<SurfaceNode> Unrolled(Point3[] ring)
    {
        var nodes = new List<SurfaceNode>();
        foreach (var point in ring.Append(ring[0]))
        {
            var at = surface.Locate(point);
            nodes.Add(new(nodes.Count == 0 ? at : Near(at, nodes[^1].At), point));
        }

        return nodes.Count > 3 && nodes.TrueForAll(node => double.IsFinite(node.At.Length)) ? nodes : throw Untrimmable();
    }

    /// <summary>Closed loops, the outer first. Two rings that each go right round the surface are joined by a seam.</summary>
    private List<List<SurfaceNode>> Joined(List<List<SurfaceNode>> loops)
    {
        var closed = loops.FindAll(loop => loop[0].At == loop[^1].At);
        var round = loops.FindAll(loop => loop[0].At != loop[^1].At);
        if (round is [var first, var second])
        {
            var turn = second[^1].At - second[0].At;
            if (turn.Dot(first[^1].At - first[0].At) > 0)
            {
                second = [.. Enumerable.Reverse(second)];
                turn = -turn;
            }

            var start = Enumerable.Range(0, second.Count - 1).MinBy(i => Near(second[i].At, first[^1].At).DistanceTo(first[^1].At));
            var shift = Near(second[start].At, first[^1].At) - second[start].At;
            closed.Add([.. first, .. Shifted(second[start..], shift), .. Shifted(second[1..(start + 1)], shift + turn), first[0]]);
        }
        else if (round.Count > 0)
        {
            throw Untrimmable();
        }

        var sorted = closed.OrderByDescending(loop => Polygon3.AreaVector([.. loop.Select(node => node.At)]).Length).ToArray();
        var centre = Box.Around(sorted[0].Select(node => node.At)).Centre;
        return [sorted[0], .. sorted.Skip(1).Select(hole => Shifted(hole, Near(hole[0].At, centre) - hole[0].At))];
    }

    // Whether an edge bends depends on its ends alone, so the triangles on both sides agree. Halving the longest avoids slivers.
    private void Refine(SurfaceNode a, SurfaceNode b, SurfaceNode c, int splits, List<Face> triangles)
    {
        if (surface.IsRuled || !(Bends(a, b) || Bends(b, c) || Bends(c, a)))
        {
            triangles.Add(Face.Of(a.Point, b.Point, c.Point));
            return;
        }

        if (splits == MaxSplits)
        {
            throw face.Fault("its surface is too finely curved to be evaluated");
        }

        var (from, to, opposite) = new[] { (a, b, c), (b, c, a), (c, a, b) }.MaxBy(turn => turn.Item1.At.DistanceTo(turn.Item2.At));
        var at = (from.At + to.At) / 2;
        var bends = Bends(from, to);
        var middle = new SurfaceNode(at, bends ? surface.At(at) : (from.Point + to.Point) / 2);
        if (!bends)
        {
            straight.Add((from.At, at));
            straight.Add((at, to.At));
        }

        Refine(from, middle, opposite, splits + 1, triangles);
        Refine(middle, to, opposite, splits + 1, triangles);
    }

    private bool Bends(SurfaceNode from, SurfaceNode to)
    {
        if (straight.Contains((from.At, to.At)) || straight.Contains((to.At, from.At)) || from.Point.DistanceTo(to.Point) < 10 * error)
        {
            return false;
        }

        var start = surface.At(from.At);
        var middle = surface.At((from.At + to.At) / 2);
        var end = surface.At(to.At);
        return (middle - start).Cross(end - start).Length > error * start.DistanceTo(end);
    }

    private Point3 Near(Point3 at, Point3 other) => new(Near(at.X, other.X, surface.Period.X), Near(at.Y, other.Y, surface.Period.Y), 0);

    private static double Near(double value, double other, double period) =>
        period > 0 ? value + (period * Math.Round((other - value) / period)) : value;

    private static List<SurfaceNode> Shifted(List<SurfaceNode> nodes, Point3 shift) =>
        nodes.ConvertAll(node => node with { At = node.At + shift });

    private StepException Untrimmable() => face.Fault("its edges do not enclose a piece of its surface");

    /// <summary>A node, by its parameters on the surface and by its position in space.</summary>
    private readonly record struct SurfaceNode(Point3 At, Point3 Point);
}
