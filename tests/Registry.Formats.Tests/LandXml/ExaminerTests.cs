using System.Text.RegularExpressions;
using Registry.Formats.LandXml.Profiles;
using Registry.Model.Findings;
using static Registry.Formats.Tests.Support.Land;

namespace Registry.Formats.Tests.LandXml;

/// <summary>Each rule is silent on a sound sample, and speaks when one thing in it is changed.</summary>
public class ExaminerTests
{
    private const string Lots = "subdivision.xml";
    private const string Flats = "flats-as-volumes.xml";
    private const string EndOfHeader = "</SurveyHeader>";
    private const string LastParcel = "<Parcel name='ROAD-1'";
    private const string Deduction = "<Annotation type='Parcel with Area by Deduction' desc=";
    private const string Section12 = "<Annotation type='Section 12(2) of the Subdivision Act 1988 ";
    private const string Wall = "<Line><Start pntRef='10'/><End pntRef='15'/>";

    private const string Adrift = "<CoordGeom><Chain>16 17 C1 16</Chain></CoordGeom></Parcel>" + LastParcel;

    private static readonly Breach[] Breaches =
    [
        new("VR001", Lots, "<Monument name='MON-2'", "<Monument name='MON-1'"),
        new("VR002", Lots, "<HeadOfPower name='Subdivision Act 1988'/>", ""),
        new("VR003", Lots, "parcelType='Single' area='840'", "parcelType='Part' area='840'"),
        new("VR004", Lots, LastParcel, "<Parcel name='5\\PS900100' state='created'/>" + LastParcel),
        new("VR005", Lots, "useOfParcel='Drainage'", ""),
        new("VR006", Flats, "useOfParcel='Unlimited'", ""),
        new("VR007", Lots, LastParcel, "<Parcel name='A' class='Administrative Area' state='existing'/>" + LastParcel),
        new("VR008", Lots, "desc='SAMPLE COURT'", ""),
        new("VR009", Lots, "LocationAddress", "Elsewhere"),
        new("VR010", Lots, "<Monument name='MON-3' pntRef='PM3'", "<Monument name='MON-3' pntRef='1'"),
        new("VR011", Lots, "pntSurv='sideshot'", "pntSurv='reference'"),
        new("VR012", Lots, "<InstrumentPoint pntRef='PM1'/>", ""),
        new("VR014", Lots, "<InstrumentPoint pntRef='PM1'/>", "<InstrumentPoint pntRef='PM9'/>"),
        new("VR015", Lots, "setupID='IS-PM1'", "setupID='IS-PM9'"),
        new("VR016", Lots, "</CgPoints>", "<CgPoint name='X'>1 2</CgPoint></CgPoints>"),
        new("VR017", Lots, "</ObservationGroup>", "<ReducedObservation setupID='IS-2' targetSetupID='IS-1'/></ObservationGroup>"),
        new("VR018", Lots, EndOfHeader, "<Annotation type='Easement Width' pclRef='E9'/>" + EndOfHeader),
        new("VR019", Lots, "<Title name='9000/001' titleType='Freehold'/>", ""),
        new("VR021", Lots, "PS900100", "PC900100"),
        new("VR023", Lots, "regNumber='1000'", ""),
        new("VR034", Lots, LastParcel, "<Parcel name='DL1\\PS900100' class='Depth Limitation' desc='15 m'/>" + LastParcel),
        new("VR035", Lots, "adminAreaType='Parish'", "adminAreaType='County'"),
        new("VR038", Lots, "class='Road' state='existing'", "class='Administrative Area' state='existing'"),
        new("VR042", Lots, "name='3\\PS900100'", "name='3'"),
        new("VR043", Lots, "state='extinguished'", "state='existing'"),
        new("VR045", Lots, "owner='Example City Council'", ""),
        new("VR046", Lots, "name='3\\PS900100' class='Lot'", "name='3\\PS900100' class='Reserve'"),
        new("VR047", Lots, "owner='Example Water'", ""),
        new("VR052", Lots, LastParcel, "<Parcel name='EAS2\\PS900100' class='Easement'>" + Adrift),
        new("VR053", Lots, "titleType='Restriction Benefit'", "titleType='Restriction Burden'"),
        new("VR056", Flats, "<HeadOfPower name='Owners Corporation Act 2006'/>", ""),
        new("VR057", Flats, "<Parcel name='LNK-2' pclRef='2\\PS900550' lotEntitlements='55' liabilityApportionment='50'/>", ""),
        new("VR058", Flats, "lotEntitlements='55'", "lotEntitlements='0'", Severity.Error),
        new("VR061", Lots, "name='3\\PS900100' class='Lot'", "name='CM1\\PS900100' class='Common Property'"),
        new("VR063", Lots, "area='840'", "area='842'", Severity.Error),
        new("VR063", Lots, "area='840'", "area='841.4'"),
        new("VR063", Flats, "volume='384'", "volume='386'", Severity.Error),
        new("VR064", Lots, LastParcel, "<Parcel name='M' class='Easement' parcelType='Multipart' area='250'><Parcels>"
            + "<Parcel name='L' pclRef='E1'/></Parcels></Parcel>" + LastParcel, Severity.Error),
        new("VR065", Lots, EndOfHeader, $"{Deduction}'a'/>{Deduction}'b'/>{EndOfHeader}"),
        new("VR068", Lots, "azimuth='270.0000' horizDistance='30.000'", ""),
        new("VR069", Lots, "<Line><Start pntRef='11'/><End pntRef='1'/></Line>", "", Severity.Error),
        new("VR070", Lots, Wall + "</Line>", "<IrregularLine><Start pntRef='10'/><End pntRef='15'/><PntList2D/></IrregularLine>"),
        new("VR071", Lots, "azimuth='180.0000' horizDistance='14.000'", "azimuth='180.0000' horizDistance='14.031'", Severity.Error),
        new("VR072", Lots, "horizDistance='14.977'", "horizDistance='14.997'"),
        new("VR074", Lots, "name='PM3' pntSurv='control'", "name='PM3' pntSurv='traverse'"),
        new("VR074", Lots, LastParcel, string.Concat(Enumerable.Range(5, 6).Select(lot => $"<Parcel name='{lot}'/>")) + LastParcel),
        new("VR079", Lots, LastParcel, "<Parcel name='DL1\\PS900100' class='Depth Limitation'/>" + LastParcel),
        new("VR084", Lots, LastParcel, "<Parcel name='RST2\\PS900100' class='Restriction'>" + Adrift),
        new("VR087", Lots, LastParcel, "<Parcel name='EAS1\\LP90001' class='Easement' state='existing'/>" + LastParcel),
        new("VR089", Lots, LastParcel, "<Parcel name='M' class='Easement' parcelType='Multipart'><Parcels>"
            + "<Parcel name='M-p2' parcelType='Part'/></Parcels></Parcel>" + LastParcel),
        new("VR090", Lots, "desc='No building", "note='No building"),
        new("VR091", Lots, "name='3\\PS900100'", "name='3\\PS900101'"),
        new("VR092", Lots, "useOfParcel='Drainage'", "useOfParcel='Any Easements'"),
        new("VR097", Lots, "Plan of Subdivision", "Plan of Consolidation"),
        new("VR098", Lots, "area='840'", "area='840' parcelFormat='2D Building'"),
        new("VR099", Lots, Wall, "<Line desc='Median'><Start pntRef='10'/><End pntRef='15'/>"),
        new("VR100", Lots, "area='840'", "area='840' parcelFormat='2D Building'"),
        new("VR102", Lots, "adminDate='2026-02-16'", "adminDate='2999-02-16'"),
        new("VR110", Lots, "condition='OK'", ""),
        new("VR111", Lots, "name='3\\PS900100'", "name='9\\PS900100'"),
        new("VR112", Lots, EndOfHeader, $"{Section12}applies'/>{Section12}does not apply'/>{EndOfHeader}"),
        new("VR116", Lots, EndOfHeader, "<Annotation type='Prior Survey' desc='PS900001A of 15/2/2021'/>" + EndOfHeader),
        new("VR118", Lots, "</ObservationGroup>", "<RedHorizontalPosition horizontalDatum='MGA94_Zone55'/></ObservationGroup>"),
        new("VR119", Lots, EndOfHeader, "<Annotation type='A' desc='a'/><Annotation type='A' desc='a'/>" + EndOfHeader),
        new("VR131", Lots, "class='Road' state='created'", "class='Common Property' state='created'"),
        new("VR134", Lots, "<Parcels><Parcel name='LNK-1' pclRef='E1'/></Parcels>", ""),
        new("VR135", Lots, "type='Plaque'", ""),
        new("VR501", Lots, "radius='8.000' length", "radius='9.000' length"),
        new("VR502", Lots, "length='25.133' rot='cw'", "length='25.133' rot='ccw'"),
        new("VR509", Lots, "<Curve rot='cw' radius='8.000'><Start pntRef='14'/><Center pntRef='C1'/>",
            "<Curve rot='cw' radius='9'><Start pntRef='14'/>"),
    ];

    public static TheoryData<string, int> Cases => Breaches.Index().Aggregate(new TheoryData<string, int>(), (cases, breach) =>
    {
        cases.Add(breach.Item.Rule, breach.Index);
        return cases;
    });

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_breach_is_found_under_its_number(string rule, int index)
    {
        var breach = Breaches[index];
        var sound = Checkout.Sample(breach.Sample).Replace('"', '\'');

        var found = Read.Text(sound.With(breach.Old, breach.New)).Findings.Where(finding => finding.Clause == rule).ToList();

        Assert.DoesNotContain(Read.Text(sound).Findings, finding => finding.Clause == rule);
        Assert.NotEmpty(found);
        Assert.Equal(breach.Severity == Severity.Error, found.Exists(finding => finding.Severity == Severity.Error));
    }

    [Fact]
    public void A_survey_over_two_years_old_is_noted()
    {
        bool IsNoted(int monthsOld) =>
            Read.Text(Checkout.Sample(Lots).With("2026-02-16", $"{DateTime.UtcNow.AddMonths(-monthsOld):yyyy-MM-dd}"))
            .Findings.Any(finding => finding.Clause == "VR020");

        Assert.Equal((false, true), (IsNoted(23), IsNoted(25)));
    }

    [Fact]
    public void Every_rule_of_the_Victorian_profile_has_a_test_and_is_documented_as_done()
    {
        var rules = ProfileLibrary.Named("victoria").Rules.Keys.Order(StringComparer.Ordinal);
        var page = System.IO.File.ReadAllText(Checkout.PathOf("docs/landxml.md"));
        var documented = Regex.Matches(page, @"\| (VR\d+) \|.*\| (Error|Warning|Note) \|");

        Assert.Equal(rules, Breaches.Select(breach => breach.Rule).Append("VR020").Distinct().Order(StringComparer.Ordinal));
        Assert.Equal(rules, documented.Select(row => row.Groups[1].Value));
    }

    [Fact]
    public void A_misclose_within_15_mm_and_100_ppm_passes()
    {
        var text = Checkout.Sample(Lots).With("180.0000\" horizDistance=\"14.000\"", "180.0000\" horizDistance=\"14.029\"");

        Assert.DoesNotContain(Read.Text(text).Findings, finding => finding.Clause == "VR071");
    }

    [Theory]
    [InlineData("Victoria", "", 50.06, "50.1", true)]
    [InlineData("Victoria", "", 50.06, "50.3", false)]
    [InlineData("Victoria", "", 9000, "9007", false)]
    [InlineData("Victoria", "MGA94_Zone55", 9000, "9007", true)]
    [InlineData("NSW", "", 8574.9, "8574", true)]
    [InlineData("NSW", "", 8574.1, "8575", false)]
    [InlineData("Queensland", "", 8574.9, "8574", false)]
    [InlineData("Queensland", "", 8574.9, "8575", true)]
    public void Areas_allow_for_rounding_and_for_grid_scale(string jurisdiction, string datum, double area, string stated, bool passes)
    {
        var side = Math.Sqrt(area);
        var parcel = Parcel($"name='1' area='{stated}'", Box(500_000, 0, 500_000 + side, side));
        var header = $"<CoordinateSystem horizontalDatum='{datum}'/>" + Header($"name='1' jurisdiction='{jurisdiction}'");

        var plan = Read.Text(File(parcel, header));

        Assert.Equal(passes, plan.Findings.All(finding => finding.Clause != "VR063"));
    }

    private sealed record Breach(string Rule, string Sample, string Old, string New, Severity Severity = Severity.Warning);
}
