using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;
using Registry.Validation.Fitting;
using static Registry.Formats.Tests.Fitting.Ground;

namespace Registry.Formats.Tests.Fitting;

public class SnapTests
{
    private static readonly Extent[] Parent = Lots("OLD", Oblong(0, 0, 40, 30)).Extents();

    [Fact]
    public void Outer_points_move_and_each_move_is_listed_once()
    {
        var plan = Lots("NEW", Oblong(0, 0, 10, 30.03), Outline(new(10, 0), new(40, 0), new(40, 30), new(10, 30.03)));

        var snapped = Snap(plan, Parent);

        Assert.Empty(snapped.Errors(Parent));
        Assert.Equal(
            [
                "1/NEW 2/NEW Moved E 321010.000 N 5813030.030 by 30 mm to E 321010.000 N 5813030.000.",
                "1/NEW Moved E 321000.000 N 5813030.030 by 30 mm to E 321000.000 N 5813030.000.",
            ],
            snapped.Findings.Select(finding => $"{string.Join(' ', finding.Units)} {finding.Message}"));
    }

    [Fact]
    public void Nothing_moves_further_than_the_distance()
    {
        var plan = Lots("NEW", Oblong(0, 0, 40, 30.11));

        var snapped = Snap(plan, Parent);

        Assert.Equal(0, snapped.DistanceTo(plan), 6);
        snapped.Says(Severity.Note, "No point within 100 mm");
    }

    [Fact]
    public void A_registered_bend_that_the_plan_lacks_is_added()
    {
        var bent = Lots("OLD", Outline(new(0, 0), new(25, -0.06), new(40, 0), new(40, 30), new(0, 30))).Extents();

        var snapped = Snap(Lots("NEW", Oblong(0, 0, 10, 30), Oblong(10, 0, 40, 30)), bent);

        Assert.Empty(snapped.Errors(bent));
        snapped.Says(Severity.Note, "Added the registered corner E 321025.000 N 5812999.940");
    }

    [Fact]
    public void An_arc_takes_the_registered_curve()
    {
        static Plan Bay(double bulge) => Lots("P", Outline(new(0, 0, bulge), new(40, 0), new(40, 30), new(0, 30)));

        var snapped = Snap(Bay(0.203), Bay(0.2).Extents());

        Assert.Equal(Bay(0.2).Units[0].Prism().Area, snapped.Units[0].Prism().Area, 6);
        snapped.Says(Severity.Note, "middle of an arc by 60 mm");
    }

    [Fact]
    public void Inner_points_stay_and_a_side_that_swings_keeps_the_corners_that_rest_on_it()
    {
        var stepped = Lots("OLD", Outline(new(0, 0), new(10.08, 0), new(40, -5), new(40, 30), new(0, 30))).Extents();
        var plan = Lots("NEW", Oblong(0, 0, 10, 30), Outline(new(10, 0), new(40, -5), new(40, 15), new(10, 15)), Oblong(10, 15, 40, 30));

        var snapped = Snap(plan, stepped);

        Assert.Empty(snapped.Errors(stepped));
        Assert.Contains(Origin + new Point3(10, 15, 0), snapped.Units[0].Parts[0].Shape.Points);
    }

    [Fact]
    public void The_line_between_two_parents_draws_no_point_to_it()
    {
        var parents = Lots("OLD", Oblong(0, 0, 20, 30), Oblong(20, 0, 40, 30)).Extents();
        var plan = Lots("NEW", Oblong(0, 0, 20.5, 30), Oblong(20.5, 0, 40, 15), Oblong(20.5, 15, 40, 30));

        var snapped = Snap(plan, parents);

        Assert.Equal(615, snapped.Units[0].Prism().Area, 6);
        Assert.Empty(snapped.Errors(parents));
    }

    [Fact]
    public void Easements_solids_and_survey_points_follow_the_boundary()
    {
        var tunnel = Read.Sample("tunnel.json");
        var corner = Origin + new Point3(120, 58, 0);
        var plan = tunnel with
        {
            Units = [.. tunnel.Units, Lots("E", Oblong(110, 52, 120, 54)).Units[0] with { Class = UnitClass.Easement }],
            Survey = new([new("peg", corner, HasHeight: false)], []),
        };

        var snapped = Snap(plan, Lots("NEIGHBOUR", Oblong(119.95, 0, 150, 80)).Extents());

        Assert.Empty(snapped.Errors());
        Assert.All(snapped.Units, unit => Assert.Equal(Origin.X + 119.95, unit.Parts[0].Shape.Box.Max.X, 6));
        Assert.Equal(Origin.X + 119.95, snapped.Survey!.Points[0].At.X, 6);
    }

    private static Plan Snap(Plan plan, Extent[] onto) => BoundarySnap.Onto(plan, onto, 0.1, Tolerances.Default);
}
