using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using static Registry.Formats.Tests.Support.Land;

namespace Registry.Formats.Tests.LandXml;

public class DialectTests
{
    private static readonly string Square = Box(0, 0, 20, 30);

    [Fact]
    public void A_Victorian_plan_gives_its_units_parent_interests_and_survey()
    {
        var plan = Read.Sample("subdivision.xml");

        Assert.Equal(("PS900100", 7855, "Sam Example"), (plan.Id, plan.Srid, plan.Surveyor));
        Assert.Equal(["1", "2", "3", "4", "R1", "EAS1", "RST1"], plan.Units.Select(unit => unit.Name));
        Assert.Equal([new UnitId("1", "LP90001")], plan.Extinguishes);
        Assert.Empty(plan.Errors([.. plan.Checked().Outlines.Select(parent => parent.Extent)]));
        Assert.DoesNotContain(plan.Findings, finding => finding.Severity > Severity.Note);
        Assert.Equal(1440 + (32 * Math.PI), plan.Unit("R1").Prism().Area, 6);
        Assert.Equal("Example City Council", plan.Unit("R1").Owners.Single().Party);
        Assert.Equal("1 SAMPLE Court, EXAMPLEVILLE", plan.Unit("1").Address);
        Assert.Equal(("Drainage", 240), (plan.Unit("EAS1").Use, plan.Unit("EAS1").Prism().Area));
        Assert.Equal("2/PS900100 4/PS900100", $"{plan.Unit("RST1").Benefits.Single()} {plan.Unit("RST1").Burdens.Single()}");
        Assert.Equal(["9000/001"], plan.ParentOutlines.Single().Unit.Titles);
        Assert.Equal((21, 24, new DateOnly(2026, 2, 16)), (plan.Survey!.Points.Count, plan.Survey.Observations.Count, plan.Survey.Date));
        Assert.Equal(3, plan.Survey.Points.Count(point => point.Mark is { Type: "Plaque" }));
    }

    [Fact]
    public void A_Victorian_easement_reaches_its_parts_through_two_levels_of_links()
    {
        const string Site = "class='Easement' state='created' parcelFormat='Geometry'";
        static string Links(params string[] names) =>
            $"<Parcels>{string.Concat(names.Select(to => $"<Parcel name='L' pclRef='{to}'/>"))}</Parcels>";
        var parcels = $"<Parcel name='EAS1\\PS900001' class='Easement' state='created' parcelType='Multipart'>{Links("E1")}</Parcel>"
            + $"<Parcel name='E1' {Site} parcelType='Multipart'>{Links("E1-p1", "E1-p2")}</Parcel>"
            + Parcel($"name='E1-p1' {Site} parcelType='Part'", Square)
            + Parcel($"name='E1-p2' {Site} parcelType='Part'", Box(30, 0, 31, 9));

        var unit = Read.Text(File(parcels, Header("name='PS900001X'"))).Checked().Units.Single();

        Assert.Equal(("EAS1/PS900001", 609), (unit.Id.ToString(), unit.Area));
    }

    [Fact]
    public void An_undrawn_depth_limitation_burdens_all_the_new_land()
    {
        var parcels = Parcel("name='1\\PS900001' state='created'", Square)
            + "<Parcel name='DL1\\PS900001' class='Depth Limitation' state='existing' desc='15.24 m below the surface'/>";

        var limit = Read.Text(File(parcels, Header("name='PS900001X'"))).Unit("DL1");

        Assert.Equal((UnitClass.DepthLimitation, "1/PS900001"), (limit.Class, limit.Burdens.Single().ToString()));
    }

    [Fact]
    public void A_New_South_Wales_plan_has_proposed_lots_open_neighbours_and_parents_in_words()
    {
        var parcels = Parcel("name='101' class='Lot' state='proposed' area='8574'", Box(0, 0, 100, 85.748))
            + Parcel("name='16/DP1' class='Lot' state='adjoining'", Line("0 0 -926", "9 0 407"))
            + Parcel("name='E7' class='Easement' state='proposed' desc='TO DRAIN WATER 1 WIDE'", Box(0, 0, 1, 9));
        var header = "<CoordinateSystem datum='MGA' horizontalDatum='Local'/>"
            + Header("name='9000001' jurisdiction='New South Wales' desc='SUBDIVISION OF LOT 1 DP9'");

        var plan = Read.Text(File(parcels, header));

        Assert.Equal(("DP9000001", null), (plan.Id, plan.Srid));
        Assert.Equal(["101", "E7"], plan.Units.Select(unit => unit.Name));
        Assert.Empty(plan.Errors());
        plan.Says(Severity.Note, "--find-parents");
        plan.Says(Severity.Note, "not registered: '16/DP1'");
    }

    [Fact]
    public void A_New_South_Wales_strata_plan_has_a_corporation_without_a_parcel_for_it()
    {
        var parcels = Parcel("name='1' state='proposed' lotEntitlements='60' parcelFormat='Strata'", Square)
            + Parcel("name='CP' class='Common Property' state='proposed'", Box(20, 0, 30, 30));

        var plan = Read.Text(File(parcels, Header("name='SP9001' jurisdiction='NSW'")));

        var body = plan.OwnersCorporations.Single();
        plan.Says(Severity.Warning, "gives them no heights");
        Assert.Equal((60m, 60m, "CP/SP9001"), (body.Members[0].Entitlement, body.Members[0].Liability, body.CommonProperty[0].ToString()));
    }

    [Fact]
    public void A_Queensland_parent_links_to_children_that_are_not_its_parts()
    {
        const string Children = "<Parcels><Parcel name='x' pclRef='1/SP9'/></Parcels>";
        var parcels = Parcel("name='80/RP9' class='lot' state='\nextinguished'", Square, Children)
            + Parcel("name='1/SP9' class='lot' state='created' area='600'", Square, "<Title name='7' titleType='mortgage'/>")
            + "<Parcel name='220/S3' class='lot' state='affected'/>";

        var plan = Read.Text(File(parcels, Header("name='SP9' headOfPower='Land Title Act 1994'")));

        Assert.Equal(("Queensland", "1", "80/RP9"), (plan.Survey!.Jurisdiction, plan.Units.Single().Name, $"{plan.Extinguishes.Single()}"));
        Assert.Empty(plan.Affects);
        Assert.Empty(plan.Unit("1").Titles);
        plan.Says(Severity.Warning, "mortgages or like instruments");
    }

    [Fact]
    public void A_New_Zealand_plan_has_appellations_circuits_and_easements_that_are_lines()
    {
        var parcels = Parcel("name='Lot 1 DP 900001 [7001]' parcelType='Fee Simple Title' state='proposed'", Square)
            + Parcel("name='Lot 5 DP 800 [12]' parcelType='Primary' state='extinguished'", Square)
            + Parcel("name='Area A DP 900001' parcelType='Easement' state='proposed'", Line("0 0", "9 9"));

        var plan = Read.Text(File(parcels, "<CoordinateSystem name='EDENTM2000'/>" + Header("name='LT 900001'")));

        Assert.Equal(("DP900001", 2105, "5/DP800"), (plan.Id, plan.Srid, $"{plan.Extinguishes.Single()}"));
        Assert.Equal(["1 lot", "A easement"], plan.Units.Select(unit => $"{unit.Name} {unit.Class}"));
        plan.Says(Severity.Warning, "taken as a line");
    }

    [Fact]
    public void A_plan_in_latitude_and_longitude_keeps_its_degrees_and_measures_its_arcs_on_the_ground()
    {
        const string Quarter = "<Curve rot='ccw'><Start>-60 170.0002</Start><Center>-60 170</Center><End>-59.9999 170</End></Curve>";
        var parcel = Parcel("name='Lot 1 DP 900001' area='97'", Through("-59.9999 170", "-60 170", "-60 170.0002") + Quarter);

        var plan = Read.Text(File(parcel, "<CoordinateSystem name='NZGD2000'/>"));

        var corners = plan.Unit("1").Prism().Rings.Single().Corners;
        Assert.Equal((4167, 3, 170.0002), (plan.Srid, corners.Count, corners[2].X));
        Assert.Equal(Math.Tan(Math.PI / 8), corners[2].Bulge, 6);
        Assert.Empty(plan.Findings);
    }

    [Fact]
    public void Design_software_gives_plain_lots_and_its_other_lines_are_not_read()
    {
        var parcels = Parcel("name='Lot #1' area='599'", Square) + Parcel("name='Tract' class='Boundary'", Box(0, 0, 90, 90));
        var more = "<CoordinateSystem epsgCode='2229'/>"
            + $"<PlanFeatures><PlanFeature><CoordGeom>{Square}</CoordGeom></PlanFeature></PlanFeatures>";

        var plan = Read.Text(File(parcels, more), Read.Plainly with { Skip = new("^Tract$") });

        Assert.Equal(("P1", 2229, "Lot #1"), (plan.Id, plan.Srid, plan.Units.Single().Name));
        Assert.Null(plan.Survey);
    }

    [Fact]
    public void A_class_that_the_jurisdiction_lacks_is_never_guessed() => Read.Refuses(
        () => Read.Text(File(Parcel("name='1' class='Castle'", Square)), Read.Plainly with { Profile = "Victoria" }),
        "has the class 'Castle', which Victoria does not have");

    [Fact]
    public void A_new_jurisdiction_is_only_a_profile()
    {
        const string Profile = """
            {"name": "Utopia", "states": {"neu": "new"}, "classes": {"Weg": "road"}, "crs": {"Utopia Grid": 25832},
             "planNumbers": [{"from": "^Nr\\. (.*)$", "to": "U$1"}], "rules": {"VR045": "error"}}
            """;
        var header = "<CoordinateSystem name='UTOPIA_GRID'/>" + Header("name='Nr. 7'");
        var text = File(Parcel("name='1' state='NEU' class='weg'", Square), header);

        var plan = Read.Text(text, Read.Plainly with { Profile = Profile });

        Assert.Equal(("U7", 25832, UnitClass.Road), (plan.Id, plan.Srid, plan.Unit("1").Class));
        plan.Says(Severity.Error, "not vested");
    }

    [Theory]
    [InlineData("atlantis", "choose new-zealand, nsw, plain, queensland, victoria")]
    [InlineData("""{"colour": 1}""", "colour")]
    [InlineData("""{"classes": {"Weg": "street"}}""", "'street' is not a class")]
    [InlineData("""{"patterns": {"VR042": "("}}""", "cannot be used")]
    public void A_profile_that_cannot_be_used_is_refused(string profile, string cause)
    {
        var text = File(Parcel("name='1'", Square));

        var fault = Assert.Throws<InputException>(() => Read.Text(text, Read.Plainly with { Profile = profile }));

        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }
}
