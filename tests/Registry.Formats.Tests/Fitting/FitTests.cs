using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Validation;
using Registry.Validation.Fitting;
using static Registry.Formats.Tests.Fitting.Ground;

namespace Registry.Formats.Tests.Fitting;

public class FitTests
{
    private static readonly Extent[] Oblong40By30 = Lots("OLD", Oblong(0, 0, 40, 30)).Extents();
    private static readonly Plan Unequal = Lots("NEW", Oblong(0, 0, 10, 30), Oblong(10, 0, 40, 30));

    [Fact]
    public void A_noisy_plan_in_local_coordinates_is_fitted_and_snapped_onto_any_parent()
    {
        foreach (var seed in Seeds.Or(10))
        {
            var random = new Random(seed);
            var (parent, children) = Fan(random);
            var local = children.Surveyed(random.Next(360), 1 + ((random.NextDouble() - 0.5) / 500), noise: 0.03, seed);

            var fitted = Fit(local, parent);
            var snapped = BoundarySnap.Onto(fitted, parent, 0.1, Tolerances.Default);

            Assert.True(fitted.DistanceTo(children) < 0.09, $"Seed {seed}: {fitted.Findings[0].Message}");
            Assert.NotEmpty(fitted.Errors(parent));
            Assert.True(snapped.Errors(parent) is [], $"Seed {seed}: {string.Join(' ', snapped.Errors(parent))}");
        }
    }

    [Fact]
    public void The_report_gives_the_turn_the_scale_and_each_residual()
    {
        var sample = Read.Sample("subdivision.xml");
        Extent[] parent = [.. sample.Checked().Outlines.Select(outline => outline.Extent)];

        var fitted = Fit(sample.Surveyed(12.5, 1.0004), parent);

        Assert.InRange(fitted.DistanceTo(sample), 0, 0.002);
        fitted.Says(Severity.Note, "Fitted on 4 of the parents' 4 corners");
        var summary = fitted.Findings.First(finding => finding.Rule == "fit").Message;
        Assert.Matches(@"turned 12\.(499|500)\d+° anticlockwise and scaled by 1\.000(39|40)", summary);
        Assert.Equal(4, fitted.Findings.Count(finding => finding.Message.StartsWith("The residual at", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_symmetrical_parent_takes_a_clearly_least_turn_with_a_warning()
    {
        var fitted = Fit(Unequal.Surveyed(25), Oblong40By30);

        Assert.InRange(fitted.DistanceTo(Unequal), 0, 0.002);
        fitted.Says(Severity.Warning, "25° or -155°");
    }

    [Fact]
    public void Two_turns_that_are_alike_are_never_guessed_between()
    {
        var local = Unequal.Surveyed(85);

        var fitted = Fit(local, Oblong40By30);

        fitted.Says(Severity.Error, "--rotation");
        Assert.Contains(fitted.Findings.SelectMany(finding => finding.Wording.Parts), part => part.Option == "rotation");
        Assert.Equal(0, fitted.DistanceTo(local));
    }

    [Fact]
    public void Old_points_on_a_side_do_not_decide_the_turn()
    {
        var parents = Lots("OLD", Oblong(0, 0, 30, 30), Oblong(30, 0, 40, 30)).Extents();

        Assert.InRange(Fit(Unequal.Surveyed(3), parents).DistanceTo(Unequal), 0, 0.002);
    }

    [Theory]
    [InlineData(80, 60)]
    [InlineData(45, 22)]
    public void Land_of_another_size_or_shape_does_not_fit(double width, double depth) =>
        Fit(Unequal.Surveyed(0), Lots("OLD", Oblong(0, 0, width, depth)).Extents()).Says(Severity.Error, "cannot be fitted");

    [Fact]
    public void A_blunder_at_one_corner_is_reported_and_does_not_pull_the_rest()
    {
        Plan Splayed(double error) => Lots("P", Outline(new(0, 0), new(50, 0), new(50, 20), new(42 + error, 31), new(9, 35), new(0, 28)));

        var fitted = Fit(Splayed(0.5).Surveyed(200), Splayed(0).Extents());

        Assert.InRange(fitted.DistanceTo(Splayed(0.5)), 0, 0.002);
        fitted.Says(Severity.Warning, "so it was not used");
    }

    [Fact]
    public void Heights_are_neither_shifted_nor_scaled()
    {
        var flat = Lots("NEW", Oblong(0, 0, 40, 30) with { Lower = 100, Upper = 103 });

        var prism = Fit(flat.Surveyed(0, 1.001), Oblong40By30).Units[0].Prism();

        Assert.Equal((100, 103), (prism.Lower, prism.Upper));
    }

    private static Plan Fit(Plan plan, Extent[] parents) => PlanFit.Onto(plan, parents, Tolerances.Default);

    /// <summary>An irregular parent, some of its sides arcs, cut from its middle to a point on each side.</summary>
    private static (Extent[] Parent, Plan Children) Fan(Random random)
    {
        var count = random.Next(4, 9);
        Corner CornerAt(int i)
        {
            var (radius, (sin, cos)) = (random.Next(30, 90), Math.SinCos(Math.Tau * (i + (random.NextDouble() / 2)) / count));
            return new(radius * cos, radius * sin, random.Next(3) == 0 ? 0.05 : 0);
        }

        var ring = new Ring([.. Enumerable.Range(0, count).Select(CornerAt)]);
        Side[] sides = [.. ring.Sides];
        static Corner Half(Point3 from, Side side) => new(from.X, from.Y, Math.Tan(Math.Atan(side.Bulge) / 2));
        Shape Lot(Side side, Side next) =>
            Outline(new(0, 0), Half(side.Middle, side), Half(next.Start, next), new(next.Middle.X, next.Middle.Y));
        return (Lots("OLD", new Prism([ring])).Extents(), Lots("NEW", [.. sides.Select((side, i) => Lot(side, sides[(i + 1) % count]))]));
    }
}
