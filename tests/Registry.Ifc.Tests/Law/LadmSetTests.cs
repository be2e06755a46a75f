using Registry.Geometry.Shapes;
using Registry.Ifc.Tests.Support;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Law;

/// <summary>The encoding of Atazadeh et al. (2021). Unit 7, record #10, is a flat and its car space.</summary>
public sealed class LadmSetTests
{
    private const string Outline =
        "[IFCGEOMETRICCURVESET((<0,0>,[IFCPOLYLINE((<0,0>,<20,0>,<20,10>))],[IFCPOLYLINE((<0,0>,<0,10>,<20,10>))]))]";

    private static readonly string Flat = Space(1, "Flat") + Space(2, "Car") + Set(1, "Pset_LA_SpatialUnit", "lable='Apartment'")
        + Zone(10, "Zone", "#1,#2") + Set(10, "Pset_LA_BAUnit", "Name='7'", "Type='basicPropertyUnit'");

    private static readonly string Ada =
        "#30=IFCACTOR('a',$,$,$,$,[IFCPERSON($,'Example','Ada',$,$,$,([IFCACTORROLE(.OWNER.,$,$)]),$)]);\n";
    private static readonly string Firm = "#31=IFCACTOR('b',$,$,$,$,[IFCORGANIZATION($,'Example Bank',$,$,$)]);\n";

    [Theory]
    [InlineData("0.25", "0.75", "1/4", "3/4")]
    [InlineData("0.333333", "0.6666667", "1/3", "2/3")]
    [InlineData("0.33", "0.67", "33/100", "67/100")]
    [InlineData("40", "'3/5'", "2/5", "3/5")]
    public void Rights_give_owners_with_exact_shares(string first, string second, string adas, string firms)
    {
        var plan = Read(Flat + Ada + Firm + Right(20, 30, "ownership") + Set(20, "Pset_LA_RRR", $"Share={first}")
            + Right(21, 31, "Ownership") + Set(21, "Pset_LA_RRR", $"Share={second}"));
        Assert.Equal([$"Ada Example {adas}", $"Example Bank {firms}"], Owners(plan.Unit("7")));
        Assert.Equal(["Apartment", "Car"], plan.Unit("7").Parts.Select(part => part.Label));
        Assert.Equal([(PartyType.Person, "owner"), (PartyType.Organisation, null)], plan.Parties.Select(party => (party.Type, party.Role)));
    }

    [Fact]
    public void An_actor_assigned_to_a_unit_owns_it()
    {
        var plan = Read(Flat + Ada + Assigned(10, 30) + Set(30, "Pset_LA_Party", "Name='A. Example'", "extPID='P1'"));
        Assert.Equal(["A. Example 1/1"], Owners(plan.Unit("7")));
        Assert.Equal("P1", Assert.Single(plan.Parties).ExternalId);
    }

    [Fact]
    public void Holders_without_shares_get_equal_ones_and_a_warning()
    {
        var plan = Read(Flat + Ada + Firm + Assigned(10, 30) + Assigned(10, 31));
        Assert.Equal(["Ada Example 1/2", "Example Bank 1/2"], Owners(plan.Unit("7")));
        Assert.Equal(Severity.Warning, Assert.Single(plan.Findings).Severity);
    }

    [Fact]
    public void An_actor_assigned_to_a_unit_is_not_lost_to_the_holder_of_a_right()
    {
        var owned = Flat + Ada + Firm + Right(20, 30, "ownership") + Set(20, "Pset_LA_RRR", "Share=1");

        Assert.Equal(["Ada Example 1/1"], Owners(Read(owned + Assigned(10, 30)).Unit("7")));
        Assert.Equal(["Ada Example 1/1"], Owners(Read(owned + Assigned(10, 31) + Right(21, 31, "mortgage")).Unit("7")));
        Assert.Contains("Example Bank has no stated share", Assert.Single(Read(owned + Assigned(10, 31)).Findings).Message);
    }

    [Fact]
    public void A_tenant_is_not_an_owner()
    {
        var plan = Read(Flat + Ada + Assigned(10, 30) + "#32=IFCOCCUPANT('t',$,'Bo',$,$,$,.TENANT.);\n" + Assigned(10, 32));
        Assert.Equal(["Ada Example 1/1"], Owners(plan.Unit("7")));
        Assert.Contains("not taken as an owner", Assert.Single(plan.Findings).Message);
    }

    [Fact]
    public void What_is_assumed_of_a_right_is_said()
    {
        var plan = Read(
            Flat + Ada + Firm + Zone(20, "Interest", "#10") + Set(20, "Pset_LA_RRR", "Share=1") + Assigned(20, 30) + Assigned(20, 31));
        Assert.Equal(["Ada Example 1/2", "Example Bank 1/2"], Owners(plan.Unit("7")));
        Assert.Contains(plan.Findings, finding => finding.Message.Contains("divided equally"));
        Assert.Contains(plan.Findings, finding => finding.Message.Contains("taken as ownership"));
    }

    [Fact]
    public void A_term_with_a_bad_date_is_kept_in_words()
    {
        var plan = Read(Flat + Firm + Right(20, 31, "mortgage") + Set(20, "Pset_LA_RRR", "timeSpec='2030-01-01/2040-02-31'"));
        var stated = Assert.Single(plan.Unit("7").Encumbrances);
        Assert.Equal((null, "2030-01-01/2040-02-31"), (stated.From, stated.Description));
    }

    [Fact]
    public void A_mortgage_that_each_room_carries_is_one_mortgage()
    {
        var plan = Read(Flat + Set(1, "Pset_Mortgage", "BankName='Bank'") + Set(2, "Pset_Mortgage", "BankName='Bank'")
            + Set(2, "Pset_Mortgage2", "BankName='Bank'"));
        Assert.Equal(2, plan.Unit("7").Encumbrances.Count);
    }

    [Fact]
    public void A_group_holds_through_its_members()
    {
        var plan = Read(Flat + Ada + Firm + Right(20, 30, "ownership") + Assigned(20, 31)
            + "#40=IFCGROUP('g',$,'The Examples',$,$);\n" + Members(40, "#30,#31") + Set(40, "Pset_LA_GroupParty", "Type='family'"));
        Assert.Equal(["The Examples 1/1"], Owners(plan.Unit("7")));
        Assert.Equal(
            ["Ada Example", "Example Bank"],
            plan.Parties.Single(party => party.GroupType == "family").Members.Select(member => member.Party));
    }

    [Theory]
    [InlineData("extPID")]
    [InlineData("pID")]
    public void Two_people_of_one_name_are_not_made_one(string id)
    {
        var plan = Read(Flat + Ada + Firm + Assigned(10, 30) + Assigned(10, 31)
            + Set(30, "Pset_LA_Party", "Name='Jo'", $"{id}='1'") + Set(31, "Pset_LA_Party", "Name='Jo'", $"{id}='2'"));

        Assert.Equal(["Jo 1/2", $"Jo ({id} 2) 1/2"], Owners(plan.Unit("7")));
        Assert.Equal(["Jo 1", "Jo 2"], plan.Parties.Select(party => $"{party.RealName ?? party.Name} {party.ExternalId}{party.StatedId}"));
    }

    [Fact]
    public void A_name_that_two_people_have_is_refused_without_an_id() => Assert.Contains("several parties are named", Reading.Refusal(
        File(Flat + Ada + Firm + Assigned(10, 30) + Assigned(10, 31) + Set(10, "Pset_InterestHolder", "Name='Jo'")
            + Set(30, "Pset_LA_Party", "Name='Jo'", "pID='1'") + Set(31, "Pset_LA_Party", "Name='Jo'", "pID='2'")),
        null));

    [Theory]
    [InlineData("Pset_LA_Restriction", "mortgage", EncumbranceKind.Mortgage)]
    [InlineData("Pset_LA_Restriction", "servitude", EncumbranceKind.Easement)]
    [InlineData("Pset_LA_Restriction", "monument", EncumbranceKind.Covenant)]
    [InlineData("Pset_LA_Right", "lease", EncumbranceKind.Lease)]
    [InlineData("Pset_LA_Responsibility", "monumentMaintenance", EncumbranceKind.Responsibility)]
    public void Other_interests_encumber_the_unit(string set, string type, EncumbranceKind kind)
    {
        var unit = Read(Flat + Firm + Right(20, 31, type, set) + Set(20, "Pset_LA_RRR", "timeSpec='2030-01-01/2040-12-31'")).Unit("7");
        var stated = Assert.Single(unit.Encumbrances);
        Assert.Equal((kind, "Example Bank", new DateOnly(2040, 12, 31)), (stated.Kind, stated.Party, stated.Until));
        Assert.Empty(unit.Owners);
    }

    [Fact]
    public void Documents_are_sources_and_zones_are_groups_and_levels()
    {
        var plan = Read(Flat + Zone(50, "East wing", "#10") + Zone(51, "stratum", "#10", "LA_Level")
            + "[IFCRELASSOCIATESDOCUMENT('r',$,$,$,(#10),[IFCDOCUMENTREFERENCE('titles/7.pdf',$,'Title 7',$,$)])]");
        var document = Assert.Single(plan.Documents);
        Assert.Equal(("Title 7", "titles/7.pdf", "7/test"), (document.Name, document.Location, $"{Assert.Single(document.Units)}"));
        Assert.Contains(plan.Groups, group => group is { Name: "East wing", Units: [{ Name: "7" }] });
        Assert.Equal(Level.Stratum, plan.Unit("7").Level);
    }

    [Fact]
    public void Unassigned_spaces_join_the_common_property()
    {
        var plan = Read(
            Flat + Space(3, "Lobby") + Space(4, "Stair") + Zone(11, "CM", "#3") + Set(11, "Pset_LA_BAUnit", "Type='commonOwnership'"));
        Assert.Equal((UnitClass.CommonProperty, 2), (plan.Unit("CM").Class, plan.Unit("CM").Parts.Count));
    }

    [Fact]
    public void A_site_is_a_parcel_with_airspace_above_and_a_network_below()
    {
        var plan = Read(
            $"#1=IFCSITE('s',$,'Land',$,$,$,{Shape(Outline, "SurveyPoints", "GeometricCurveSet")},$,$,$,$,$,$,$);\n"
            + $"#2=IFCEXTERNALSPATIALELEMENT('e',$,'Air',$,$,$,{Shape(Cube())},$,$);\n"
            + $"#3=IFCSPATIALZONE('z',$,'Main',$,'Utility network',$,{Shape(Cube(5))},$,$);\n"
            + string.Concat(Enumerable.Range(1, 3).Select(id => Set(id, "Pset_LA_SpatialUnit", $"suID='{id}'"))));
        Assert.Equal((200, true), plan.Unit("Land").Parts is [{ Shape: Prism parcel }] ? (parcel.Area, parcel.IsColumn) : default);
        Assert.Equal((UnitClass.Lot, Level.Stratum), (plan.Unit("Air").Class, plan.Unit("Air").Level));
        Assert.Equal((UnitClass.Easement, PartKind.UtilityNetwork), (plan.Unit("Main").Class, plan.Unit("Main").Parts[0].Kind));
    }

    [Fact]
    public void An_easement_that_holds_a_space_directly_is_a_unit_of_its_own()
    {
        var plan = Read(Flat + Firm + Space(3, "Way") + Zone(20, "E1", "#3") + Set(20, "Pset_LA_Restriction", "Type='servitude'")
            + Assigned(20, 31));
        Assert.Equal(UnitClass.Easement, plan.Unit("E1").Class);
        Assert.Equal(["Example Bank 1/1"], Owners(plan.Unit("E1")));
    }

    [Fact]
    public void Another_rule_sets_the_law_aside_with_a_warning() =>
        Assert.Contains("left out", Assert.Single(Reading.Read(File(Flat), "spaces").Findings).Message);

    internal static Plan Read(string records) => Reading.Read(File(records));

    internal static IEnumerable<string> Owners(PlanUnit unit) => unit.Owners.Select(owner => $"{owner.Party} {owner.Share}");

    internal static string Assigned(int held, int actor) => $"[IFCRELASSIGNSTOACTOR('r',$,$,$,(#{held}),$,#{actor},$)]\n";

    private static string Right(int id, int actor, string type, string set = "Pset_LA_Right") =>
        Zone(id, "Interest", "#10") + Set(id, set, $"Type='{type}'") + Assigned(id, actor);
}
