using Registry.Ifc.Step;
using Registry.Ifc.Writing;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Ifc.Samples;

/// <summary>The sample tower's lots, with their made-up owners and lenders.</summary>
internal sealed class TowerLots(string planId)
{
    private const string Retailer = "Example Retail";
    private const string Bank = "Example Bank";

    private static readonly string[] People =
        ["Ada Example", "Bo Example", "Chloé Example", "Dev Example", "Emi Example", "Farid Example", "Gus Example"];

    private readonly List<(PlanUnit Unit, Ref[] Spaces)> lots = [];
    private readonly List<Ref> common = [];
    private readonly Queue<Ref> carSpaces = [];

    public void Common(Ref space) => common.Add(space);

    public void CarSpace(Ref space) => carSpaces.Enqueue(space);

    public void Shop(string name, Ref space) =>
        lots.Add((new(name, UnitClass.Lot, []) { Use = "Commercial", Owners = [new(Retailer, Share.Whole)] }, [space]));

    /// <summary>Each has a car space while they last. Every third has two owners, and every fourth a mortgage.</summary>
    public void Apartment(string name, params Ref[] rooms)
    {
        var turn = lots.Count;
        var owner = People[lots.Count % People.Length];
        var partner = People[(lots.Count + 1) % People.Length];
        var unit = new PlanUnit(name, UnitClass.Lot, [])
        {
            Use = "Residential",
            Owners = turn % 3 == 0 ? [new(owner, new(2, 3)), new(partner, new(1, 3))] : [new(owner, Share.Whole)],
            Encumbrances = turn % 4 == 0 ? [new(EncumbranceKind.Mortgage, Bank)] : [],
        };
        lots.Add((unit, carSpaces.TryDequeue(out var bay) ? [.. rooms, bay] : rooms));
    }

    public void Write(IfcDocument document)
    {
        var members = lots.Select(lot => new Membership(new(lot.Unit.Name, planId), 10 * lot.Spaces.Length, 10));
        var law = new LawWriter(document, new(planId, PlanFormat.Ifc, [])
        {
            Type = "subdivision",
            OwnersCorporations = [new($"Owners Corporation {planId}", [new("CM1", planId)], [.. members])],
            Parties =
            [
                .. People.Select(person => new StatedParty(person) { Type = PartyType.Person }),
                new(Retailer) { Type = PartyType.Organisation },
                new(Bank) { Type = PartyType.Organisation, Role = "bank" },
            ],
        });
        lots.ForEach(lot => law.Unit(lot.Unit, lot.Spaces));
        law.Unit(new("CM1", UnitClass.CommonProperty, []) { IsRemainder = true }, [.. common, .. carSpaces]);
        law.End();
    }
}
