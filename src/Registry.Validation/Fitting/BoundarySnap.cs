using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Validation.Fitting;

/// <summary>
/// Moves the points of a plan's outer boundary onto a registered one: to its corner where one is in reach, else to the nearest place on a
/// side. Registered corners that the plan lacks are added, and arcs take the registered curve. Inner points never move, and nothing moves
/// up or down. The reach is the furthest that a point may move. The nodes of a polyhedron move, but it gains no corners.
/// </summary>
public sealed class BoundarySnap
{
    /// <summary>A shorter move, in metres, is rounding: it is made but not listed.</summary>
    private const double MinListedMove = 0.00005;

    private readonly double reach;
    private readonly Tolerances tolerances;
    private readonly OuterBoundary registered;
    private readonly OuterBoundary drawn;
    private readonly PointIndex landCorners;
    private readonly PointIndex missedCorners;
    private readonly Dictionary<Point3, Point3> moves = [];
    private readonly OrderedDictionary<(Point3 To, string Message), List<UnitId>> changes = [];

    private BoundarySnap(Plan plan, IReadOnlyList<Extent> onto, double reach, Tolerances tolerances)
    {
        this.reach = reach;
        this.tolerances = tolerances;
        Shape[] land = [.. plan.Units.Where(unit => unit.Class.IsPrimary).SelectMany(unit => unit.Parts).Select(part => part.Shape)];
        registered = new(onto, tolerances);
        drawn = new([.. land.Select(shape => ShapeCheck.Of(shape, tolerances).Solid).OfType<Solid>()], tolerances);
        landCorners = new(land.SelectMany(CornersOf));
        var corners = plan.Units.SelectMany(unit => unit.Parts).SelectMany(part => CornersOf(part.Shape));
        var outer = new PointIndex(corners.Where(drawn.PassesThrough));
        var outerLand = new PointIndex([.. outer.Points.Intersect(landCorners.Points)]);
        missedCorners = new(MatchCorners(outerLand, outer));
        foreach (var point in outer.Points)
        {
            if (!moves.ContainsKey(point) && registered.Nearest(point, reach) is { } near)
            {
                moves[point] = near.At;
            }
        }
    }

    /// <summary>The plan as snapped, with a finding for each change.</summary>
    public static Plan Onto(Plan plan, IReadOnlyList<Extent> registered, double reach, Tolerances tolerances)
    {
        var snap = new BoundarySnap(plan, registered, reach, tolerances);
        PlanUnit[] units = [.. plan.Units.Select(unit => unit with
        {
            Parts = [.. unit.Parts.Select(part => part with { Shape = snap.Snapped(part.Shape, plan.IdOf(unit)) })],
        })];
        var listed = snap.changes
            .Select(change => Rules.Snap.Note(change.Key.Message, [.. change.Value.Distinct()]) with { At = change.Key.To })
            .DefaultIfEmpty(Rules.Snap.Note($"No point within {Figures.Length(reach)} of a registered boundary needed moving."));
        return (plan with { Units = units, Survey = plan.Survey?.Moved(snap.Moved) }).With(listed);
    }

    private static IEnumerable<Point3> CornersOf(Shape shape) => shape.Points.Select(SideGeometry.Flat);

    /// <summary>
    /// Moves the nearest outer point of the land onto each registered corner, closest pairs first. Returns the registered corners that
    /// got no point.
    /// </summary>
    private List<Point3> MatchCorners(PointIndex land, PointIndex outer)
    {
        var pairs = registered.Corners.SelectMany(corner => land.Within(corner, reach).Select(point => (Corner: corner, Point: point)));
        var taken = new HashSet<Point3>();
        foreach (var (corner, point) in pairs.OrderBy(pair => pair.Corner.DistanceTo(pair.Point)))
        {
            if (!moves.ContainsKey(point) && taken.Add(corner))
            {
                foreach (var twin in outer.Within(point, 2 * tolerances.Node).Where(twin => twin.DistanceTo(corner) <= reach))
                {
                    moves.TryAdd(twin, corner);
                }
            }
        }

        var matched = new PointIndex(taken);
        return [.. registered.Corners.Where(corner => matched.Nearest(corner, 2 * tolerances.Node) is null)];
    }

    private Point3 Moved(Point3 point) => moves.TryGetValue(point.Flat(), out var to) ? to with { Z = point.Z } : point;

    private Shape Snapped(Shape shape, UnitId unit)
    {
        foreach (var from in CornersOf(shape).Where(corner => Moved(corner).DistanceTo(corner) > MinListedMove))
        {
            var to = Moved(from);
            var length = Figures.Length(Moved(from).DistanceTo(from));
            Record(unit, to, $"Moved {Figures.PlaceInPlan(from)} by {length} to {Figures.PlaceInPlan(to)}.");
        }

        return shape is Prism prism
            ? prism with { Rings = [.. prism.Rings.Select(ring => new Ring([.. ring.Sides.SelectMany(side => Snapped(side, unit))]))] }
            : shape.Moved(Moved);
    }

    /// <summary>The corners that take the place of a side's first one.</summary>
    private IEnumerable<Corner> Snapped(Side side, UnitId unit)
    {
        List<(double Along, Point3 At)> stops =
            [(0, Moved(side.Start)), .. AddedCorners(side, unit).OrderBy(stop => stop.Along), (1, Moved(side.End))];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            var piece = new Side(from.At, to.At, side.BulgeBetween(from.Along, to.Along));
            var isOuter = drawn.PassesThrough(side.PointAt((from.Along + to.Along) / 2));
            yield return new(from.At.X, from.At.Y, isOuter ? SnappedBulge(piece, unit) : piece.Bulge);
        }
    }

    /// <summary>
    /// The corners that a side must gain: registered corners beside it and, if its ends move, other lots' corners that rest on it.
    /// </summary>
    private List<(double Along, Point3 At)> AddedCorners(Side side, UnitId unit)
    {
        bool IsBeside(Point3 point, double within)
        {
            var foot = side.Nearest(point);
            var fromEnds = Math.Min(foot.DistanceTo(side.Start), foot.DistanceTo(side.End));
            return foot.DistanceTo(point) <= within && fromEnds > 2 * tolerances.Node;
        }

        List<(double Along, Point3 At)> stops = [];
        var endsMove = Moved(side.Start).DistanceTo(side.Start) + Moved(side.End).DistanceTo(side.End) > MinListedMove;
        if (endsMove)
        {
            var resting = landCorners.In(side.Extent().Grown(tolerances.Node * 2)).Where(corner => IsBeside(corner, tolerances.Node * 2));
            stops.AddRange(resting.Select(corner => (side.FractionAt(corner), Moved(corner))));
        }

        foreach (var corner in missedCorners.In(side.Extent().Grown(reach)).Where(corner => IsBeside(corner, reach)))
        {
            // Only the nearest stretch of the outer boundary takes the corner, not an inner side that ends close by.
            var foot = side.Nearest(corner);
            var isNearest = drawn.Nearest(corner, reach)?.At.DistanceTo(foot) <= 2 * tolerances.Node;
            if (isNearest && (endsMove || foot.DistanceTo(corner) > tolerances.Node))
            {
                stops.Add((side.FractionAt(corner), corner));
                var distance = Figures.Length(foot.DistanceTo(corner));
                Record(unit, corner, $"Added the registered corner {Figures.PlaceInPlan(corner)}, {distance} from the side as drawn.");
            }
        }

        return stops;
    }

    /// <summary>The bulge of the registered side that an outer side now runs along, or its own if there is none.</summary>
    private double SnappedBulge(Side side, UnitId unit)
    {
        var isOnRegistered = registered.PassesThrough(side.Start) && registered.PassesThrough(side.End);
        if (!isOnRegistered || registered.Nearest(side.Middle, reach) is not var (middle, along))
        {
            return side.Bulge;
        }

        var bent = along.Bulge == 0 ? side with { Bulge = 0 } : Side.Through(side.Start, middle, side.End);
        var distance = bent.Middle.DistanceTo(side.Middle);
        if (distance > tolerances.Node)
        {
            Record(unit, bent.Middle, $"Moved the middle of an arc by {Figures.Length(distance)} to {Figures.PlaceInPlan(bent.Middle)}.");
        }

        return bent.Bulge;
    }

    private void Record(UnitId unit, Point3 at, string message)
    {
        changes.TryAdd((at, message), []);
        changes[(at, message)].Add(unit);
    }
}
