using System.Globalization;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Ends a corporation's roll. All that it owns passes to the owners of its lots, by entitlement.</summary>
[Request("dissolve", Topic.Ownership, "Dissolve", "End an owners corporation, and pass what it owns to the owners of its lots.",
    Route = "dissolutions", Examples = ["dissolve \"Owners Corporation PS2\""])]
internal sealed record DissolutionRequest : SimpleRequest
{
    [Argument("corporation", "Corporation", "The corporation's name or id.", Kind = ValueKind.Party)]
    public required string Corporation { get; init; }

    protected override string DealingType => "dissolution";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Corporation);
        var party = context.Parties.Require(Corporation);
        await context.Parties.LockAsync(party);
        var roll = await context.Session.RollAsync([], [party.Id]);
        if (roll.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Error($"{party.Name} has no roll of lots, so there is nothing to dissolve."));
            return "";
        }

        var held = await context.Session.UnitsHeldByAsync(party.Id);
        List<UnitId> units = [.. held.Union(roll.Select(entry => entry.Lot))];
        await context.FindAsync(units);
        await context.Rights.LoadAsync(units);
        context.Changes.EndedRoll.AddRange(roll);
        WarnOfOtherInterests(context, party, held);

        var owned = held.FindAll(unit => context.Rights.OwnersOf(unit).ShareOf(party) > Share.None);
        if (owned.Count == 0)
        {
            return $"Dissolution of {party.Name}.";
        }

        if (Beneficiaries(context, party, roll) is not { } takers)
        {
            return "";
        }

        foreach (var unit in owned)
        {
            var owners = context.Rights.OwnersOf(unit);
            var share = owners.ShareOf(party);
            var passed = takers.Shares.Select(taker => (taker.Party, taker.Share * share));
            context.Rights.SetOwners(unit, new([.. owners.Shares.Where(owner => owner.Party != party), .. passed]));
        }

        return $"Dissolution of {party.Name}. Transfer of its share of {Prose.List(owned)} to {takers}.";
    }

    /// <summary>What the corporation itself owns of a lot counts for nobody. Null, with an error, where the takers are in doubt.</summary>
    private static Holding? Beneficiaries(DealingContext context, Party corporation, List<RollEntry> roll)
    {
        var entitled = roll.FindAll(entry => entry.Entitlement > 0);
        if (entitled.Select(entry => entry.Lot).Where(lot => context.Rights.OwnersOf(lot).IsEmpty).ToList() is [_, ..] unowned)
        {
            context.Findings.Add(Rules.Ownership.Error(
                $"No owner is recorded for {Prose.List(unowned)}, so nobody could take that share of what {corporation.Name} owns.",
                unowned));
            return null;
        }

        List<(Party Party, Share Weight)> stakes =
        [
            .. from entry in entitled
               let entitlement = Share.TryParse(entry.Entitlement.ToString(CultureInfo.InvariantCulture))!
               from owner in context.Rights.OwnersOf(entry.Lot).Shares
               where owner.Party != corporation
               select (owner.Party, owner.Share * entitlement),
        ];
        if (stakes.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Error(
                $"No other owner has an entitlement in {corporation.Name}. Settle its roll with {Mention.Dealing("incorporate")}."));
            return null;
        }

        var total = Share.Sum(stakes.Select(stake => stake.Weight));
        return new(stakes.Select(stake => (stake.Party, stake.Weight.DividedBy(total))));
    }

    private static void WarnOfOtherInterests(DealingContext context, Party corporation, List<UnitId> held) =>
        context.Findings.AddRange(held.SelectMany(unit => context.Rights[unit])
            .Where(interest => interest.Type != InterestType.Ownership && interest.Party == corporation)
            .DistinctBy(interest => (interest.Unit, interest.Id))
            .Select(interest => Rules.Encumbrance.Warning(
                $"{interest.Label} on {interest.Unit} stays in the name of the dissolved corporation: assign it, or end it.",
                interest.Unit)));
}
