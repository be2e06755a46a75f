using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// An accessory lot always has the owners of its principal lot. After any dealing has decided, the accessories of a lot that changes
/// hands go with it, and whatever else would part the two is refused. A link's unit is the accessory, and its related unit the principal.
/// </summary>
internal sealed class AccessoryRule(DealingContext context)
{
    private readonly List<Relation> made = context.Changes.Relations.FindAll(relation => relation.Type == RelationType.AccessoryTo);

    /// <summary>Gives a sentence for the dealing's summary, with a space before it, or nothing if no accessory was taken along.</summary>
    public async Task<string> ApplyAsync()
    {
        var links = await LinksAsync();
        if (links.Count == 0)
        {
            return "";
        }

        var registered = Ends(links).Where(IsRegistered).ToList();
        var stored = await context.KnownUnitsAsync(registered);
        await context.Rights.LoadAsync(registered);
        CheckNewLinks(links, unit => IsRegistered(unit) ? stored[unit].Class : context.Space[unit].Class);
        var taken = TakeAlong(links);
        foreach (var link in links)
        {
            CheckOwners(link);
            WarnOfLoneMortgages(link.Unit, link.Related);
            WarnOfLoneMortgages(link.Related, link.Unit);
        }

        return taken.Count == 0 ? "" : $" With it goes the accessory {Prose.List(taken)}.";
    }

    private static IEnumerable<UnitId> Ends(IEnumerable<Relation> links) =>
        links.SelectMany(link => new[] { link.Unit, link.Related }).Distinct();

    private bool IsRegistered(UnitId unit) => !context.Space.Begun.Contains(unit);

    private bool HasChangedHands(UnitId unit) => !Holding.In(context.Rights.Before(unit)).IsSameAs(context.Rights.OwnersOf(unit));

    /// <summary>The links, as they will be, of the units that the dealing changes, and every other link of those accessories.</summary>
    private async Task<List<Relation>> LinksAsync()
    {
        var direct = await context.Session.AccessoryLinksAsync([.. context.Rights.Changed.Concat(Ends(made)).Where(IsRegistered)]);
        var ofAccessories = await context.Session.AccessoryLinksAsync([.. direct.Select(link => link.Unit)]);
        var lasting = direct.Union(ofAccessories).Except(context.Changes.EndedRelations)
            .Where(link => !context.Space.Ended.Contains(link.Unit) && !context.Space.Ended.Contains(link.Related));
        return [.. lasting.Union(made)];
    }

    private void CheckNewLinks(List<Relation> links, Func<UnitId, UnitClass> classOf)
    {
        context.Findings.AddRange(Ends(made).Where(unit => classOf(unit) != UnitClass.Lot).Select(unit =>
            Rules.Ownership.Error($"{unit} is of class {classOf(unit)}, and only a lot can be an accessory or have one.", unit)));
        context.Findings.AddRange(links.Select(link => link.Unit).Intersect(links.Select(link => link.Related)).Select(unit =>
            Rules.Ownership.Error($"{unit} cannot both be an accessory and have one. End a link with {Mention.Dealing("detach")}.", unit)));
    }

    /// <summary>A correction restores exactly what was, so it takes nothing along.</summary>
    private List<UnitId> TakeAlong(List<Relation> links)
    {
        List<UnitId> taken = [];
        foreach (var link in links.Except(made))
        {
            if (context.Changes.Undoes is null && HasChangedHands(link.Related) && !HasChangedHands(link.Unit))
            {
                context.Rights.SetOwners(link.Unit, context.Rights.OwnersOf(link.Related));
                context.Findings.Add(Rules.Ownership.Note($"{link.Unit} goes with {link.Related}, as its accessory.", link.Unit));
                taken.Add(link.Unit);
            }
        }

        return taken;
    }

    private void CheckOwners(Relation link)
    {
        var owners = context.Rights.OwnersOf(link.Unit);
        var principalOwners = context.Rights.OwnersOf(link.Related);
        if (!owners.IsSameAs(principalOwners))
        {
            context.Findings.Add(Rules.Ownership.Error(
                $"As an accessory to {link.Related}, {link.Unit} must have the same owners, but they would be {owners} "
                + $"and not {principalOwners}. A transfer of a lot takes its accessories along, "
                + $"and {Mention.Dealing("detach")} ends a link.",
                link.Unit, link.Related));
        }
    }

    private void WarnOfLoneMortgages(UnitId unit, UnitId other)
    {
        var newMortgages = context.Rights[unit].Where(interest => interest.Type == InterestType.Mortgage && interest.Id < 0);
        if (IsRegistered(unit) && newMortgages.Any(mortgage => context.Rights[other].All(interest => interest.Id != mortgage.Id)))
        {
            context.Findings.Add(Rules.Encumbrance.Warning(
                $"The new mortgage of {unit} does not cover {other}, though neither can be sold without the other.", unit, other));
        }
    }
}
