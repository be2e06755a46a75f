using Registry.Ifc.Tests.Support;
using Registry.Model;
using static Registry.Ifc.Tests.Parsing.SyntaxTests;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Parsing;

public sealed class LimitTests
{
    [Theory]
    [InlineData("#2=IFCCSGSOLID(#3);#3=IFCCSGSOLID(#2);", "defined in terms of itself")]
    [InlineData("#2=IFCCSGSOLID(#7);", "refers to #7, which is not in the file")]
    [InlineData("#2=IFCBLOCK($,1,1,1);#2=IFCBLOCK($,2,2,2);", "#2 is defined twice")]
    [InlineData("#2=IFCBLOCK($,1,1,1E999);", "numbers cannot be read")]
    [InlineData("#2=IFCBLOCK($,1 1);", "numbers cannot be read")]
    [InlineData("#2=IFCBLOCK('open);", "cut short")]
    [InlineData("2=IFCBLOCK();", "a record should start here")]
    public void Damage_is_refused_with_its_line(string records, string cause) =>
        Assert.Matches($@"^test\.ifc, .*line \d+.*{cause}", Reading.Refusal(File(Space(1, "A", "#2") + records)));

    [Fact]
    public void A_placement_cannot_rest_on_itself() =>
        Assert.Contains("itself", Reading.Refusal(File(Space(1, "A", placement: "#2") + $"#2=IFCLOCALPLACEMENT(#2,{Origin});")));

    [Fact]
    public void Zones_that_hold_each_other_are_read_once() =>
        Assert.Equal(2, Reading.Read(File(Space(1, "A") + Zone(2, "X", "#1,#3") + Zone(3, "Y", "#2")), "zones").Units.Count);

    [Fact]
    public void Deep_lists_are_refused() =>
        Assert.Contains("nested more than 32", Reading.Refusal(File(Space(1, "A", "#2") + $"#2=IFCBLOCK{new string('(', 100_000)};")));

    [Fact]
    public void Long_chains_are_refused()
    {
        var chain = string.Concat(Enumerable.Range(2, 900).Select(id => $"#{id}=IFCCSGSOLID(#{id + 1});"));
        Assert.Contains("nested more than 200", Reading.Refusal(File(Space(1, "A", "#2") + chain)));
    }

    [Fact]
    public void Records_that_multiply_each_other_are_refused()
    {
        const string Same = "[IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,<0,0,0>,$,$)]";
        var doubling = Enumerable.Range(2, 60).Select(id =>
            $"#{id}=IFCMAPPEDITEM([IFCREPRESENTATIONMAP($,[IFCSHAPEREPRESENTATION($,$,$,(#{id + 1},#{id + 1}))])],{Same});");
        Assert.Matches(
            "far more work|more than 1,000,000 nodes",
            Reading.Refusal(File($"{Space(1, "A", "#2")}{string.Concat(doubling)}#62=IFCBLOCK($,1,1,1);")));
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        var text = File(Space(1, "A")).TrimEnd(';', '\n');
        Assert.All(Enumerable.Range(12, text.Length - 12), length => Assert.Contains("line", Reading.Refusal(text[..length])));
    }

    [Fact]
    public void Another_schema_is_refused() => Assert.Contains("AUTOMOTIVE_DESIGN", Reading.Refusal(File("", schema: "AUTOMOTIVE_DESIGN")));

    [Fact]
    public void A_zip_bomb_is_refused_unopened() => Assert.Contains("200 times", Refusal(Zipped(("bomb.ifc", new byte[20_000_000]))));

    [Fact]
    public void An_archive_holds_one_whole_model()
    {
        var model = Utf8(Reading.Sample);
        Assert.Contains("there are 2 .ifc files", Refusal(Zipped(("a.ifc", model), ("b.ifc", model))));
        Assert.Contains("cut short", Refusal(Zipped(("a.ifc", model))[..5000]));
    }

    private static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Reading.Read(bytes)).Message;
}
