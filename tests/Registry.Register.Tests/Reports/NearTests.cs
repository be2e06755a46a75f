using Registry.Dealings.Requests;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Reports;

/// <summary>Boxes stand in a row: a column, two half-open parts, and a solid in a hollow of the remainder of another column.</summary>
public sealed class NearTests : RegisterTest
{
    private static readonly Sketch[] Boxes =
    [
        Lot("Column", 0, 10),
        Lot("Sky", 10, 20) with { Lower = 20 },
        Lot("Deep", 10, 20) with { Upper = -20 },
        Lot("Block", 20, 30) with { Lower = 0, Upper = 9 },
    ];

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(
            Plan("PS1", [.. Boxes, Lot("Site", 100, 130)]),
            Subdivision("PS2", "Site/PS1", new Sketch("Flat", 110, 10, 120, 20) { Lower = 0, Upper = 4 }) with { Remainder = "CM" });
    }

    [Fact]
    public async Task Distances_from_points_are_those_of_arithmetic()
    {
        var random = new Random(1);
        for (var i = 0; i < 40; i++)
        {
            var (x, y, z) = (random.Next(-50, 400) / 10.0, random.Next(-50, 350) / 10.0, random.Next(-400, 400) / 10.0);
            static double Gap(double at, double? low, double? high) => Math.Max(0, Math.Max((low ?? at) - at, at - (high ?? at)));
            double Distance(Sketch box) =>
                double.Hypot(double.Hypot(Gap(x, box.West, box.East), Gap(y, box.South, box.North)), Gap(z, box.Lower, box.Upper));

            var expected = Boxes.Where(box => Distance(box) <= 15.005).OrderBy(box => box.Name)
                .Select(box => FormattableString.Invariant($"{box.Name}/PS1|{Math.Round(Distance(box), 2)}"));
            Assert.Equal(expected, await NearAsync(FormattableString.Invariant($"'POINT Z ({x} {y} {z})'"), 15.005));
        }
    }

    [Theory]
    [InlineData("'POINT (15 5)'", 1, "Deep/PS1|0 Sky/PS1|0")]
    [InlineData("'POINT Z (115 15 1)'", 2, "CM/PS2|1 Flat/PS2|0")]
    [InlineData("'POINT Z (115 15 4)'", 0, "CM/PS2|0 Flat/PS2|0")]
    [InlineData("'POINT Z (110 15 2)'", 0, "CM/PS2|0 Flat/PS2|0")]
    [InlineData("'POINT Z (115 15 9000)'", 2, "CM/PS2|0")]
    [InlineData("'POINT Z (133 34 -9000)'", 6, "CM/PS2|5")]
    [InlineData("'LINESTRING Z (15 -99 17, 15 99 17)'", 5, "Column/PS1|5 Sky/PS1|3")]
    [InlineData("'LINESTRING Z (25 15 -99, 25 15 99)'", 1, "Block/PS1|0")]
    [InlineData("'CIRCULARSTRING (0 -7, 8 -3, 10 -7)'", 2.5, "Column/PS1|2")]
    [InlineData("'CIRCULARSTRING Z (20 -7 1, 28 -3 1, 30 -7 1)'", 2.5, "Block/PS1|2")]
    [InlineData("'GEOMETRYCOLLECTION Z (POINT Z (500 0 0), MULTIPOINT Z (60 0 0, 25 15 5))'", 1, "Block/PS1|0")]
    [InlineData("'POLYGON Z ((105 5 6, 125 5 6, 125 25 6, 105 25 6, 105 5 6))'", 3, "CM/PS2|0 Flat/PS2|2")]
    [InlineData("st_3dmakebox('POINT Z (105 5 -5)', 'POINT Z (125 25 9)')", 1, "CM/PS2|0 Flat/PS2|0")]
    [InlineData("st_reverse(st_3dmakebox('POINT Z (105 5 -5)', 'POINT Z (125 25 9)'))", 1, "CM/PS2|0 Flat/PS2|0")]
    [InlineData("st_3dmakebox('POINT Z (114 14 1.5)', 'POINT Z (115 15 2)')", 1, "Flat/PS2|0")]
    [InlineData("st_force2d(st_3dmakebox('POINT Z (114 14 1)', 'POINT Z (115 15 2)'))", 1, "CM/PS2|0 Flat/PS2|0")]
    [InlineData("'POINT EMPTY'", 1000, "")]
    public async Task Any_geometry_is_measured_to_any_unit(string geometry, double metres, string expected) =>
        Assert.Equal(expected, string.Join(' ', await NearAsync(geometry, metres)));

    [Fact]
    public async Task It_transforms_another_CRS_and_answers_for_the_past()
    {
        var point = $"st_transform(st_setsrid(st_makepoint({Easting + 115}, {Northing + 15}, 1), {Srid}), 4326)";
        Assert.Equal(["Flat/PS2"], await Rows($"select unit_id from report.near({point}, 0)"));
        Assert.Equal(
            ["Site/PS1"],
            await Rows($"select unit_id from report.near({point}, 0, (select recorded_at from ladm.dealing where number = 1))"));
    }

    [Fact]
    public async Task A_sloping_open_part_is_measured_square_to_its_face()
    {
        await Accepted(Split.ThroughPoints(
            Id("Column/PS1"), "PS3", new(Easting, Northing, 0), new(Easting + 4, Northing, 3), new(Easting, Northing + 30, 0)));
        Assert.Equal(["1/PS3|2", "2/PS3|0"], await NearAsync("'POINT Z (4 15 5.5)'", 3));
    }

    private Task<string[]> NearAsync(string geometry, double metres) => Rows(FormattableString.Invariant(
        $"select unit_id, distance from report.near(st_translate({geometry}::geometry, {Easting}, {Northing}), {metres}) order by 1"));
}
