using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>
/// Evaluates IFC curves as lines and circular arcs, in the file's own units. Ellipses and splines become chords. The segments of a
/// composite curve must meet within 10 mm.
/// </summary>
internal sealed class Curves(MeasureUnits units, RecursionGuard guard)
{
    /// <summary>In metres. Segments further apart than this do not meet by rounding, and a line between them would be a guess.</summary>
    private const double MaxGap = 0.01;

    /// <summary>How far chords may stray from a curve, in the file's units.</summary>
    public double ChordError => Side.ChordError / units.Length;

    public CurvePath Read(Entity curve)
    {
        var path = guard.Enter(curve, () => curve.Type switch
        {
            "IFCPOLYLINE" => CurvePath.Through(curve[0].Entities.Select(Axes.Point)),
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" => Composite(curve),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCCIRCLE" or "IFCELLIPSE" => Conic.Of(curve).Whole(ChordError),
            "IFCLINE" => CurvePath.Through([OnLine(curve, 0), OnLine(curve, 1)]),
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => new SplineCurve(curve).Sampled(ChordError),
            _ => throw curve.Fault("this kind of curve cannot be evaluated"),
        });
        curve.File.Spend(curve, path.Count);
        return path.Count > 0 ? path : throw curve.Fault("the curve has no points");
    }

    /// <summary>The stretch of a curve from one of its points to another: all of a closed curve when they are the same.</summary>
    public CurvePath Between(Entity curve, Point3 start, Point3 end, bool forward) => curve.Type switch
    {
        "IFCLINE" => CurvePath.Through([start, end]),
        "IFCCIRCLE" or "IFCELLIPSE" when Conic.Of(curve) is var conic =>
            conic.Between(conic.AngleOf(start), conic.AngleOf(end), forward, ChordError),
        "IFCTRIMMEDCURVE" => guard.Enter(curve, () => Between(curve[0].Entity, start, end, forward != curve[3].IsFalse)),
        "IFCSURFACECURVE" or "IFCSEAMCURVE" or "IFCINTERSECTIONCURVE" =>
            guard.Enter(curve, () => Between(curve[0].Entity, start, end, forward)),
        _ when forward => PartOfChain(Read(curve).Flattened(ChordError), start, end),
        _ => PartOfChain(Read(curve).Flattened(ChordError), end, start).Reversed(),
    };

    /// <summary>How far along a chain of points the nearest place to <paramref name="point"/> is, counted in links.</summary>
    public static double Station(IReadOnlyList<Point3> chain, Point3 point)
    {
        var (station, least) = (0.0, double.PositiveInfinity);
        for (var i = 0; i + 1 < chain.Count; i++)
        {
            var run = chain[i + 1] - chain[i];
            var along = Math.Clamp((point - chain[i]).Dot(run) / run.Dot(run), 0, 1);
            var distance = point.DistanceTo(chain[i] + (run * along));
            if (distance < least)
            {
                station = i + along;
                least = distance;
            }
        }

        return station;
    }

    private CurvePath PartOfChain(List<Point3> chain, Point3 start, Point3 end)
    {
        var from = Station(chain, start);
        var to = Station(chain, end);
        var links = chain.Count - 1;
        if (to <= from && chain[0].DistanceTo(chain[^1]) < ChordError)
        {
            to += links;
        }

        var first = (int)Math.Min(from, to) + 1;
        var inner = Enumerable.Range(first, Math.Max(0, (int)Math.Ceiling(Math.Max(from, to)) - first))
            .Select(index => chain[index % links]);
        return CurvePath.Through([start, .. from < to ? inner : inner.Reverse(), end]);
    }

    private CurvePath Indexed(Entity curve)
    {
        var points = Axes.Points(curve[0].Entity);
        var path = curve[1].Items.Length == 0 ? CurvePath.Through(points) : new CurvePath();
        foreach (var segment in curve[1].Items)
        {
            var stops = segment.Items.Select(index => index.Pick(points)).ToArray();
            var piece = (segment.TypeName, stops) is ("IFCARCINDEX", [var start, var via, var end])
                ? new CurvePath().To(start).To(end, via)
                : CurvePath.Through(stops);
            path = Joined(path, piece, curve);
        }

        return path;
    }

    private CurvePath Composite(Entity curve)
    {
        var whole = new CurvePath();
        foreach (var segment in curve[0].Entities)
        {
            var piece = segment.Type.EndsWith("COMPOSITECURVESEGMENT", StringComparison.Ordinal)
                ? Read(segment[2].Entity)
                : throw segment.Fault("this kind of segment cannot be evaluated");
            whole = Joined(whole, segment[1].IsFalse ? piece.Reversed() : piece, curve);
        }

        return whole;
    }

    /// <summary>Exporters get the sense of a segment wrong, even of the first, but the ends that meet leave no doubt.</summary>
    private CurvePath Joined(CurvePath whole, CurvePath piece, Entity curve)
    {
        if (whole.Count == 0 || piece.Count == 0)
        {
            return whole.Then(piece);
        }

        double GapFrom(Point3 end) => Math.Min(end.DistanceTo(piece.Start), end.DistanceTo(piece.End)) * units.Length;
        var gap = GapFrom(whole.End);
        if (gap > MaxGap)
        {
            var meetsStart = GapFrom(whole.Start) <= MaxGap;
            if (!meetsStart)
            {
                throw curve.Fault($"it has a gap of {Figures.Length(gap)} between two segments");
            }

            whole = whole.Reversed();
        }

        var isBackwards = whole.End.DistanceTo(piece.End) + ChordError < whole.End.DistanceTo(piece.Start);
        return whole.Then(isBackwards ? piece.Reversed() : piece);
    }

    private CurvePath Trimmed(Entity curve)
    {
        var basis = curve[0].Entity;
        var forward = !curve[3].IsFalse;
        return Between(basis, Trim(curve[1]), Trim(curve[2]), forward);

        // A point is preferred to a parameter, whose unit exporters disagree about.
        Point3 Trim(StepValue trims) => trims.Items.OrderBy(trim => trim.Kind != StepKind.Reference).ToArray() switch
        {
            [{ Kind: StepKind.Reference } point, ..] => Axes.Point(point.Entity),
            [var parameter, ..] => At(basis, parameter.Number),
            _ => throw curve.Fault("one of its ends is not given"),
        };
    }

    private Point3 At(Entity curve, double parameter)
    {
        switch (curve.Type)
        {
            case "IFCLINE":
                return OnLine(curve, parameter);
            case "IFCCIRCLE" or "IFCELLIPSE":
                return Math.Abs(parameter * units.Angle) <= 2.001 * Math.Tau
                    ? Conic.Of(curve).At(parameter * units.Angle)
                    : throw curve.Fault(
                        $"it is trimmed at {parameter}, which looks like degrees, but the project does not declare degrees");
            case "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS":
                return new SplineCurve(curve).At(parameter);
            case "IFCPOLYLINE" when curve[0].Entities.Select(Axes.Point).ToArray() is { Length: > 1 } points:
                var link = (int)Math.Clamp(parameter, 0, points.Length - 2);
                return points[link] + ((points[link + 1] - points[link]) * (parameter - link));
            default:
                throw curve.Fault("this kind of curve cannot be trimmed by a parameter");
        }
    }

    private static Point3 OnLine(Entity line, double parameter) =>
        Axes.Point(line[0].Entity) + (Axes.Direction(line[1].Entity[0].Entity) * (line[1].Entity[1].Number * parameter));
}
