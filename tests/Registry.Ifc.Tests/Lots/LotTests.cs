using System.Text;
using Registry.Ifc.Tests.Support;
using Registry.Model.Findings;
using Registry.Model.Plans;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Lots;

public sealed class LotTests
{
    private static readonly string Rooms = Space(1, "A1") + Space(2, "A2") + Space(3, "B1") + Space(4, "B2") + Space(5, "Stair");

    private static readonly string Marked = Rooms + Zone(10, "A", "#1,#2") + Zone(11, "B", "#3,#4")
        + string.Concat("AaBB".Select((lot, index) => Set(index + 1, "My.Set", $"Unit No.='{lot}'")));

    [Theory]
    [InlineData("name:^([AB])")]
    [InlineData("zones")]
    [InlineData("property:my.set.unit no.")]
    public void A_rule_groups_spaces_and_warns_of_the_rest(string rule)
    {
        var plan = Reading.Read(File(Marked), rule);
        Assert.Equal(["A 2", "B 2"], Sizes(plan));
        Assert.Matches(
            "left out: 'Stair'.*--remainder", Assert.Single(plan.Findings, finding => finding.Severity == Severity.Warning).Message);
    }

    [Fact]
    public void A_remainder_takes_the_rest_without_a_warning()
    {
        var plan = IfcReader.Read(Encoding.UTF8.GetBytes(File(Marked)), new("test.ifc"), new() { Lots = "zones", HasRemainder = true });
        Assert.Equal(Severity.Note, Assert.Single(plan.Findings).Severity);
    }

    [Fact]
    public void Names_that_repeat_or_are_missing_are_told_apart() => Assert.Equal(
        ["Hall space1", "hall space2", "space3"],
        Reading.Read(File(Space(1, "Hall") + Space(2, "hall") + Space(3, "")), "spaces").Units.Select(unit => unit.Name));

    [Fact]
    public void Skipped_spaces_are_left_out_with_a_note()
    {
        var plan = IfcReader.Read(
            Encoding.UTF8.GetBytes(File(Marked)), new("test.ifc") { Skip = new("2|Stair") }, new() { Lots = "zones" });
        Assert.Equal(["A 1", "B 1"], Sizes(plan));
        Assert.Contains("'A2', 'B2', 'Stair'", Assert.Single(plan.Findings).Message);
    }

    [Fact]
    public void Luxembourg_lots_need_no_rule()
    {
        var plan = Reading.Read(
            File(Rooms + Zone(10, "001,A,A,00", "#1,#2", "Appartement") + Set(3, "ACT_PartieDeLot", "Lot='002,A,A,01'")));
        Assert.Equal(["001,A,A,00 2", "002,A,A,01 1"], Sizes(plan));
        Assert.Equal("Appartement", plan.Units[0].Use);
    }

    [Fact]
    public void Otherwise_the_likely_rules_are_listed() =>
        Assert.Matches(
            @"does not say.*'property:My.Set.Unit No.' \(2 lots\).*'zones'.*'name:.*'spaces' \(5", Reading.Refusal(File(Marked), null));

    [Theory]
    [InlineData("rooms", null, "not a rule")]
    [InlineData("name:(", null, "not a regular expression")]
    [InlineData("name:^Z", null, "matches no space")]
    [InlineData("spaces", "outer", "not a kind of boundary")]
    public void A_wrong_option_is_explained(string lots, string? boundary, string cause) =>
        Assert.Contains(cause, Reading.Refusal(File(Marked), lots, boundary));

    [Fact]
    public void Inspection_suggests_a_rule_where_reading_would_stop()
    {
        var contents = IfcReader.Inspect(Encoding.UTF8.GetBytes(File(Marked, Foot)), new("test.ifc"));
        Assert.Equal((5, 0.3048, null), (contents.Spaces, contents.LengthUnit, contents.Origin));
        Assert.Equal([new("A", 2), new("B", 2)], contents.Zones);
        Assert.Equal(new("property:My.Set.Unit No.", 2), contents.Rules[0]);
    }

    [Fact]
    public void Inspection_gives_storeys_and_position()
    {
        var contents = IfcReader.Inspect(Encoding.UTF8.GetBytes(Reading.Sample), new("test.ifc"));
        Assert.Equal(
            [new("Parking 2", 25), new("Parking 1", 25), new("Ground", 9), new("Level 1", 25), new("Level 2", 25)], contents.Storeys);
        Assert.Equal((7855, new(321_030, 5_813_055, 20), 10), (contents.Srid, contents.Origin, Math.Round(contents.Rotation, 6)));
        Assert.Equal([new("auto", 25)], contents.Rules);
    }

    private static IEnumerable<string> Sizes(Plan plan) => plan.Units.Select(unit => $"{unit.Name} {unit.Parts.Count}");

    [Fact]
    public void Walls_that_share_a_GlobalId_are_all_read()
    {
        static string Wall(int id) => $"#{id}=IFCWALL('copied',$,$,$,$,$,{Shape(Cube(3 * id))},$,$);\n";
        var plan = Reading.Read(File(Space(1, "A") + Wall(2) + Wall(3)), "spaces");
        Assert.Equal(["copied", "copied #3"], plan.Elements.Select(element => element.GlobalId));
    }

    [Fact]
    public void An_option_of_another_format_is_refused()
    {
        var content = System.Text.Encoding.UTF8.GetBytes(File(Space(1, "A")));
        var fault = Assert.Throws<Model.InputException>(() => IfcReader.Read(content, new("a.ifc") { Profile = "nsw" }, new()));
        Assert.Contains("--profile is for LandXML", fault.Message);
    }
}
