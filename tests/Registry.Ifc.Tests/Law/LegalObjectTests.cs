using Registry.Ifc.Tests.Support;
using Registry.Model.Records;
using Registry.Model.Units;
using static Registry.Ifc.Tests.Law.LadmSetTests;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Law;

/// <summary>The entities that Atazadeh et al. (2017) and the IJGI paper (2021) propose, as property sets and object types.</summary>
public sealed class LegalObjectTests
{
    private const string Legal = "Pset_LegalPropertyObject";

    [Fact]
    public void A_lot_that_states_an_entitlement_but_no_liability_is_pointed_out()
    {
        var plan = Read(Space(1, "A") + Set(1, Legal, "LotEntitlement='30'")
            + Space(2, "B") + Set(2, Legal, "LotEntitlement='10'", "LotLiability='0'"));
        var warning = Assert.Single(plan.Findings, finding => finding.Message.Contains("LotLiability", StringComparison.Ordinal));
        Assert.Equal("A", Assert.Single(warning.Units).Name);
    }

    [Fact]
    public void A_legal_object_brings_its_title_its_holder_and_its_encumbrances()
    {
        var plan = Read(Space(1, "Flat") + Space(2, "Car") + Space(3, "Lobby") + Set(3, Legal, "LegalObjectClass='Common Property'")
            + Set(1, Legal, "RRR='Ownership'", "LotEntitlement='30'", "LotLiability='20'", "LandUse='Residential'")
            + Set(2, Legal, "RRR='Ownership'")
            + Set(1, "Pset_PropertyDescription", "LotNumber='7'", "PlanNumber='PS5'", "TypeOfPlan='Strata Plan'", "DescribeInfo='Top flat'")
            + Set(2, "Pset_PropertyDescription", "LotNumber='7'", "PlanNumber='PS5'")
            + Set(1, "Pset_PropertyTitle", "Volume=11", "Folio=22") + Set(1, "Pset_ParentTitle", "Volume=1", "Folio=2")
            + Set(1, "Pset_Mortgage", "BankName='Example Bank'", "MortgageReference='M1'", "MortgageDate='2030-01-02T00:00:00'")
            + Set(1, "Pset_Caveat", "Caveator='Bo Example'")
            + "#30=IFCACTOR('a',$,'Ada Example',$,$,$);\n"
            + Set(30, "Pset_InterestHolder", "Share=100", "InterestHolderType='Person'") + Assigned(1, 30));
        var lot = plan.Unit("7");
        Assert.Equal(("PS5", "Strata Plan", 2, "Residential", "Top flat"), (plan.Id, plan.Type, lot.Parts.Count, lot.Use, lot.Description));
        Assert.Equal(["11/22", "1/2"], lot.Titles.Concat(lot.ParentTitles));
        Assert.Equal(["Ada Example 1/1"], Owners(lot));
        Assert.Equal(
            [(EncumbranceKind.Mortgage, "Example Bank", "M1"), (EncumbranceKind.Caveat, "Bo Example", null)],
            lot.Encumbrances.Select(stated => (stated.Kind, stated.Party, stated.Description)));
        var corporation = Assert.Single(plan.OwnersCorporations);
        Assert.Equal([new("Lobby", "PS5")], corporation.CommonProperty);
        Assert.Equal([new(new("7", "PS5"), 30, 20)], corporation.Members);
    }

    [Theory]
    [InlineData("RRR='Common Ownership'", "common-property")]
    [InlineData("RRR='Easement'", "easement")]
    [InlineData("RRR='Covenant'", "restriction")]
    [InlineData("RRR='License'", "lease")]
    [InlineData("LegalObjectClass='Air Space'", "lot")]
    public void The_kind_of_right_gives_the_class(string property, string code) =>
        Assert.Equal(code, Read(Space(1, "A") + Set(1, Legal, property)).Unit("A").Class.Code);

    [Fact]
    public void A_state_makes_a_unit_a_parent_or_a_neighbour()
    {
        string[] states = ["Created", "Extinguished", "Affected", "Adjoining"];
        var plan = Read(
            string.Concat(states.Select((state, i) => Space(i + 1, $"{i}/PS1") + Set(i + 1, Legal, $"LegalObjectState='{state}'"))));
        Assert.Single(plan.Units);
        Assert.Equal(
            ["1/PS1", "1/PS1", "2/PS1"],
            plan.Extinguishes.Append(plan.ParentOutlines.Single().Id).Concat(plan.Affects).Select(id => $"{id}"));
    }

    [Theory]
    [InlineData("LegalObjectClass='Castle'", "not a class of unit")]
    [InlineData("LegalObjectState='Proposed'", "not Created")]
    [InlineData("LotEntitlement='some'", "not a number")]
    public void A_value_that_is_not_understood_is_refused(string property, string cause) =>
        Assert.Contains(cause, Reading.Refusal(File(Space(1, "A") + Set(1, Legal, property)), null));

    [Fact]
    public void A_property_unit_is_known_by_its_object_type_or_its_set()
    {
        var plan = Read(Space(1, "Hall") + Space(2, "Bath") + Space(3, "Stair") + Zone(10, "1", "#1,#2", "BuildingPropertyUnit:apartment")
            + Zone(11, "2", "#3") + Set(11, "Pset_BuildingPropertyUnit", "PredefinedType='common area'"));
        Assert.Equal(
            [(UnitClass.Lot, "apartment", 2), (UnitClass.CommonProperty, "common area", 1)],
            plan.Units.Select(unit => (unit.Class, unit.Use, unit.Parts.Count)));
    }
}
