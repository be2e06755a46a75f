using Registry.Data;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Lays an encumbrance on the whole of a unit, or of several. Each kind has its own fields, and they all end here.</summary>
internal abstract record EncumberingRequest : UnitRequest
{
    public abstract StatedEncumbrance Stated { get; }

    protected override string DealingType => Stated.Kind.Code();

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [.. Burdened, .. Stated.Benefits];

    protected virtual IReadOnlyList<UnitId> Burdened => [Unit];

    /// <summary>The owner whose share alone it covers, if any.</summary>
    protected virtual string? CoveredOwner => null;

    /// <summary>The id of the lease that it mortgages or sublets, if any.</summary>
    protected virtual long? TargetLease => null;

    public override void Validate()
    {
        if ((Omission(Stated) ?? Encumbrances.Contradiction(Stated)) is { } fault)
        {
            throw new InputException($"The {Stated.Kind.Code()} {fault}.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        var stated = Stated with { Description = UserText.OrNull(Stated.Description) };
        await context.Parties.LoadAsync([.. Encumbrances.HolderNames(stated), CoveredOwner]);
        var holders = Encumbrances.HoldersOf(stated, name => context.Parties.Get(name));
        var units = (await context.RequireAsync(UnitsToLock)).ConvertAll(unit => unit.Id);
        if (context.IsRefused)
        {
            return "";
        }

        await context.Rights.LoadAsync(units);
        var burdened = units.FindAll(Burdened.Contains);
        var benefited = units.FindAll(stated.Benefits.Contains);
        var laid = Encumbrances.NewRow(context, burdened[0], stated);
        foreach (var unit in burdened)
        {
            if (await RowOnAsync(context, laid with { Unit = unit }) is { } row)
            {
                holders.ForEach(holder => context.Rights.Add(row with { Party = holder.Party, Share = holder.Share }));
            }
        }

        benefited.ForEach(unit => context.Rights.Add(Encumbrances.BenefitOf(laid, unit)));
        if (context.Rights.HasExpired(laid))
        {
            context.Findings.Add(
                Rules.Encumbrance.Warning($"The term ended on {laid.Until:O}, so it is recorded but is not current.", burdened));
        }

        var names = holders.Select(holder => holder.Party?.Name).OfType<string>().Concat(benefited.Select(unit => $"{unit}"));
        var relation = laid.Type switch { InterestType.Caveat => "by", InterestType.Responsibility => "of", _ => "in favour of" };
        var subject = (CoveredOwner, TargetLease) switch
        {
            ({ } owner, _) => $"the share of {context.Parties.Find(owner)?.Name} in ",
            (_, { } lease) => $"lease {lease} of ",
            _ => "",
        };
        return $"{stated.Kind} on {subject}{Prose.List(burdened)} {relation} {Prose.List(names)}.";
    }

    /// <summary>The encumbrance as it lies on one unit. Null if it is refused there.</summary>
    private async Task<Interest?> RowOnAsync(DealingContext context, Interest laid)
    {
        var row = (CoveredOwner, TargetLease) switch
        {
            ({ } owner, _) => await Mortgages.OfShareAsync(context, laid, owner),
            (_, { } lease) => Leases.Under(context, laid, lease),
            _ => laid,
        };
        if (row is { Type: InterestType.Lease })
        {
            await Leases.WarnOfRivalsAsync(context, row);
        }

        return row is { Type: InterestType.Mortgage } ? Mortgages.Ranked(context, row, Stated.Rank) : row;
    }

    /// <summary>What the request lacks, as a predicate, or null.</summary>
    private string? Omission(StatedEncumbrance stated)
    {
        var isServitude = stated.Kind is EncumbranceKind.Easement or EncumbranceKind.Covenant;
        return stated switch
        {
            { Kind: EncumbranceKind.LifeEstate } => "has a dealing of its own",
            _ when isServitude && stated.Benefits.Contains(Unit) => "cannot benefit the unit that it burdens",
            { Party: null, Benefits.Count: 0 } when isServitude => "needs a party or a unit to benefit",
            { Party: null } when !isServitude => "needs a party",
            { Kind: EncumbranceKind.Lease } and ({ From: null } or { Until: null }) => "needs the first and the last day of its term",
            _ when CoveredOwner is not null && TargetLease is not null => "is of an owner's share or of a lease, not of both",
            _ => null,
        };
    }
}
