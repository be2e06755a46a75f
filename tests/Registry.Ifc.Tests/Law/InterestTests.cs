using Registry.Ifc.Tests.Support;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Records;
using static Registry.Ifc.Tests.Law.LadmSetTests;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Law;

/// <summary>Unit 7 is record #10, and the interest in it #20. Ada is #30, and Bo #31.</summary>
public sealed class InterestTests
{
    private static readonly string Flat = Space(1, "Flat") + Zone(10, "Zone", "#1") + Set(10, "Pset_LA_BAUnit", "Name='7'")
        + Zone(20, "Interest", "#10") + "#30=IFCACTOR('a',$,'Ada',$,$,$);\n#31=IFCACTOR('b',$,'Bo',$,$,$);\n";

    [Fact]
    public void An_occurrence_overrides_its_type_property_by_property()
    {
        static string TypeSet(string name, params string[] properties) =>
            $"[IFCPROPERTYSET('t',$,'{name}',$,({string.Join(',', properties.Select(pair => $"[IFCPROPERTYSINGLEVALUE({pair},$)]"))}))]";
        string[] sets =
        [
            TypeSet("Pset_LegalPropertyObject", "'RRR',$,IFCLABEL('Ownership')"),
            TypeSet("Pset_InterestHolder", "'Name',$,IFCLABEL('Developer')"),
            TypeSet("Pset_Mortgage", "'BankName',$,IFCLABEL('First')", "'MortgageReference',$,IFCLABEL('M1')"),
        ];
        var plan = Read(Space(1, "A") + Space(2, "B") + Set(1, "Pset_InterestHolder", "Name='Ada'")
            + Set(1, "pset_mortgage", "BankName='Second'")
            + $"#5=IFCSPACETYPE('t',$,'Flat',$,$,({string.Join(',', sets)}),$,$,$,.SPACE.,$);\n"
            + "[IFCRELDEFINESBYTYPE('r',$,$,$,(#1,#2),#5)]");

        Assert.Equal(["Ada 1/1", "Developer 1/1"], plan.Units.SelectMany(Owners));
        Assert.Equal(
            [("Second", "M1"), ("First", "M1")],
            plan.Units.SelectMany(unit => unit.Encumbrances).Select(mortgage => (mortgage.Party, mortgage.Description)));
    }

    [Fact]
    public void A_zone_carries_a_right_and_restrictions()
    {
        var plan = Read(Flat + Assigned(20, 30) + Set(20, "Pset_LA_Right", "Type='ownership'")
            + Set(20, "Pset_LA_Restriction", "Type='noBuilding'") + Set(20, "Pset_LA_Restriction2", "Type='mortgage'"));

        Assert.Equal(["Ada 1/1"], Owners(plan.Unit("7")));
        Assert.Equal(
            [(EncumbranceKind.Covenant, null), (EncumbranceKind.Mortgage, (string?)null)],
            plan.Unit("7").Encumbrances.Select(stated => (stated.Kind, stated.Party)));
        Assert.Contains("its mortgage has no holder", Warning(plan));
    }

    [Theory]
    [InlineData(null, null, null)]
    [InlineData("25", "75", "3/4")]
    public void A_mortgage_to_two_lenders_is_one_mortgage(string? adas, string? bos, string? share)
    {
        var shares = adas is null ? "" : Set(30, "Pset_InterestHolder", $"Share={adas}") + Set(31, "Pset_InterestHolder", $"Share={bos}");
        var plan = Read(Flat + Assigned(20, 30) + Assigned(20, 31) + Set(20, "Pset_LA_Restriction", "Type='mortgage'") + shares);

        var mortgage = Assert.Single(plan.Unit("7").Encumbrances);
        var other = Assert.Single(mortgage.CoHolders);
        Assert.Equal(("Ada", "Bo", share), (mortgage.Party, other.Party, other.Share?.ToString()));
    }

    [Theory]
    [InlineData("ownership", "2001-01-01/2010-12-31", "has ended", 0)]
    [InlineData("ownership", "2001-01-01/2999-12-31", "only in the unit's description", 1)]
    [InlineData("ownership", "for life", "only in the unit's description", 1)]
    [InlineData("mortgage", "ten years", "kept in words", 0)]
    [InlineData("lease", "2001-01-01/..", "has no last day", 0)]
    public void A_term_that_the_register_cannot_hold_is_pointed_out(string type, string term, string warning, int owners)
    {
        var plan = Read(Flat + Assigned(20, 30) + Set(20, "Pset_LA_Right", $"Type='{type}'")
            + Set(20, "Pset_LA_RRR", $"timeSpec='{term}'"));

        Assert.Contains(warning, Warning(plan));
        Assert.Equal(owners, plan.Unit("7").Owners.Count);
        Assert.Equal(owners == 0 ? null : $"Term: {term}", plan.Unit("7").Description);
    }

    private static string Warning(Plan plan) => Assert.Single(plan.Findings, finding => finding.Severity == Severity.Warning).Message;
}
