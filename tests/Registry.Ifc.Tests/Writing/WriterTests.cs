using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Registry.Formats.Tests.Support;
using Registry.Geometry.Construction;
using Registry.Geometry.Shapes;
using Registry.Ifc.Tests.Support;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;
using static Registry.Ifc.Tests.Support.Building;

namespace Registry.Ifc.Tests.Writing;

public sealed class WriterTests
{
    private const string Awkward = "O'Brien \\X2\\ & 李; #1";

    private static readonly Plan Assorted = new Plan(
        "PS1",
        PlanFormat.JsonFg,
        [
            new("1", UnitClass.Lot, [new(Block(0, 10, 0, 10), "Flat", PartKind.BuildingUnit), new(
                Sloped(Block(12, 14, 0, 2), _ => 0, at => 1 + at.Y))])
            {
                Owners = [new(Awkward, new(1, 3)), new("The Examples", new(2, 3))],
                Encumbrances =
                [
                    new(EncumbranceKind.Mortgage, "Example Bank") { Rank = 2, Amount = 1234.56m },
                    new(EncumbranceKind.Caveat, Awkward) { Description = "Contract\nof sale" },
                    new(EncumbranceKind.Lease, "Bo") { From = new(2030, 1, 1), Until = new(2040, 1, 1) },
                    new(EncumbranceKind.Easement, null) { Description = "Way", Benefits = [new("2", "PS1"), new("9", "PS0")] },
                    new(EncumbranceKind.Covenant, null) { Description = "One dwelling" },
                    new(EncumbranceKind.Responsibility, "Bo") { Description = "Fence" },
                ],
                Titles = ["11/22"], ParentTitles = ["1/2"], Address = "1 Sample Court", Use = "residential", Description = "Top flat",
            },
            new("2", UnitClass.Lot, [new(new Prism([new([new(22, 0, 1), new(18, 0, 1)])], 0, 3))]) { Level = Level.Stratum },
            new("R", UnitClass.Road, [new(new Prism(Block(0, 10, 20, 25).Rings))]),
            new("Hollow", UnitClass.Reserve, [new(Less(Block(30, 34, 0, 4, 0, 4), Block(31, 32, 1, 2, 1, 2)))]),
            new("CM1", UnitClass.CommonProperty, [new(Less(new(Block(40, 44, 0, 4).Rings), Block(41, 45, 1, 2, 1, 2)))]),
            new("E1", UnitClass.Easement, [new(Block(0, 1, 0, 9) with { Lower = double.NegativeInfinity }, null, PartKind.UtilityNetwork)])
            {
                Owners = [new("Example Water", Share.Whole)], Benefits = [new("2", "PS1")],
            },
            new("Words", UnitClass.Restriction, []) { Description = "No towers", Burdens = [new("1", "PS1")] },
        ])
    {
        Srid = 7855,
        Parties =
        [
            new("Ada") { Type = PartyType.Person, ExternalId = "A-17" },
            new("Example Bank") { Type = PartyType.Organisation, Role = "bank" },
            new("The Examples") { GroupType = "family", Members = [new("Ada", new(1, 4)), new("Bo", new(3, 4))] },
        ],
        OwnersCorporations = [new("OC", [new("CM1", "PS1")], [new(new("1", "PS1"), 60, 50.5m), new(new("2", "PS1"), 40, 49.5m)])],
    }.Moved(point => point + new Geometry.Point3(321_000.123, 5_813_000.456, 0));

    [Fact]
    public void A_plan_comes_back_with_the_same_law()
    {
        static string Law(Plan plan) => JsonSerializer.Serialize(new
        {
            plan.Id,
            plan.Srid,
            plan.OwnersCorporations,
            Parties = plan.Parties.OrderBy(party => party.Name)
                .Select(party => $"{party with { Members = [] }} {string.Join(' ', party.Members)}"),
            Units = plan.Units.Select(unit => unit with { Parts = [], Owners = [], Source = null }),
            Owners = plan.Units.SelectMany(unit => unit.Owners, (unit, owner) => $"{unit.Name} {owner}"),
            Parts = plan.Units.SelectMany(unit => unit.Parts, (unit, part) => $"{unit.Name} {part.Label} {part.Kind}"),
        });
        Assert.Equal(Law(Assorted), Law(Reading.Read(Written())));
    }

    [Fact]
    public void The_lenders_of_one_mortgage_come_back_with_their_shares()
    {
        StatedMember[] others = [new("Bo", new(1, 3)), new("Ada", new(1, 6))];
        var mortgaged = Assorted.Units[0] with { Encumbrances = [new(EncumbranceKind.Mortgage, "Example Bank") { CoHolders = others }] };
        using var file = new MemoryStream();
        IfcWriter.Format.Write(Assorted with { Units = [mortgaged] }, file);

        var mortgage = Assert.Single(Reading.Read(file.ToArray()).Units[0].Encumbrances);
        Assert.Equal("Example Bank", mortgage.Party);
        Assert.Equal(others, mortgage.CoHolders);
    }

    [Fact]
    public void A_plan_comes_back_with_the_same_shapes_open_ends_and_arcs()
    {
        static IEnumerable<string> Shapes(Plan plan) => plan.Units.SelectMany(unit => unit.Solids()).Select(solid =>
            $"{solid.Area:F6} {solid.Volume:F6} {solid.Faces.Count} "
            + $"{solid.Box.Min.X:F6} {solid.Box.Min.Y:F6} {solid.Box.Min.Z} {solid.Box.Max.Z}");
        Assert.Equal(Shapes(Assorted), Shapes(Reading.Read(Written())));
    }

    [Fact]
    public void An_independent_reader_finds_the_same_spaces_rights_and_position()
    {
        var found = ReadByWebIfc(Written());
        Assert.Equal(("IFC4", "EPSG:7855", "[]"), ((string?)found["schema"], (string?)found["crs"], found["malformed"]!.ToJsonString()));
        Assert.InRange((double)found["origin"]![0]!, 321_000, 321_045);
        Assert.Equal("1/PS1", (string?)found["zones"]!["1"]!["Pset_LA_BAUnit.uID"]);
        Assert.Equal(2.0 / 3, (double)found["zones"]!["1 held by The Examples"]!["Pset_LA_RRR.Share"]!, 1e-8);

        // Open ends are cut at -50 m and 54 m.
        var volumes = new Dictionary<string, double>
        {
            ["1 part 1"] = 300,
            ["1 part 2"] = 8,
            ["2 part 1"] = 12 * Math.PI,
            ["R part 1"] = 50 * 104,
            ["Hollow part 1"] = 63,
            ["CM1 part 1"] = (16 * 104) - 3,
            ["E1 part 1"] = 9 * 53,
        };
        Assert.All(volumes, space => Assert.Equal(space.Value, (double)found["spaces"]![space.Key]!, 0.1));
    }

    [Fact]
    public void An_independent_reader_reads_the_sample()
    {
        var found = ReadByWebIfc(System.Text.Encoding.ASCII.GetBytes(Reading.Sample));
        Assert.Equal("[]", found["malformed"]!.ToJsonString());
        Assert.All(
            Reading.Read(Reading.Sample, "spaces").Units, room => Assert.Equal(room.Volume(), (double)found["spaces"]![room.Name]!, 0.01));
    }

    private static Shape Less(Prism whole, Prism hole) =>
        Booleans.Difference([Geometry.Solid.Of(whole)], [Geometry.Solid.Of(hole)], Geometry.Tolerances.Default)[0].Shape;

    private static byte[] Written()
    {
        using var output = new MemoryStream();
        Assert.Contains("is cut at", Assert.Single(IfcWriter.Format.Write(Assorted, output)));
        return output.ToArray();
    }

    private static JsonNode ReadByWebIfc(byte[] model)
    {
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(file, model);
            using var node = Process.Start(
                new ProcessStartInfo("node", [Checkout.PathOf("tests/checkers/read-ifc.mjs"), file]) { RedirectStandardOutput = true })!;
            return JsonNode.Parse(node.StandardOutput.ReadToEnd())!;
        }
        finally
        {
            File.Delete(file);
        }
    }
}
