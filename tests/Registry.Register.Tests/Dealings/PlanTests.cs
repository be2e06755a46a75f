using Registry.Dealings.Requests;
using Registry.Model.Findings;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class PlanTests : RegisterTest
{
    [Fact]
    public async Task A_subdivision_replaces_its_parent_and_inherits_its_owners()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 40) with { Owners = [("Ada", "1/3"), ("Bo", "2/3")] }));
        await Refused(Rules.Gap, Subdivision("PS2", "1/PS1", Lot("1", 0, 20), Lot("2", 20.05, 40)));
        var report = await Accepted(Subdivision("PS2", "1\\ps1", Lot("1", 0, 20), Lot("2", 20, 40)));

        Assert.Equal((2, "Plan PS2, with 2 units, in place of 1/PS1."), (report.Dealings[0].Number, report.Dealings[0].Summary));
        Assert.Equal("extinguished", (await Show("1/PS1")).State);
        Assert.Equal(["1/PS2", "2/PS2"], (await Show("1/PS1")).Children);
        Assert.Equal("Ada 1/3, Bo 2/3", await Owners("2/ps2"));
        Assert.Equal("2/PS2", (await At(30, 10, 500)).Unit);
        await Refused(Rules.UnknownParent, Subdivision("PS3", "1/PS1", Lot("1", 100, 120)));
        await Refused(Rules.DuplicatePlan, Plan("ps2", Lot("9", 100, 120)));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_check_gives_the_verdict_and_writes_nothing()
    {
        Assert.True((await Register.CheckAsync(Plan("PS1", Lot("1", 0, 20, "Ada")))).Accepted);
        Assert.Equal(["0|0"], await Rows("select (select count(*) from ladm.dealing), count(*) from ladm.la_party"));

        await Accepted(Plan("PS1", Lot("1", 0, 20)));
        var overlap = Assert.Single(Errors(await Register.CheckAsync(Plan("PS2", Lot("1", 19.97, 40)))));
        Assert.Equal(("overlap", 0.9), (overlap.Rule, Math.Round(overlap.Area!.Value, 3)));
    }

    [Fact]
    public async Task Lots_of_different_owners_change_shape_only_if_the_plan_says_who_gets_what()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40, "Bo")));
        await Refused(Rules.Ownership, Subdivision("PS2", "1/PS1 2/PS1", Lot("1", 0, 25), Lot("2", 25, 40)));
        await Refused(Rules.Ownership, new Merge([Id("1/PS1"), Id("2/PS1")], "PC2"));
        var report = await Accepted(Subdivision("PS2", "1/PS1 2/PS1", Lot("1", 0, 25, "Ada"), Lot("2", 25, 40)));

        Assert.EndsWith(". Transfer of 1/PS2 to Ada (1/1).", report.Dealings[0].Summary);
        Assert.Equal(["1/PS1", "2/PS1"], (await Show("1/PS2")).Parents);
        Assert.Equal("Bo 1/1", await Owners("2/PS2"));
    }

    [Fact]
    public async Task The_default_owner_takes_only_what_would_have_none()
    {
        var unowned = await Accepted(Plan("PS1", Lot("1", 0, 20)));
        await Accepted(
            Plan("PS2", Lot("1", 20, 40), Lot("2", 40, 60, "Bo"), Lot("E", 20, 22) with { Class = "easement" }) with { Owner = "Ada" });

        Assert.Contains(unowned.Findings, finding => finding is { Rule: "ownership", Severity: Severity.Warning });
        Assert.Equal(["1/PS2|Ada", "2/PS2|Bo"], await Rows("select unit_id, party from report.ownership order by 1"));
    }

    [Fact]
    public async Task Split_and_merge_make_units_that_can_be_dealt_with_again()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 40, "Ada")), Split.AtHeight(Id("1/PS1"), "PS2", 10));
        await Accepted(Split.ThroughPoints(
            Id("2/PS2"), "PS3", new(Easting, Northing, 20), new(Easting + 40, Northing, 30), new(Easting, Northing + 30, 20)));
        Assert.Equal(18_000, (await Show("1/PS3")).Volume!.Value, 0.5);
        Assert.Equal(["2/PS3", "1/PS3", "1/PS2"], (await At(20, 10)).Stack.Select(layer => layer.Unit));
        await Refused(Rules.Degenerate, Split.AtHeight(Id("1/PS3"), "PS4", 99));

        await Accepted(new Merge([Id("1/PS2"), Id("1/PS3"), Id("2/PS3")], "PC4"));
        await Accepted(Split.AlongLine(Id("1/PC4"), "PS5", new(Easting + 10, Northing, 0), new(Easting + 10, Northing + 1, 0)));
        Assert.Equal(
            ["1/PS5|Ada|300|", "2/PS5|Ada|900|"], await Rows("select unit_id, party, area, volume from report.ownership order by 1"));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_remainder_takes_what_the_other_units_leave()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 40, "Ada")));
        await Accepted(Subdivision("PS2", "1/PS1", new Sketch("1", 5, 5, 15, 15) { Lower = 0, Upper = 3 }) with { Remainder = "CM1" });

        Assert.Equal(
            [("CM1/PS2", 3, null), ("1/PS2", 0, 3), ("CM1/PS2", (double?)null, (double?)0)],
            (await At(10, 10)).Stack.Select(layer => (layer.Unit, layer.Lower, layer.Upper)));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_stratum_cuts_only_through_what_it_names_and_the_cut_passes_to_children()
    {
        var tunnel = Plan("PS2", new Sketch("T", 0, 10, 30, 15) { Level = "stratum", Lower = -20, Upper = -10 });
        await Accepted(Plan("PS1", Lot("1", 0, 40)));
        await Refused(Rules.Overlap, tunnel);
        await Accepted(tunnel with { Affects = [Id("1/PS1")] });
        await Accepted(Subdivision("PS3", "1/PS1", Lot("1", 0, 20), Lot("2", 20, 35), Lot("3", 35, 40)));

        Assert.Equal(["1/PS3|1000", "2/PS3|500"], await Rows("select related_id, volume from report.relationship order by 1"));
        Assert.Equal(("affected-by", "T/PS2"), (await Show("2/PS3")).Relations.Select(relation => (relation.Kind, relation.Unit)).Single());
        Assert.Equal(["1/PS3", "T/PS2", "1/PS3"], (await At(5, 12)).Stack.Select(layer => layer.Unit));
        Assert.Equal("T/PS2", (await At(5, 12, -15)).Unit);
        await AuditIsClean();
    }

    [Fact]
    public async Task An_easement_burdens_only_the_children_that_it_touches()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 40), Lot("E1", 0, 3, "Water Board") with { Class = "easement" }));
        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 20), Lot("2", 20, 40)));

        Assert.Equal(["1/PS2|E1/PS1|easement|Water Board"], await Rows("select unit_id, id, kind, party from report.encumbrance"));
        Assert.Equal(["E1/PS1"], (await At(1, 1, 0)).Interests);
    }

    [Fact]
    public async Task On_a_boundary_the_older_unit_answers_and_then_the_lesser_id()
    {
        await Accepted(Plan("PS9", Lot("B", 0, 20), Lot("A", 20, 40)), Plan("PS1", Lot("A", 40, 60)));

        Assert.Equal(["A/PS9", "A/PS9", "A/PS1", "A/PS1", "none"], await Task.WhenAll(
            new[] { 20, 40, 40.002, 60, 60.002 }.Select(async east => (await At(east, 10, 0)).Unit ?? "none")));
        Assert.Equal("A/PS9", (await At(40, 10)).Unit);
    }

    [Fact]
    public async Task The_older_unit_answers_at_a_sharp_corner_and_within_the_rounding_of_a_point()
    {
        const string Wedge = """
            {"type": "Feature", "coordRefSys": "EPSG:7855", "properties": {"name": "W"},
             "place": {"type": "Polygon", "coordinates": [[[320000, 5812030], [320005, 5812050], [319995, 5812050], [320000, 5812030]]]}}
            """;
        await Accepted(Json("PS1", Wedge), Plan("PS2", Lot("1", 0, 20)), Plan("PS3", Lot("1", 20, 40)));

        foreach (var height in new double?[] { 0, null })
        {
            Assert.Equal("W/PS1", (await At(0, 30, height)).Unit);
            Assert.Equal("1/PS2", (await At(20.0007, 10, height)).Unit);
            Assert.Equal("1/PS3", (await At(20.002, 10, height)).Unit);
        }
    }
}
