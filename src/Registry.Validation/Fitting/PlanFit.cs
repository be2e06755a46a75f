using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Validation.Fitting;

/// <summary>
/// Places a plan by the shift, turn and scale that best take its corners onto those of its registered parents. At least three corners
/// must pair up, and heights do not change. A blunder is a corner that misses the fit of the others by far more than they do; it is left
/// out, with a warning.
/// </summary>
public static class PlanFit
{
    /// <summary>Fits whose turns differ by fewer degrees than this are one fit.</summary>
    private const double SameTurn = 5;

    /// <summary>A residual under this, in metres, is ordinary survey noise however well the other corners agree.</summary>
    private const double Noise = 0.1;

    /// <summary>A corner that misses by more than this many times the others' root mean square is a blunder.</summary>
    private const double BlunderFactor = 5;

    /// <summary>The plan as placed, with findings that say how; or the plan unmoved, with an error that says why.</summary>
    public static Plan Onto(Plan plan, IReadOnlyList<Extent> parents, Tolerances tolerances)
    {
        var known = new OuterBoundary(parents, tolerances).TurningCorners();
        var fits = new CornerMatching(new(CornersOf(plan)), new(known)).Candidates();
        if (fits.Count == 0)
        {
            return plan.With(Rules.Fit.Error(
                $"The plan cannot be fitted: however it is turned, fewer than {CornerMatching.MinPairs} of its corners come within "
                + $"{CornerMatching.Reach} m of its parents' at a scale within {CornerMatching.MaxScaleError:0%} of true.",
                [.. parents.Select(parent => parent.Id)]));
        }

        var best = EquallyGood(fits);
        var turns = string.Join(" or ", best.Select(fit => $"{fit.Move.Degrees:0.#}°"));
        if (best is [var least, var next, ..] && Math.Abs(least.Move.Degrees) > Math.Abs(next.Move.Degrees) / 2)
        {
            return plan.With(Rules.Fit.Error(
                $"The plan fits its parents equally well when turned by {turns}; "
                + $"turn it roughly the right way with {Mention.Option("rotation")}."));
        }

        // North on a plan is seldom far from north on the grid, so a much smaller turn is taken, with a warning.
        List<Finding> warnings = [];
        if (best.Count > 1 && Math.Abs(best[0].Move.Degrees) > SameTurn)
        {
            warnings.Add(Rules.Fit.Warning($"The plan fits its parents equally well when turned by {turns}. The least turn was taken."));
        }

        var fit = WithoutBlunders(best[0]);
        return plan.Moved(fit.Move.Apply).With([Summary(fit, known.Length), .. warnings, .. Residuals(best[0], fit)]);
    }

    internal static Plan With(this Plan plan, params IEnumerable<Finding> findings) =>
        plan with { Findings = [.. plan.Findings, .. findings] };

    /// <summary>The file's drawings of its parents count too, which is all that a plan with a remainder may have.</summary>
    private static IEnumerable<Point3> CornersOf(Plan plan) => plan.Units.Concat(plan.ParentOutlines.Select(parent => parent.Unit))
        .Where(unit => unit.Class.IsPrimary).SelectMany(unit => unit.Parts).SelectMany(part => part.Shape.Points).Select(SideGeometry.Flat);

    /// <summary>One fit for each turn that pairs the most corners about as closely as the best does, the least turn first.</summary>
    private static List<CandidateFit> EquallyGood(List<CandidateFit> fits)
    {
        var maxPairs = fits.Max(fit => fit.Pairs.Count);
        var fullest = fits.Where(fit => fit.Pairs.Count == maxPairs).OrderBy(fit => fit.RootMeanSquare).ToList();
        List<CandidateFit> distinct = [];
        foreach (var fit in fullest.Where(fit => fit.RootMeanSquare <= (2 * fullest[0].RootMeanSquare) + (Noise / 2)))
        {
            if (distinct.TrueForAll(other => Math.Abs(Math.IEEERemainder(other.Move.Degrees - fit.Move.Degrees, 360)) > SameTurn))
            {
                distinct.Add(fit);
            }
        }

        return [.. distinct.OrderBy(fit => Math.Abs(fit.Move.Degrees))];
    }

    /// <summary>Leaves out the worst corner, again and again, while it misses the fit of the others by far more than they do.</summary>
    private static CandidateFit WithoutBlunders(CandidateFit fit)
    {
        while (fit.Pairs.Count > CornerMatching.MinPairs + 1)
        {
            var worst = fit.Pairs.MaxBy(fit.Residual);
            (Point3, Point3)[] others = [.. fit.Pairs.Where(pair => pair != worst)];
            var without = new CandidateFit(Similarity.Best(others), others);
            if (without.Residual(worst) <= Math.Max(Noise, BlunderFactor * without.RootMeanSquare))
            {
                break;
            }

            fit = without;
        }

        return fit;
    }

    private static Finding Summary(CandidateFit fit, int corners)
    {
        var move = fit.Move;
        var shift = fit.Move.To - fit.Move.From;
        return Rules.Fit.Note(
            $"Fitted on {fit.Pairs.Count} of the parents' {corners} corners: "
            + $"shifted {shift.X:0.000} m east and {shift.Y:0.000} m north, "
            + $"turned {move.Degrees:0.00000}° anticlockwise and scaled by {move.Scale:0.000000} about {Figures.PlaceInPlan(move.To)}. "
            + $"The residuals' root mean square is {Figures.Length(fit.RootMeanSquare)}, "
            + $"and the greatest is {Figures.Length(fit.Pairs.Max(fit.Residual))}.");
    }

    private static IEnumerable<Finding> Residuals(CandidateFit matched, CandidateFit used) => matched.Pairs.Select(pair =>
    {
        var miss = used.Move.Apply(pair.From) - pair.To;
        var corner = Figures.PlaceInPlan(pair.To);
        var residual = $"The residual at {corner} is {Figures.Length(miss.Length)} (east {miss.X:0.000} m, north {miss.Y:0.000} m)";
        var finding = used.Pairs.Contains(pair) ? Rules.Fit.Note($"{residual}.") : Rules.Fit.Warning($"{residual}, so it was not used.");
        return finding with { At = pair.To };
    });
}
