using Registry.Data;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>What can be said of a plan's rights without a register.</summary>
internal static class StatedRights
{
    public static IEnumerable<Finding> Faults(Plan plan) =>
        plan.Units.Where(unit => unit.Owners.Count + unit.Encumbrances.Count > 0).SelectMany(unit => Faults(plan.IdOf(unit), unit));

    /// <summary>The units that a plan mentions but does not create, with all of its parents.</summary>
    public static UnitId[] OtherUnits(Plan plan)
    {
        var mentioned = plan.Units
            .SelectMany(unit => unit.Benefits.Concat(unit.Burdens).Concat(unit.Encumbrances.SelectMany(stated => stated.Benefits)))
            .Concat(plan.Units.SelectMany(unit => unit.AccessoryTo))
            .Concat(plan.OwnersCorporations.SelectMany(Corporations.UnitsOf)).Concat(plan.Affects).ToList();
        return [.. plan.Extinguishes.Union(mentioned.Count == 0 ? [] : mentioned.Except(plan.Units.Select(plan.IdOf)))];
    }

    public static IEnumerable<string?> Parties(Plan plan) =>
    [
        .. plan.Units.Concat(plan.ParentOutlines.Select(parent => parent.Unit))
            .SelectMany(unit => unit.Owners.Select(owner => owner.Party).Concat(unit.Encumbrances.SelectMany(Encumbrances.HolderNames))),
        .. plan.OwnersCorporations.Select(corporation => corporation.Name),
        .. plan.Parties.SelectMany(party => party.Members.Select(member => member.Party).Append(party.RealName ?? party.Name)),
        .. plan.Parties.Select(party => PartyResolver.ReferenceTo(party.ExternalId)),
    ];

    public static IEnumerable<Finding> Faults(UnitId id, PlanUnit unit) => unit.Encumbrances
        .Select(stated => Encumbrances.Contradiction(stated) is { } fault
            ? Rules.Encumbrance.Error($"The {stated.Kind.Code()} on {id} {fault}.", id)
            : null)
        .Prepend(Holding.Fault(id, [.. unit.Owners.Select(owner => owner.Share)]))
        .OfType<Finding>();
}
