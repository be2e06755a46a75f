using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Validation.Fitting;

/// <summary>Places a plan by the shift, turn and scale that best take its corners onto those of its registered parents.</summary>
public static class PlanFit
{
    /// <summary>Placings whose turns differ by fewer degrees than this are one placing.</summary>
    private const double SameTurn = 5;

    /// <summary>A residual under this, in metres, is ordinary survey noise however well the other corners agree.</summary>
    private const double Noise = 0.1;

    /// <summary>The plan as placed, with findings that say how; or the plan unmoved, with an error that says why.</summary>
    public static Plan Onto(Plan plan, IReadOnlyList<Extent> parents, Tolerances tolerances)
    {
        var known = new OuterBoundary(parents, tolerances).Turns();
        var placings = new CornerMatching(new(CornersOf(plan)), new(known)).Placings();
        if (placings.Count == 0)
        {
            return plan.With(Rules.Fit.Error(
                $"The plan cannot be fitted: however it is turned, fewer than {CornerMatching.FewestPairs} of its corners come within "
                + $"{CornerMatching.Reach} m of its parents' at a scale within {CornerMatching.GreatestScaleError:0%} of true.",
                [.. parents.Select(parent => parent.Id)]));
        }

        var equals = AsGoodAsAny(placings);
        var turns = string.Join(" or ", equals.Select(placing => $"{placing.Move.Degrees:0.#}°"));
        if (equals is [var least, var next, ..] && Math.Abs(least.Move.Degrees) > Math.Abs(next.Move.Degrees) / 2)
        {
            return plan.With(Rules.Fit.Error(
                $"The plan fits its parents equally well when turned by {turns}; "
                + $"turn it roughly the right way with {Mention.Option("rotation")}."));
        }

        // North on a plan is seldom far from north on the grid, so a much smaller turn is taken, but not in silence.
        Finding[] doubt = equals.Count > 1 && Math.Abs(equals[0].Move.Degrees) > SameTurn
            ? [Rules.Fit.Warning($"The plan fits its parents equally well when turned by {turns}. The least turn was taken.")]
            : [];
        var placing = WithoutBlunders(equals[0]);
        return plan.Moved(placing.Move.Apply).With([Summary(placing, known.Length), .. doubt, .. Residuals(equals[0], placing)]);
    }

    internal static Plan With(this Plan plan, params IEnumerable<Finding> findings) =>
        plan with { Findings = [.. plan.Findings, .. findings] };

    /// <summary>The file's drawings of its parents count too, which is all that a plan with a remainder may have.</summary>
    private static IEnumerable<Point3> CornersOf(Plan plan) => plan.Units.Concat(plan.ParentOutlines.Select(parent => parent.Unit))
        .Where(unit => unit.Class.IsPrimary).SelectMany(unit => unit.Parts).SelectMany(part => part.Shape.Points).Select(SideGeometry.Flat);

    /// <summary>One placing for each turn that pairs the most corners about as closely as the best does, the least turn first.</summary>
    private static List<Placing> AsGoodAsAny(List<Placing> placings)
    {
        var most = placings.Max(placing => placing.Pairs.Count);
        var fullest = placings.Where(placing => placing.Pairs.Count == most).OrderBy(placing => placing.RootMeanSquare).ToList();
        List<Placing> distinct = [];
        foreach (var placing in fullest.Where(placing => placing.RootMeanSquare <= (2 * fullest[0].RootMeanSquare) + (Noise / 2)))
        {
            if (distinct.TrueForAll(other => Math.Abs(Math.IEEERemainder(other.Move.Degrees - placing.Move.Degrees, 360)) > SameTurn))
            {
                distinct.Add(placing);
            }
        }

        return [.. distinct.OrderBy(placing => Math.Abs(placing.Move.Degrees))];
    }

    /// <summary>Leaves out the worst corner, again and again, while it misses the fit of the others by far more than they do.</summary>
    private static Placing WithoutBlunders(Placing placing)
    {
        while (placing.Pairs.Count > CornerMatching.FewestPairs + 1)
        {
            var worst = placing.Pairs.MaxBy(placing.Residual);
            (Point3, Point3)[] others = [.. placing.Pairs.Where(pair => pair != worst)];
            var without = new Placing(Similarity.Best(others), others);
            if (without.Residual(worst) <= Math.Max(Noise, 5 * without.RootMeanSquare))
            {
                break;
            }

            placing = without;
        }

        return placing;
    }

    private static Finding Summary(Placing placing, int corners)
    {
        var (move, shift) = (placing.Move, placing.Move.To - placing.Move.From);
        return Rules.Fit.Note(
            $"Fitted on {placing.Pairs.Count} of the parents' {corners} corners: "
            + $"shifted {shift.X:0.000} m east and {shift.Y:0.000} m north, "
            + $"turned {move.Degrees:0.00000}° anticlockwise and scaled by {move.Scale:0.000000} about {Figures.PlaceInPlan(move.To)}. "
            + $"The residuals' root mean square is {Figures.Length(placing.RootMeanSquare)}, "
            + $"and the greatest is {Figures.Length(placing.Pairs.Max(placing.Residual))}.");
    }

    private static IEnumerable<Finding> Residuals(Placing matched, Placing used) => matched.Pairs.Select(pair =>
    {
        var (miss, corner) = (used.Move.Apply(pair.From) - pair.To, Figures.PlaceInPlan(pair.To));
        var residual = $"The residual at {corner} is {Figures.Length(miss.Length)} (east {miss.X:0.000} m, north {miss.Y:0.000} m)";
        var finding = used.Pairs.Contains(pair) ? Rules.Fit.Note($"{residual}.") : Rules.Fit.Warning($"{residual}, so it was not used.");
        return finding with { At = pair.To };
    });
}
