using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>Puts lots on the rolls of owners corporations: as the plan states, and otherwise in the place of their parents.</summary>
internal sealed class PlanRolls(DealingContext context, Family family)
{
    private const int DecimalPlaces = 4;

    private readonly Heirs heirs = new(context, family);
    private readonly Dictionary<(UnitId Lot, long Corporation), RollEntry> stated = [];

    public static async Task DecideAsync(DealingContext context, Plan plan, Family family, PlanParties parties)
    {
        var rolls = new PlanRolls(context, family);
        foreach (var corporation in plan.OwnersCorporations)
        {
            rolls.Read(corporation, parties[corporation.Name]);
        }

        await rolls.RecordAsync();
        await new PlanCommonProperty(context, plan, family, parties).CheckAsync();
    }

    /// <summary>Portions in proportion to the sizes, which sum to exactly the total.</summary>
    private static List<decimal> Divided(decimal total, List<double> sizes)
    {
        var whole = sizes.Sum();
        List<decimal> portions = [];
        var left = total;
        foreach (var size in sizes.SkipLast(1))
        {
            var portion = Math.Min(left, Math.Round(total * (decimal)(size / whole), DecimalPlaces));
            portions.Add(WithoutTrailingZeros(portion));
            left -= portion;
        }

        portions.Add(WithoutTrailingZeros(left));
        return portions;
    }

    private static decimal WithoutTrailingZeros(decimal number) => number / 1.0000000000000000000000000000m;

    private void Read(OwnersCorporation corporation, Party party)
    {
        foreach (var member in corporation.Members)
        {
            var lots = family.Resolve(member.Lot, $"{corporation.Name} has the member").ToList();
            if (lots is [var lot] && lot == member.Lot)
            {
                stated.TryAdd((lot, party.Id), new(lot, party.Id, member.Entitlement, member.Liability));
            }
            else if (lots.Count > 0)
            {
                context.Findings.Add(Rules.LeftOut.Warning(
                    $"The plan extinguishes {member.Lot}, so the figures that it gives it in {corporation.Name} are left out.",
                    member.Lot));
            }
        }

        if (party.Id < 0 && corporation.Members.All(member => member.Entitlement == 0))
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"No lot has an entitlement in {corporation.Name}. Settle its roll with {Mention.Dealing("incorporate")}."));
        }
    }

    private async Task RecordAsync()
    {
        var parents = family.Parents.Registered.Select(parent => parent.Id).ToHashSet();
        var registered = await context.Session.RollAsync([.. parents, .. stated.Keys.Select(place => place.Lot)], []);
        context.Changes.EndedRoll.AddRange(registered.Where(entry => stated.ContainsKey((entry.Lot, entry.Corporation))));
        context.Changes.Roll.AddRange(stated.Values);

        var ofParents = registered.FindAll(entry => parents.Contains(entry.Lot));
        await context.Parties.LoadAsync(ofParents.Select(entry => $"#{entry.Corporation}"));
        context.Changes.Roll.AddRange(ofParents.SelectMany(Inherited).GroupBy(
            entry => (entry.Lot, entry.Corporation),
            (place, all) => new RollEntry(
                place.Lot, place.Corporation, all.Sum(entry => entry.Entitlement), all.Sum(entry => entry.Liability))));
    }

    /// <summary>The entries for those of a member's heirs to which the plan gives no figures.</summary>
    private List<RollEntry> Inherited(RollEntry parent)
    {
        var corporation = context.Parties.Find($"#{parent.Corporation}")!.Name;
        var lots = heirs.Of(parent.Lot);
        if (lots.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"{parent.Lot} leaves the roll of {corporation} with entitlement {parent.Entitlement} and liability {parent.Liability}, "
                + "as no lot takes its place.",
                parent.Lot));
            return [];
        }

        var settled = lots.Select(lot => stated.GetValueOrDefault((lot, parent.Corporation))).OfType<RollEntry>().ToList();
        List<UnitId> unsettled = [.. lots.Except(settled.Select(entry => entry.Lot))];
        if (unsettled.Count == 0)
        {
            return [];
        }

        if (family.ChildrenOf[parent.Lot].Count() == 1)
        {
            return [parent with { Lot = unsettled[0] }];
        }

        var sizes = heirs.Overlaps(parent.Lot, unsettled);
        var entitlements = Divided(Math.Max(0, parent.Entitlement - settled.Sum(entry => entry.Entitlement)), sizes);
        var liabilities = Divided(Math.Max(0, parent.Liability - settled.Sum(entry => entry.Liability)), sizes);
        List<RollEntry> entries =
            [.. unsettled.Select((lot, i) => new RollEntry(lot, parent.Corporation, entitlements[i], liabilities[i]))];
        var figures = Prose.List(entries.Select(entry => $"{entry.Lot}={entry.Entitlement},{entry.Liability}"));
        context.Findings.Add(Rules.Ownership.Warning(
            $"{parent.Lot} leaves the roll of {corporation}, and the plan does not settle who has its entitlement and liability. "
            + $"What is left of them passes by size, as {figures}. Lodge other figures with {Mention.Dealing("incorporate")}.",
            [parent.Lot, .. unsettled]));
        return entries;
    }
}
