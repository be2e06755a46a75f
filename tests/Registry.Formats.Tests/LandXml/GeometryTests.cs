using Registry.Model.Findings;
using static System.StringComparison;
using static Registry.Formats.Tests.Support.Land;

namespace Registry.Formats.Tests.LandXml;

public class GeometryTests
{
    private const string Ends = "<Start>0 10</Start><End>10 0</End>";
    private const string Creek = "<IrregularLine>" + Ends + "<PntList2D>";

    [Theory]
    [InlineData("<Curve rot='ccw'>" + Ends + "<Center>0 0</Center></Curve>", 78.5398)]
    [InlineData("<Curve rot='CW'>" + Ends + "<Center>10 10</Center></Curve>", 21.4602)]
    [InlineData("<Curve rot='ccw'>" + Ends + "<Center>10 10</Center></Curve>", 335.6194)]
    [InlineData("<Curve rot='ccw' radius='10'>" + Ends + "</Curve>", 78.5398)]
    [InlineData("<Curve rot='ccw' radius='10' length='47.124'>" + Ends + "</Curve>", 335.6194)]
    [InlineData(Creek + "0 10 10 10 10 0</PntList2D></IrregularLine>", 100)]
    [InlineData(Creek + "10 0 10 10 0 10</PntList2D></IrregularLine>", 100)]
    [InlineData(Creek + "10 10</PntList2D></IrregularLine>", 100)]
    [InlineData("<Line><Start>10 0</Start><End>0 10 7</End></Line>", 50)]
    public void Arcs_and_irregular_lines_have_exact_areas(string side, double area)
    {
        var prism = Read.Text(File(Parcel("name='1'", Through("10 0", "0 0", "0 10") + side))).Unit("1").Prism();

        Assert.Equal(area, prism.Area, 0.0001);
        Assert.True(prism.IsColumn);
    }

    [Theory]
    [InlineData("<Curve>" + Ends + "<Center>0 0</Center></Curve>", "rot must be cw or ccw")]
    [InlineData("<Curve rot='cw'>" + Ends + "<Center>0 3</Center></Curve>", "is no arc")]
    [InlineData("<Curve rot='cw' radius='2'>" + Ends + "</Curve>", "at least half its chord")]
    [InlineData("<Spiral>" + Ends + "</Spiral>", "this Spiral cannot be read")]
    [InlineData("<Line><Start>1 2</Start></Line>", "has no End")]
    public void A_boundary_that_makes_no_shape_is_an_error_of_its_unit_that_hides_no_other(string side, string cause)
    {
        var broken = Parcel("name='1' area='9'", side) + Parcel("name='E1' class='Easement'", side);

        var plan = Read.Text(File(broken + Parcel("name='2'", Box(20, 0, 30, 9)) + Parcel("name='3'", Box(29, 0, 40, 9))));

        Assert.Equal(["1", "E1", "2", "3"], plan.Units.Select(unit => unit.Name));
        plan.Says(Severity.Error, cause);
        Assert.Contains(plan.Errors(), error => error.StartsWith("degenerate: E1/P1 cannot be drawn, because of line 2:", Ordinal));
        Assert.Contains(plan.Errors(), error => error.StartsWith("overlap: 2/P1", Ordinal));
    }

    [Fact]
    public void A_parent_that_cannot_be_drawn_is_extinguished_without_an_outline()
    {
        var parent = Parcel("name='1/PS1' state='extinguished'", "<Spiral>" + Ends + "</Spiral>");

        var plan = Read.Text(File(parent + Parcel("name='1'", Box(0, 0, 9, 9))));

        Assert.Equal((1, 0), (plan.Extinguishes.Count, plan.ParentOutlines.Count));
        plan.Says(Severity.Warning, "The outline of 1/PS1 is not used");
    }

    [Theory]
    [InlineData("<Line><Start pntRef='9'/><End>0 0</End></Line>", "there is no point '9'")]
    [InlineData("<Line><Start>1,5 2</Start><End>0 0</End></Line>", "'1,5' is not a coordinate")]
    public void A_position_that_cannot_be_read_is_refused_with_its_line(string side, string cause)
    {
        Read.Refuses(() => Read.Text(File(Parcel("name='1'", side))), cause);
        Read.Refuses(() => Read.Text(File(Parcel("name='1'", side))), "line 2:");
    }

    [Fact]
    public void Rings_in_one_CoordGeom_are_holes_islands_and_parts()
    {
        var rings = Box(2, 2, 8, 8) + Box(0, 0, 10, 10) + Box(4, 4, 5, 5) + Box(20, 0, 25, 10);

        var unit = Read.Text(File(Parcel("name='1'", rings))).Checked().Units.Single();

        Assert.Equal((3, 115), (unit.Parts.Count, unit.Area));
    }

    [Fact]
    public void Lines_may_come_in_any_order_and_direction()
    {
        string[] corners = ["0 0", "0 10", "5 10", "5 5", "10 5", "10 0", "0 0"];
        foreach (var random in Seeds.Or(30).Select(seed => new Random(seed)))
        {
            var lines = corners.Zip(corners.Skip(1), (a, b) => random.Next(2) == 0 ? Line(a, b) : Line(b, a)).ToArray();
            random.Shuffle(lines);

            Assert.Equal(75, Read.Text(File(Parcel("name='1'", string.Concat(lines)))).Unit("1").Prism().Area);
        }
    }

    [Fact]
    public void A_multipart_lot_is_one_unit()
    {
        var whole = "<Parcel name='1' parcelType='Multipart'><Parcels><Parcel name='a' pclRef='1-p1'/><Parcel name='b' pclRef='1-P2'/>"
            + "</Parcels></Parcel>";
        var parts = Parcel("name='1-p1' parcelType='Part'", Box(0, 0, 10, 10))
            + Parcel("name='1-p2' parcelType='Part'", Box(20, 0, 25, 10));

        Assert.Equal(["1-p1", "1-p2"], Read.Text(File(whole + parts)).Units.Single().Parts.Select(part => part.Label));
        Read.Refuses(() => Read.Text(File(whole)), "links to '1-p1', which no parcel is named");
    }

    [Fact]
    public void What_a_part_or_a_further_annotation_states_is_read_or_reported()
    {
        const string Whole = "<Parcel name='1' parcelType='Multipart'><Parcels><Parcel name='a' pclRef='1-p1'/></Parcels></Parcel>";
        const string Titles = "<Title name='11/22'/><Title name='E1' titleType='Easement Benefit'/>";
        const string Notes = "<Survey><SurveyHeader name='P1'><Annotation type='Easement Beneficiary' pclRef='E1' desc='Water'/>"
            + "<Annotation type='Easement Beneficiary' pclRef='E1' desc='Power'/></SurveyHeader></Survey>";
        var part = Parcel("name='1-p1' parcelType='Part' owner='Ada'", Box(0, 0, 10, 10), Titles);

        var plan = Read.Text(File(Whole + part + Parcel("name='E1' class='Easement'", Box(0, 0, 1, 10)), Notes));

        Assert.Equal(("11/22", "1"), (plan.Unit("1").Titles.Single(), plan.Unit("E1").Benefits.Single().Name));
        plan.Says(Severity.Warning, "only the parcel's is read: '1-p1'");
        plan.Says(Severity.Warning, "'Power' is kept only as a notation");
    }

    [Fact]
    public void Links_in_a_circle_are_refused()
    {
        static string Linked(string name, string to) =>
            $"<Parcel name='{name}' parcelType='Multipart'><Parcels><Parcel name='x' pclRef='{to}'/></Parcels></Parcel>";

        Read.Refuses(() => Read.Text(File(Linked("1", "2") + Linked("2", "1"))), "go round in a circle");
    }

    [Theory]
    [InlineData("<Imperial linearUnit='foot' areaUnit='acre'/>", 0.3048)]
    [InlineData("<Imperial linearUnit='USSurveyFoot'/>", 1200.0 / 3937)]
    [InlineData("<Metric linearUnit='Millimetre'/>", 0.001)]
    public void Lengths_become_metres_with_easting_first(string units, double metres)
    {
        var size = Read.Text(File(Parcel("name='1'", Box(0, 0, 4000, 1000)), units: units)).Unit("1").Prism().Box.Size;

        Assert.Equal(4000 * metres, size.X, 9);
        Assert.Equal(1000 * metres, size.Y, 9);
    }

    [Theory]
    [InlineData("directionUnit='decimal dd.mm.ss'", "90.523", 90.875)]
    [InlineData("angularUnit='decimal dd.mm.ss'", "88.3", 88.5)]
    [InlineData("directionUnit='decimal degrees' angularUnit='grads'", "88.3", 88.3)]
    [InlineData("directionUnit='grads'", "100", 90)]
    [InlineData("", "3.14159265359", 180)]
    public void Bearings_are_read_in_every_unit(string unit, string written, double degrees)
    {
        var survey = "<CgPoints><CgPoint name='A'>0 0</CgPoint><CgPoint name='B 2'>0 9</CgPoint></CgPoints><Survey>"
            + "<InstrumentSetup id='a'><InstrumentPoint pntRef='A'/></InstrumentSetup>"
            + $"<ReducedObservation setupID='a' azimuth='{written}' horizDistance='9'><TargetPoint pntRef='B 2'/></ReducedObservation>"
            + "</Survey>";

        var observation = Read.Text(File(Parcel("name='1'", Box(0, 0, 9, 9)), survey, $"<Metric {unit}/>")).Survey!.Observations.Single();

        Assert.Equal(("A", "B 2", 9), (observation.From, observation.To, observation.Distance));
        Assert.Equal(degrees, observation.Bearing!.Value, 6);
    }

    [Fact]
    public void A_boundary_that_does_not_close_is_an_error()
    {
        var plan = Read.Text(File(Parcel("name='1'", Through("0 0", "0 10", "10 10", "10 0", "0.02 0"))));

        plan.Says(Severity.Error, "0.020 m from its start");
    }

    [Fact]
    public void Face_strings_give_an_outline_and_properties_its_heights()
    {
        const string Lot = "<Parcel name='1'><Parcels><Parcel name='a' pclRef='S1'/><Parcel name='b' pclRef='-S2'/></Parcels>"
            + "<Feature code='registry'><Property label='lower' value='2'/><Property label='upper' value='5'/></Feature></Parcel>";
        var strings = Parcel("name='S1' class='Face String'", Through("0 0", "0 10", "10 10"))
            + Parcel("name='S2' class='Face String'", Through("0 0", "10 0", "10 10"));

        Assert.Equal(300, Read.Text(File(Lot + strings)).Checked().Units.Single().Volume);
    }

    [Theory]
    [InlineData("flats-as-volumes.xml")]
    [InlineData("flats-as-faces.xml")]
    public void Solids_are_read_from_volumes_and_from_shared_faces(string sample)
    {
        var plan = Read.Sample(sample);

        Assert.Empty(plan.Errors());
        Assert.Equal([288, 384], plan.Checked().Units.Select(unit => Math.Round(unit.Volume!.Value, 6)));
        Assert.Equal([(45m, 50m), (55m, 50m)], plan.OwnersCorporations.Single().Members.Select(lot => (lot.Entitlement, lot.Liability)));
    }
}
