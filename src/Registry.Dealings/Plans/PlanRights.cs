using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Gives each new unit its owners and encumbrances: those that follow its space, and those that the plan states.</summary>
internal sealed class PlanRights(DealingContext context, Family family, PlanParties parties, List<Relation> statedRelations)
{
    /// <summary>What plans said in words of the sources, such as that an easement benefits them, by the unit concerned.</summary>
    private readonly ILookup<UnitId, Relation> relationsTo = statedRelations.ToLookup(relation => relation.Related);
    private readonly List<Interest> statedBenefits = [];

    /// <summary>Gives the transfers that the plan makes, each in words.</summary>
    public static async Task<List<string>> DecideAsync(DealingContext context, Plan plan, Family family, string? defaultOwner)
    {
        var parties = await PlanParties.LoadAsync(context, plan, defaultOwner);
        var relations = await context.Session.RelationsAsync(family.RegisteredSources);
        var rights = new PlanRights(context, family, parties, relations.FindAll(relation => relation.Area is null));
        await rights.LoadAsync();
        var owners = new PlanOwners(context, family, parties, defaultOwner);
        owners.Vest(plan);

        List<UnitId> unowned = [];
        foreach (var child in family.HasStrata ? family.Children.OrderBy(child => child.Stated.Level) : family.Children.AsEnumerable())
        {
            context.Rights.Assume(child.Id, []);
            if (owners.Of(child) is not { } holding)
            {
                continue;
            }

            rights.Give(child, holding);
            if (holding.IsEmpty && child.Stated.Class.IsPrimary)
            {
                unowned.Add(child.Id);
            }
        }

        if (unowned.Count > 0)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"No owner is recorded for {Prose.List(unowned)}. "
                + $"Use {Mention.Dealing("import-owners")}, or {Mention.Option("owner")} when registering a file.",
                unowned));
        }

        await rights.AddBenefitsAsync();
        await PlanRolls.DecideAsync(context, plan, family, parties);
        return owners.Transfers;
    }

    /// <summary>A road, a reserve or common property vests free of mortgages and leases. One that is only redrawn does not.</summary>
    public static bool Vests(UnitClass child, UnitClass source) => child.IsPrimary && child != UnitClass.Lot && child != source;

    private async Task LoadAsync()
    {
        await context.Rights.LoadAsync(family.RegisteredSources);
        await context.Space.LoadPortionsAsync(statedRelations.Where(each => !each.Portions.IsWhole).Select(each => each.Related));
        await context.Space.LoadShapesWithPortionsAsync(family.RegisteredSources);
        foreach (var parent in family.Parents.Registered.Where(parent => !parent.Class.IsPrimary && !family.ChildrenOf.Contains(parent.Id)))
        {
            context.Findings.AddRange(Encumbrances.InTheWayOfEnding(context, context.Rights[parent.Id]));
        }

        foreach (var parent in family.Parents.Drawn)
        {
            var owners = parties.HoldingOf(parent.Stated).Shares.Select(held => context.Rights.NewOwnership(parent.Id, held));
            context.Rights.Assume(parent.Id, [.. owners, .. Stated(parent, inherited: [])]);
            context.Findings.AddRange(StatedRights.Faults(parent.Id, parent.Stated));
        }
    }

    private void Give(CheckedUnit child, Holding owners)
    {
        UnitId[] sources = [.. family.SourcesOf[child.Id]];
        var inherited = sources.Any(HasSomethingToPass) ? Inherited(child, sources, owners) : [];
        var ownership = owners.Shares.Select(held => context.Rights.NewOwnership(child.Id, held));
        context.Rights.Replace(child.Id, [.. ownership, .. inherited, .. Stated(child, inherited)]);
        context.Space.Begun.Add(child.Id);
        context.Space.Handovers.AddRange(sources.Select(source => (source, child.Id)));
    }

    private bool HasSomethingToPass(UnitId source) =>
        relationsTo.Contains(source) || context.Rights[source].Any(interest => interest.Type != InterestType.Ownership);

    /// <summary>Also passes on what plans said in words, and divides the child into portions if anything covers only part of it.</summary>
    private List<Interest> Inherited(CheckedUnit child, UnitId[] sources, Holding owners)
    {
        var inheritance = new Inheritance(context.Space, child.Id, sources);
        List<Interest> passed =
        [
            .. from source in sources
               let movement = new ShareMovement(context.Rights.OwnersOf(source), owners)
               from interest in context.Rights[source]
               where Passes(interest, child.Stated.Class, context.Space[source].Class)
               let portions = inheritance.Covering(source, interest.Portions)
               where portions is not null
               from moved in movement.Of(interest)
               select moved with { Unit = child.Id, Portions = portions.Value },
        ];
        var interests = InterestRows.Compacted(Ranks.Renumbered(passed), inheritance.PieceCount);
        List<Relation> relations =
        [
            .. from relation in sources.SelectMany(source => relationsTo[source])
               let portions = inheritance.Covering(relation.Related, relation.Portions)
               where portions is not null
               from unit in family.Successors(relation.Unit)
               group portions.Value by new Relation(unit, relation.Type, child.Id) into alike
               select alike.Key with { Portions = PortionSet.Union(alike, inheritance.PieceCount) },
        ];
        family.InheritedRelations.AddRange(relations);
        if (interests.Exists(interest => !interest.Portions.IsWhole) || relations.Exists(relation => !relation.Portions.IsWhole))
        {
            context.Space.SetPortions(child.Id, inheritance.Portions(context.Setting.Srid));
            context.Changes.Portions.AddRange(context.Space.PortionsOf(child.Id));
        }

        return interests;
    }

    private static bool Passes(Interest interest, UnitClass child, UnitClass source) => interest.Type switch
    {
        InterestType.Ownership => false,
        InterestType.Mortgage or InterestType.Lease or InterestType.LifeEstate => !Vests(child, source),
        _ => true,
    };

    /// <summary>The rows for what a unit states, but for what only repeats something that it inherits.</summary>
    private List<Interest> Stated(CheckedUnit unit, List<Interest> inherited)
    {
        List<Interest> laid = [];
        foreach (var stated in unit.Stated.Encumbrances.OrderBy(stated => stated.Rank ?? int.MaxValue))
        {
            var holders = Encumbrances.HoldersOf(stated, name => parties[name]);
            if (inherited.Find(interest => Restates(stated, holders[0].Party, interest)) is { } original)
            {
                NoteIfNarrower(original);
                continue;
            }

            var row = Encumbrances.NewRow(context, unit.Id, stated);
            row = row.Type == InterestType.Mortgage ? Ranked(row, holders[0].Party, stated.Rank, [.. inherited, .. laid]) : row;
            laid.AddRange(holders.Select(holder => row with { Party = holder.Party, Share = holder.Share }));
            statedBenefits.AddRange(stated.Benefits.SelectMany(id => family.Resolve(id, $"a burden on {unit.Id} benefits"))
                .Distinct().Select(id => Encumbrances.BenefitOf(row, id)));
        }

        return laid;
    }

    /// <summary>A plan often notes an encumbrance without all of its terms. One that contradicts a term is another encumbrance.</summary>
    private static bool Restates(StatedEncumbrance stated, Party? party, Interest interest) =>
        interest.Type == stated.Kind.AsInterest() && interest.Party == party && stated.Benefits.Count == 0
        && (stated.Amount ?? interest.Amount) == interest.Amount
        && (stated.From ?? interest.From) == interest.From
        && (stated.Until ?? interest.Until) == interest.Until
        && (interest.Type == InterestType.Mortgage || (stated.Description ?? interest.Description) == interest.Description);

    private void NoteIfNarrower(Interest original)
    {
        if (!original.Portions.IsWhole || original.Covered is not null)
        {
            context.Findings.Add(Rules.Encumbrance.Warning(
                $"The plan notes {original.Label} on {original.Unit}. It stays on the part or the share that it covered.", original.Unit));
        }
    }

    /// <summary>A plan cannot put a mortgage before or beside another.</summary>
    private Interest Ranked(Interest mortgage, Party? lender, int? statedRank, List<Interest> others)
    {
        var last = Ranks.Last(mortgage, others);
        if (statedRank < last)
        {
            context.Findings.Add(Rules.Encumbrance.Warning(
                $"On {mortgage.Unit} the mortgage to {lender?.Name} moves from rank {statedRank}, now taken, to {last}.", mortgage.Unit));
        }

        return mortgage with { Rank = Math.Max(statedRank ?? last, last) };
    }

    /// <summary>This comes last, since a benefit may go to a unit that is later in the plan.</summary>
    private async Task AddBenefitsAsync()
    {
        await context.Rights.LoadAsync(statedBenefits.Select(benefit => benefit.Unit));
        statedBenefits.ForEach(context.Rights.Add);
    }
}
