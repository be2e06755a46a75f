using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Registry.Geometry;

namespace Registry.Validation.Fitting;

/// <summary>A way to lay a plan on its parents, with the pairs of corners that bear it out.</summary>
internal sealed record CandidateFit(Similarity Move, IReadOnlyList<(Point3 From, Point3 To)> Pairs)
{
    public double RootMeanSquare => Math.Sqrt(Pairs.Average(pair => Residual(pair) * Residual(pair)));

    public double Residual((Point3 From, Point3 To) pair) => Move.Apply(pair.From).DistanceTo(pair.To);
}

/// <summary>
/// Finds which of a plan's corners are which of its parents', without being told. Each of the parents' longest diagonals is laid on each
/// diagonal of the plan that is about as long; corners that then lie together are paired, and the fit is refined on them. A diagonal
/// joins two corners of a convex hull. Only the 200 outermost of those corners are used, and the two scales must agree within 2%.
/// </summary>
internal sealed class CornerMatching(PointIndex plan, PointIndex parents)
{
    /// <summary>Corners further apart than this, in metres, are different corners.</summary>
    public const double Reach = 1;

    /// <summary>Both are in metres, so a greater difference of scale is a different piece of land.</summary>
    public const double MaxScaleError = 0.02;

    public const int MinPairs = 3;

    private const int MaxParentDiagonals = 6;
    private const int MaxTrialsPerDiagonal = 40;
    private const int MaxHullCorners = 200;
    private const int Refinements = 3;

    /// <summary>Every fit that some trial leads to. The plan as it lies is one of the trials.</summary>
    public List<CandidateFit> Candidates()
    {
        var drawn = DiagonalsOf(plan.Points);
        var trials = DiagonalsOf(parents.Points).OrderByDescending(Length).Take(MaxParentDiagonals).SelectMany(known => drawn
            .Where(diagonal => Math.Abs(Length(diagonal) - Length(known)) <= Reach + (MaxScaleError * Length(known)))
            .OrderBy(diagonal => Math.Abs(Length(diagonal) - Length(known))).Take(MaxTrialsPerDiagonal)
            .SelectMany(diagonal => new[] { diagonal, (A: diagonal.B, B: diagonal.A) })
            .Select(diagonal => Similarity.Best([(diagonal.A, known.A), (diagonal.B, known.B)])));
        return [.. trials.Prepend(Similarity.None).Select(Refined).OfType<CandidateFit>()];
    }

    private static double Length((Point3 A, Point3 B) diagonal) => diagonal.A.DistanceTo(diagonal.B);

    private static (Point3 A, Point3 B)[] DiagonalsOf(IReadOnlyList<Point3> points)
    {
        var hull = new ConvexHull(points.Select(point => new Coordinate(point.X, point.Y)), GeometryFactory.Default).GetConvexHull();
        Point3[] corners = [.. hull.Coordinates.Select(corner => new Point3(corner.X, corner.Y, 0)).Distinct()];
        var centre = Box.Around(corners).Centre;
        corners = [.. corners.OrderByDescending(centre.DistanceTo).Take(MaxHullCorners)];
        return [.. corners.SelectMany((a, i) => corners.Skip(i + 1).Select(b => (a, b)))];
    }

    private CandidateFit? Refined(Similarity move)
    {
        List<(Point3 From, Point3 To)> pairs = [];
        for (var round = 0; round < Refinements; round++)
        {
            pairs = Paired(move);
            if (pairs.Count < MinPairs)
            {
                return null;
            }

            move = Similarity.Best(pairs);
        }

        return Math.Abs(move.Scale - 1) <= MaxScaleError ? new(move, pairs) : null;
    }

    /// <summary>Corners that are each other's nearest.</summary>
    private List<(Point3 From, Point3 To)> Paired(Similarity move)
    {
        var back = move.Inverse();
        List<(Point3 From, Point3 To)> pairs = [];
        foreach (var known in parents.Points)
        {
            if (plan.Nearest(back.Apply(known), Reach) is { } drawn && parents.Nearest(move.Apply(drawn), Reach) == known)
            {
                pairs.Add((drawn, known));
            }
        }

        return pairs;
    }
}
