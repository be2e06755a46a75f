using Registry.Ifc.Samples;
using Registry.Ifc.Tests.Support;

namespace Registry.Ifc.Tests.Writing;

public sealed class SampleTowerTests
{
    [Fact]
    public void The_sample_file_is_what_the_generator_writes() => Assert.Equal(Reading.Sample, Tower(3));

    [Theory]
    [InlineData("spaces")]
    [InlineData("interior")]
    [InlineData("median")]
    [InlineData("exterior")]
    public void Its_lots_and_its_remainder_fill_its_site(string boundary)
    {
        var verdict = Reading.Read(Reading.Sample, boundary: boundary).Judged();
        Assert.Empty(verdict.Errors());
        Assert.Equal(3000, verdict.Units.Single(unit => unit.Stated.IsRemainder).Area!.Value, 0.01);
    }

    [Fact]
    public void Forty_storeys_hold_shops_and_some_three_hundred_apartments_with_owners()
    {
        var lots = Reading.Read(Tower(40)).Units.Where(unit => !unit.IsRemainder).ToList();
        Assert.Equal([new("Commercial", 8), new("Residential", 312)], lots.CountBy(lot => lot.Use!));
        Assert.Equal(48, lots.Count(lot => lot.Parts.Any(part => part.Label!.Contains("Car space"))));
        Assert.All(lots, lot => Assert.NotEmpty(lot.Owners));
    }

    private static string Tower(int storeys)
    {
        using var text = new StringWriter();
        SampleTower.Write(text, storeys);
        return text.ToString();
    }
}
