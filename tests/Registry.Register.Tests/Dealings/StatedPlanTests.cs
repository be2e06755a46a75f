using System.Text.Json;
using Registry.Dealings.Requests;
using Registry.Formats;
using Registry.Model.Findings;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>All that the project's samples state reaches its table.</summary>
public sealed class StatedPlanTests : RegisterTest
{
    private static PlanDealing Survey => new(Sample("subdivision.xml")) { AdoptParents = true, Owner = "Developer" };

    [Fact]
    public async Task A_survey_plan_keeps_its_file_its_points_and_its_observations()
    {
        Assert.Contains("--adopt-parents", await Refused(Rules.UnknownParent, Survey with { AdoptParents = false }));
        await Accepted(Survey);
        var stated = PlanFiles.Read(Survey.File.Content, new(Survey.File.Name));
        var stored = await Register.ExportAsync(new() { Plan = stated.Id });

        Assert.NotEmpty(stated.Survey!.Observations);
        Assert.Equal(stated.Survey.Points, stored.Survey!.Points);
        Assert.Equal(stated.Survey.Observations, stored.Survey.Observations);
        Assert.Equal((stated.Type, stated.Surveyor, stated.Survey.Date), (stored.Type, stored.Surveyor, stored.Survey.Date));
        Assert.Equal(Said(stated), Said(stored));
        Assert.Equal("extinguished", (await Show(stated.Extinguishes[0].ToString())).State);
        Assert.Equal(
            [$"land-xml|\\x{Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(Survey.File.Content))}"],
            await Rows("select type, sha256 from ladm.la_spatial_source"));
        await AuditIsClean();
    }

    [Fact]
    public async Task An_adopted_parents_title_is_its_childrens_parent_title()
    {
        await Accepted(Survey);
        Assert.Equal(["9000/001"], (await Show("1/PS900100")).ParentTitles);
    }

    [Fact]
    public async Task An_adopted_parent_is_freed_with_its_plan()
    {
        await Accepted(Survey);
        Assert.Empty(Errors(await Register.LodgeAsync([new Correction(1), Survey])));
        Assert.Equal(["2"], await Rows("select count(*) from ladm.la_baunit where id = '1/LP90001'"));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_building_keeps_its_parties_groups_and_the_element_at_each_face()
    {
        await Accepted(Survey, new PlanDealing(Sample("apartments.ifc")) { Boundary = "median" });
        var stored = await Register.ExportAsync(new() { Plan = "PS900500", WithElements = true });

        Assert.NotEmpty(stored.Elements);
        Assert.NotEmpty(Assert.Single(stored.OwnersCorporations).Members);
        Assert.Equal([$"{stored.OwnersCorporations[0].Name} 1/1"], [await Owners("CM1/PS900500")]);
        Assert.NotEmpty(await Rows("select id from ladm.la_legal_space_building_unit"));
        Assert.Empty(await Rows("select * from ladm.boundary_element where face_id is null and position <> 'within'"));
        Assert.NotEmpty(await Rows(
            "select global_id from report.element_owner where position = 'median' group by 1 having count(distinct unit_id) > 1"));
        await AuditIsClean();
    }

    [Fact]
    public async Task Neighbours_on_the_same_nodes_share_one_boundary_from_opposite_sides()
    {
        await Accepted(Plan("PS1", Lot("A", 0, 20), Lot("B", 20, 40)));
        await Accepted(Plan("PS2", Lot("Low", 40, 60) with { Lower = 0, Upper = 3 }), Plan("PS3", Lot("High", 40, 60) with { Lower = 3 }));

        Assert.Equal(
            ["face|High/PS3|Low/PS2", "face-string|A/PS1|B/PS1"],
            await Rows("select kind, plus_unit_id, minus_unit_id from report.boundary where plus_unit_id <> minus_unit_id order by 1"));
        Assert.Equal(["7"], await Rows("select count(*) from ladm.la_boundary_face_string"));
        Assert.Equal(
            ["A/PS1|2D", "B/PS1|liminal", "High/PS3|3D", "Low/PS2|3D"],
            await Rows("select unit_id, dimension from report.part order by 1"));
        Assert.Equal(
            ["B/PS1|beside|90|30", "High/PS3|above|600|"],
            await Rows(
                "select neighbour_id, direction, shared_area, shared_length from report.neighbour where unit_id = 'Low/PS2' order by 1"));
        Assert.Equal(
            ["Low/PS2|below"],
            await Rows("select neighbour_id, direction from report.neighbour where unit_id = 'High/PS3' and shared_area > 0"));
    }

    private static Document Sample(string name)
    {
        using var bytes = new MemoryStream();
        typeof(Registry.Cli.CommandLine).Assembly.GetManifestResourceStream($"samples/{name}")!.CopyTo(bytes);
        return new(name, bytes.ToArray());
    }

    private static IEnumerable<string> Said(Model.Plans.Plan plan) =>
        plan.Units.OrderBy(unit => unit.Name).Select(unit => JsonSerializer.Serialize(
            new { unit.Name, unit.Class, unit.Description, unit.Use, unit.Address, unit.Titles, unit.StatedArea, unit.Parts.Count }));
}
