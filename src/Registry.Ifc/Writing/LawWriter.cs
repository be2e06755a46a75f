using System.Numerics;
using Registry.Ifc.Law;
using Registry.Ifc.Step;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;
using static Registry.Ifc.Writing.IfcDocument;

namespace Registry.Ifc.Writing;

/// <summary>Writes units, parties and interests as the zones, actors and property sets that <see cref="LegalReader"/> reads.</summary>
internal sealed class LawWriter(IfcDocument document, Plan plan)
{
    private readonly Dictionary<string, Ref> actors = [];
    private readonly Dictionary<UnitId, Ref> zones = [];
    private readonly ILookup<string, StatedParty> parties = plan.Parties.ToLookup(party => party.Name);
    private readonly ILookup<UnitId, (string Corporation, Membership? Member)> rolls = plan.OwnersCorporations
        .SelectMany(body => body.Members.Select(member => (Id: member.Lot, body.Name, Member: (Membership?)member))
            .Concat(body.CommonProperty.Select(id => (Id: id, body.Name, Member: (Membership?)null))))
        .ToLookup(entry => entry.Id, entry => (entry.Name, entry.Member));

    /// <summary>One administrative unit, made of spaces that are already written.</summary>
    public void Unit(PlanUnit unit, IReadOnlyList<Ref> spaces)
    {
        var id = plan.IdOf(unit);
        var zone = zones[id] = document.Zone(unit.Name, "LA_BAUnit", spaces, unit.Description);
        var type = unit.Class.IsPrimary ? "basicPropertyUnit" : unit.Class == UnitClass.Lease ? "leasedUnit" : "rightOfUseUnit";
        document.Describe(zone, LegalSets.BAUnit, ("Name", unit.Name), ("Type", new StepLiteral(type)), ("uID", Identifier($"{id}")));
        document.Describe(
            zone, LegalSets.Unit, ("Class", unit.Class.Code), ("Level", unit.Level == Level.Stratum ? "stratum" : "base"),
            ("Remainder", unit.IsRemainder ? true : null), ("Address", unit.Address), ("Titles", unit.Titles.ToArray()),
            ("ParentTitles", unit.ParentTitles.ToArray()), ("Benefits", Ids(unit.Benefits)), ("Burdens", Ids(unit.Burdens)),
            ("AccessoryTo", Ids(unit.AccessoryTo)));
        foreach (var (index, (corporation, member)) in rolls[id].DefaultIfEmpty().Index())
        {
            document.Describe(
                zone, LegalSets.LegalObject + (index == 0 ? "" : $"{index + 1}"), ("LandUse", unit.Use), ("OwnersCorporation", corporation),
                ("LotEntitlement", Text(member?.Entitlement)), ("LotLiability", Text(member?.Liability)));
        }

        foreach (var owner in unit.Owners)
        {
            var right = Interest(zone, $"{unit.Name} held by {owner.Party}", owner.Party, "LA_Right");
            var share = Math.Exp(BigInteger.Log(owner.Share.Numerator) - BigInteger.Log(owner.Share.Denominator));
            document.Describe(right, LegalSets.Right, ("Type", new StepLiteral(unit.Class.IsPrimary ? "ownership" : unit.Class.Code)));
            document.Describe(right, LegalSets.Rrr, ("Share", share), ("shareCheck", true));
            document.Describe(right, LegalSets.Interest, ("Share", $"{owner.Share}"));
        }

        foreach (var encumbrance in unit.Encumbrances)
        {
            Encumbrance(zone, unit, encumbrance);
        }
    }

    /// <summary>What the plan says about itself and about several units at once. It follows the last unit.</summary>
    public void End()
    {
        document.Describe(
            document.Project, LegalSets.Plan, ("Id", plan.Id), ("Type", plan.Type), ("Surveyor", plan.Surveyor),
            ("Extinguishes", Ids(plan.Extinguishes)), ("Affects", Ids(plan.Affects)));
        foreach (var source in plan.Documents)
        {
            var reference = document.Step.Add("IFCDOCUMENTREFERENCE", source.Location, null, source.Name, source.Description, null);
            document.Rooted("IFCRELASSOCIATESDOCUMENT", null, null, Zones(source.Units).DefaultIfEmpty(document.Project), reference);
        }

        foreach (var group in plan.Groups.Where(group => Zones(group.Units).Any()))
        {
            document.Zone(group.Name, "LA_SpatialUnitGroup", [.. Zones(group.Units)]);
        }
    }

    private void Encumbrance(Ref zone, PlanUnit unit, StatedEncumbrance stated)
    {
        var kind = $"{stated.Kind}".ToLowerInvariant();
        var set = stated.Kind switch
        {
            EncumbranceKind.Lease or EncumbranceKind.LifeEstate => LegalSets.Right,
            EncumbranceKind.Responsibility => LegalSets.Responsibility,
            _ => LegalSets.Restriction,
        };
        var interest = Interest(zone, $"{kind} of {unit.Name}", stated.Party, set["Pset_".Length..]);
        foreach (var holder in stated.CoHolders)
        {
            Assign(interest, holder.Party);
        }

        var term = stated.From is null && stated.Until is null ? null : $"{Day(stated.From)}/{Day(stated.Until)}";
        document.Describe(
            interest,
            set,
            ("Type", new StepLiteral(kind)),
            ("partyRequired", set == LegalSets.Restriction ? stated.Party is not null : null));
        document.Describe(
            interest, LegalSets.Rrr, ("Description", Text(stated.Description)), ("shareCheck", false), ("timeSpec", Text(term)));
        document.Describe(
            interest, LegalSets.Interest,
            ("Encumbers", true), ("Rank", stated.Rank), ("Amount", Text(stated.Amount)), ("Benefits", Ids(stated.Benefits)),
            ("CoHolderShares", stated.CoHolders.Select(holder => holder.Share?.ToString()).OfType<string>().ToArray()),
            ("Extent", Text(stated.Extent)));
    }

    private Ref Interest(Ref unit, string name, string? party, string objectType)
    {
        var interest = document.Zone(name.Length > 255 ? objectType : name, objectType, [unit]);
        if (party is not null)
        {
            Assign(interest, party);
        }

        return interest;
    }

    private void Assign(Ref interest, string party) =>
        document.Rooted("IFCRELASSIGNSTOACTOR", null, null, List(interest), null, Actor(party), null);

    private Ref Actor(string name)
    {
        if (actors.TryGetValue(name, out var known))
        {
            return known;
        }

        var party = parties[name].FirstOrDefault() ?? new(name);
        var roles = party.Role is null ? null : List(document.Step.Add("IFCACTORROLE", new StepLiteral(".USERDEFINED."), party.Role, null));
        var who = party.Type == PartyType.Person
            ? document.Step.Add("IFCPERSON", null, name, null, null, null, null, roles, null)
            : document.Step.Add("IFCORGANIZATION", null, name, null, roles, null);
        var actor = actors[name] = document.Rooted("IFCACTOR", name, null, "LA_Party", who);
        var type = party switch
        {
            { Members.Count: > 0 } => "group",
            { Type: PartyType.Person } => "naturalPerson",
            { Type: PartyType.Organisation } => "nonNaturalPerson",
            _ => "unknown",
        };
        document.Describe(
            actor, LegalSets.Party, ("Name", name), ("Type", new StepLiteral(type)), ("extPID", Identifier(party.ExternalId)),
            ("pID", Identifier(party.StatedId)));
        if (party.Members.Count > 0)
        {
            var group = document.Grouping(
                document.Rooted("IFCGROUP", name, null, "LA_GroupParty"), [.. party.Members.Select(member => Actor(member.Party))]);
            document.Describe(
                group,
                LegalSets.GroupParty,
                ("groupID", Identifier(name)),
                ("Type", party.GroupType is { } kind ? new StepLiteral(kind) : null));
            foreach (var member in party.Members.Where(member => member.Share is not null))
            {
                document.Describe(Actor(member.Party), $"{LegalSets.Member}{group.Id}", ("Group", name), ("Share", $"{member.Share}"));
            }
        }

        return actor;
    }

    private IEnumerable<Ref> Zones(IEnumerable<UnitId> units) => units.Where(zones.ContainsKey).Select(unit => zones[unit]);

    private static string[] Ids(IEnumerable<UnitId> units) => [.. units.Select(unit => $"{unit}")];

    private static string Day(DateOnly? day) => day is null ? ".." : $"{day:yyyy-MM-dd}";

    private static Typed? Identifier(string? id) => id is null ? null : new("IFCIDENTIFIER", id);

    private static Typed? Text(object? value) => value is null ? null : new("IFCTEXT", $"{value}");
}
