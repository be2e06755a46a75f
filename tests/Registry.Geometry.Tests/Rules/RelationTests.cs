using Registry.Geometry.Contacts;
using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using Registry.Model;
using Registry.Model.Units;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Rules;

public class RelationTests
{
    [Fact]
    public void An_easement_burdens_what_it_covers_and_not_what_it_touches()
    {
        var easement = Lot("E", Room(18, 0, -3, 20.004, 30, -1)) with { Class = UnitClass.Easement };
        var verdict = Judge(Plan(easement), neighbours: [Registered("A", Column(0, 0, 20, 30)), Registered("B", Column(20, 0, 40, 30))]);
        verdict.IsAccepted();
        var burden = Assert.Single(verdict.Burdens);
        Assert.Equal(("A", 60, 120), (burden.Burdened.Name, Math.Round(burden.Area, 6), Math.Round(burden.Volume!.Value, 6)));
    }

    [Fact]
    public void Neighbours_share_a_boundary_whether_or_not_they_share_nodes()
    {
        var flat = Block(0, 0, 0, 10, 8, 3);
        Assert.Equal(new(12, 4, 0, 0), Shared(flat, Block(10.002, 4, 0, 20, 20, 3)));
        Assert.Equal(new(0, 0, 40, 0), Shared(flat, Block(5, 0, 3, 20, 8, 6)));
        Assert.Equal(new(0, 0, 0, 80), Shared(flat, Room(-5, -5, -Open, 20, 20, 0)));
        Assert.Equal(new(24, 8, 0, 0), Shared(flat, Column(10, -5, 20, 20)));
        Assert.Equal(new(null, 5, 0, 0), Shared(Column(0, 0, 10, 8), Column(10, 3, 20, 20)));
        Assert.Null(Shared(flat, Block(10, 8, 0, 20, 20, 3)));
        Assert.Null(Shared(Column(0, 0, 10, 8), Column(10.02, 0, 20, 8)));
    }

    [Theory]
    [InlineData(0.005, false)]
    [InlineData(0.05, true)]
    [InlineData(0.5, false)]
    public void A_thin_strip_beside_a_neighbour_gets_a_warning(double width, bool warns)
    {
        var verdict = Judge(Plan(Lot("1", Column(20 + width, 0, 40, 30))), neighbours: [Registered("A", Column(0, 0, 20, 30))]);
        verdict.IsAccepted();
        Assert.Equal(warns, verdict.Findings.Any(finding => finding.Rule == "thin-strip"));
    }

    [Fact]
    public void A_strip_that_somebody_owns_gets_none() => Assert.Empty(Judge(
        Plan(Lot("1", Column(20.1, 0, 40, 30))),
        neighbours: [Registered("A", Column(0, 0, 20, 30)), Registered("R", Column(20, 0, 20.1, 30))]).Findings);

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void A_register_may_refuse_a_weakly_connected_part(bool isStrict, int errors)
    {
        var lot = Lot("1", Shell([.. Faces(0, 0, 0, 4, 4, 4), .. Faces(4, 4, 0, 8, 8, 4)]));
        var verdict = Judge(Plan(lot), settings: new RegisterSettings { RequireStrongConnection = isStrict });
        Assert.Equal(("disconnected", errors), (Assert.Single(verdict.Findings).Rule, verdict.Errors().Count));
    }

    private static Contact? Shared(Shape first, Shape second) =>
        Contact.Between(Sound(first), Sound(second), Tolerances.Default) is { } found
            ? found with
            {
                BesideArea = found.BesideArea is { } area ? Math.Round(area, 6) : null,
                BesideLength = Math.Round(found.BesideLength, 6),
            }
            : null;
}
