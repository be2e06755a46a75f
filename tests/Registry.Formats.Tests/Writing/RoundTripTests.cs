using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Formats.Tests.Writing;

public class RoundTripTests
{
    private const double Open = double.PositiveInfinity;

    [Theory]
    [InlineData("landxml")]
    [InlineData("jsonfg")]
    [InlineData("cityjson")]
    public void The_samples_come_back_the_same(string format)
    {
        foreach (var sample in new[] { "subdivision.xml", "flats-as-faces.xml", "flats.city.json", "tunnel.json", "airspace.json" })
        {
            var plan = Read.Sample(sample);

            var back = Read.Bytes(Written(plan, format));

            Assert.Equal(plan.Described(), back.Described());
            Assert.Equal(plan.Srid, back.Srid);
            Assert.Equal(Members(plan), Members(back));
            Assert.Empty(back.Errors());
        }
    }

    [Theory]
    [InlineData("landxml")]
    [InlineData("jsonfg")]
    [InlineData("cityjson")]
    public void Every_kind_of_shape_comes_back_wherever_it_is_turned(string format)
    {
        foreach (var random in Seeds.Or(6).Select(seed => new Random(seed)))
        {
            var (sin, cos) = Math.SinCos(random.NextDouble() * Math.Tau);
            var origin = new Point3(random.Next(300_000, 700_000), random.Next(5_000_000, 6_000_000), random.Next(-20, 900));
            var plan = Assorted().Moved(at => origin + new Point3((at.X * cos) - (at.Y * sin), (at.X * sin) + (at.Y * cos), at.Z)) with
            {
                Srid = random.Next(2) == 0 ? 7855 : 2193,
            };

            var back = Read.Bytes(Written(plan, format));

            Assert.Empty(back.Errors());
            Assert.All(plan.Checked().Units.Zip(back.Checked().Units), pair =>
            {
                var (was, now) = pair;
                Assert.Equal((was.Id, was.Parts.Count), (now.Id, now.Parts.Count));
                Assert.Equal((was.Box?.Min.Z, was.Box?.Max.Z), (now.Box?.Min.Z, now.Box?.Max.Z));
                Assert.Equal(was.Box!.Value.Min.X, now.Box!.Value.Min.X, 0.001);
                Assert.Equal(was.Area!.Value, now.Area!.Value, 0.01);
                Assert.Equal(was.Volume ?? -1, now.Volume ?? -1, 0.05);
                Assert.Equal(was.Stated.Owners, now.Stated.Owners);
            });
        }
    }

    [Theory]
    [InlineData("landxml")]
    [InlineData("jsonfg")]
    public void Arcs_come_back_as_arcs(string format) =>
        Assert.Equal(1440 + (32 * Math.PI), Read.Bytes(Written(Read.Sample("subdivision.xml"), format)).Unit("R1").Prism().Area, 6);

    [Theory]
    [InlineData("jsonfg")]
    [InlineData("cityjson")]
    public void Joint_owners_and_encumbrances_come_back(string format)
    {
        var plan = Read.Sample("airspace.json");
        StatedParty couple = new("AB") { Type = PartyType.Person, ExternalId = "1", Members = [new("A", Share.Whole), new("B", null)] };
        StatedEncumbrance loan = new(EncumbranceKind.Mortgage, "Bank") { Rank = 2, Amount = 9.5m, From = new(2026, 1, 31) };
        plan = plan with { Parties = [couple], Units = [plan.Units[0] with { Encumbrances = [loan] }] };

        var back = Read.Bytes(Written(plan, format));

        Assert.Equivalent(couple, back.Parties.Single(), strict: true);
        Assert.Equivalent(loan, back.Units[0].Encumbrances.Single(), strict: true);
    }

    [Fact]
    public void LandXML_of_some_units_has_no_link_to_the_others()
    {
        var flats = Read.Sample("flats-as-volumes.xml");
        var one = flats with { Units = [flats.Units[0]] };

        Assert.Equal(Members(flats).Take(1), Members(Read.Bytes(Written(one, "landxml"))));
        Assert.Contains("units outside", Writer("landxml").Write(one, Stream.Null).Single(), StringComparison.Ordinal);
        Assert.Empty(Writer("landxml").Write(flats, Stream.Null));
    }

    [Fact]
    public void A_writer_says_what_its_format_cannot_hold()
    {
        static string Notes(string format) => string.Join(' ', Writer(format).Write(Assorted(), Stream.Null));

        Assert.Contains("cut at -50 m and 60 m", Notes("cityjson"), StringComparison.Ordinal);
        Assert.Contains("Arcs are written as chords", Notes("glb"), StringComparison.Ordinal);
        Assert.Contains("footprintOnly", Notes("geojson"), StringComparison.Ordinal);
        Read.Refuses(() => Read.Bytes(Written(Assorted(), "geojson")), "only the footprint");
    }

    internal static byte[] Written(Plan plan, string format)
    {
        using var output = new MemoryStream();
        Writer(format).Write(plan, output);
        return output.ToArray();
    }

    /// <summary>Holes, arcs, parts, a cavity and each kind of open end, with names and owners that need escaping.</summary>
    internal static Plan Assorted()
    {
        static Ring Square(double west, double south, double side, double bulge = 0) =>
            new([new(west, south, bulge), new(west + side, south), new(west + side, south + side), new(west, south + side)]);
        static Face[] Faces(Prism prism) => [.. CutShape.Shells(prism, default)[0]];
        static PlanUnit Lot(string name, params Shape[] shapes) =>
            new(name, UnitClass.Lot, [.. shapes.Select(shape => new PlanPart(shape))]);

        var cavity = Array.ConvertAll(Faces(new([Square(102, 2, 4)], 2, 6)), face => face.Reversed());
        var sloping = Faces(new([Square(120, 0, 10)], 0, 9)).Where(face => face.Rings[0].Any(node => node.Z == 0))
            .Select(face => face.Mapped(node => node with { Z = node.Z > 0 ? Open : node.Y / 2 }));
        return new("PS1", PlanFormat.JsonFg,
        [
            Lot("<a> & \"b\"", new Prism([Square(0, 0, 10), Square(2, 2, 3)])) with
            {
                Owners = [new("Zoë <O'Neil>", Share.TryParse("1/3")!), new("=Ben", Share.TryParse("2/3")!)],
            },
            Lot("bay", new Prism([Square(20, 0, 10, bulge: 0.3)], 0, 3)),
            Lot("air", new Prism([Square(40, 0, 10)], 5, Open)) with { Level = Level.Stratum },
            Lot("deep", new Prism([Square(40, 0, 10)], -Open, 1)),
            Lot("7/PS0", new Prism([Square(60, 0, 10)], 0, 3), new Prism([Square(80, 0, 5)])),
            Lot("hollow", new Polyhedron([Faces(new([Square(100, 0, 10)], 0, 10)), cavity])),
            Lot("slope", new Polyhedron([[.. sloping]])),
        ])
        { Srid = 7855 };
    }

    private static IEnumerable<Membership> Members(Plan plan) => plan.OwnersCorporations.SelectMany(body => body.Members);

    private static PlanWriter Writer(string format) => PlanWriter.All.Single(writer => writer.Name == format);
}
