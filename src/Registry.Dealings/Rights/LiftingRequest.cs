using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>What becomes of the subleases of a lease that is released.</summary>
internal enum SubleaseFate
{
    /// <summary>They end with it.</summary>
    End,

    /// <summary>They take its place, and are held from its landlord.</summary>
    Keep,
}

/// <summary>
/// Lifts an encumbrance from one unit; it stays on any others that it covers. Or, given the id of an easement, a lease or a restriction
/// that a plan drew, extinguishes that.
/// </summary>
internal abstract record LiftingRequest : UnitRequest
{
    [Option("id", "Encumbrance", EncumbranceChoice.IdHelp)]
    public long? Encumbrance { get; init; }

    public abstract (EncumbranceKind Kind, string? Party) Wanted { get; }

    protected override string DealingType => Noun.ToLowerInvariant();

    protected virtual SubleaseFate? FateOfSubleases => null;

    private string Noun =>
        Wanted.Kind switch { EncumbranceKind.Mortgage => "Discharge", EncumbranceKind.Caveat => "Withdrawal", _ => "Release" };

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var unit, Class: var unitClass }])
        {
            return "";
        }

        await context.Rights.LoadAsync(unit);
        var choice = new EncumbranceChoice(Wanted.Kind, Wanted.Party, Encumbrance);
        if (unitClass == Encumbrances.DrawnClassOf(choice.Kind) && choice is { Holder: null, Id: null })
        {
            await ExtinguishAsync(context, unit, unitClass);
            return $"{Noun} of {unitClass} {unit}.";
        }

        if (await choice.FindAsync(context, context.Rights[unit]) is null && await ClearExpiredAsync(context, unit, choice) is { } expired)
        {
            return $"{Noun} of {expired.Label} on {unit}, whose term had ended.";
        }

        if (await choice.RequireAsync(context, unit) is not { } lifted)
        {
            return "";
        }

        RequireEveryHolder(context, lifted);
        Lift(context, lifted);
        await SettleOtherUnitsAsync(context, lifted);
        return $"{Noun} of {lifted.Label} on {unit}.";
    }

    /// <summary>One whose term has ended binds nobody, but may still be struck off.</summary>
    private static async Task<Interest?> ClearExpiredAsync(DealingContext context, UnitId unit, EncumbranceChoice choice)
    {
        var rows = (await context.Session.InterestsAsync([unit], termsAt: DateTimeOffset.MinValue))[unit];
        var expired = await choice.FindAsync(context, rows);
        context.Changes.EndedInterests.AddRange(rows.Where(row => row.Id == expired?.Id && row.Type == expired.Type));
        return expired;
    }

    /// <summary>The benefit of an easement or a covenant ends when the last unit that it burdens is released.</summary>
    private static async Task SettleOtherUnitsAsync(DealingContext context, Interest lifted)
    {
        var rows = (await context.Session.EncumbrancesAsync([lifted.Id]))
            .ToLookup(row => row.Type == InterestType.Benefit, row => row.Unit);
        if (rows[false].Where(unit => unit != lifted.Unit).Order().ToList() is [_, ..] others)
        {
            context.Findings.Add(Rules.Encumbrance.Note($"The {lifted.Label} stays on {Prose.List(others)}.", others));
            return;
        }

        await context.FindAsync([.. rows[true]]);
        await context.Rights.LoadAsync(rows[true]);
        foreach (var unit in rows[true])
        {
            context.Rights.Replace(unit, context.Rights[unit].Where(row => row.Id != lifted.Id));
        }
    }

    /// <summary>Naming one holder must not end what the others hold without their knowing.</summary>
    private void RequireEveryHolder(DealingContext context, Interest lifted)
    {
        var others = context.Rights[lifted.Unit]
            .Where(row => row.Id == lifted.Id && row.Party != lifted.Party && !context.Consents(row.Party));
        if (Wanted.Party is not null && others.Select(row => row.Party?.Name).Distinct().ToList() is [_, ..] names)
        {
            context.Findings.Add(Rules.Encumbrance.Error(
                $"The {lifted.Label} is also held by {Prose.List(names)}. To end it for all, give {Mention.Option("id")} alone.",
                lifted.Unit));
        }
    }

    private void Lift(DealingContext context, Interest lifted)
    {
        var rows = context.Rights[lifted.Unit].Where(row => row.Id != lifted.Id || row.Type != lifted.Type).ToList();
        if (FateOfSubleases == SubleaseFate.Keep)
        {
            rows = rows.ConvertAll(row =>
                row.Type == InterestType.Lease && row.Target == lifted.Id ? row with { Target = lifted.Target } : row);
        }

        var ending = Leases.Dependants(rows, lifted.Id);
        RequireLeaveToEnd(context, lifted.Label, ending);
        context.IntendedLosses.Add(lifted.Id);
        List<Interest> left = [.. rows.Except(ending)];
        context.Rights.Replace(lifted.Unit, lifted.Type == InterestType.Mortgage ? Ranks.Renumbered(left) : left);
    }

    private async Task ExtinguishAsync(DealingContext context, UnitId unit, UnitClass unitClass)
    {
        var dependants = context.Rights[unit].Where(row => row.Type is InterestType.Lease or InterestType.Mortgage or InterestType.Caveat);
        RequireLeaveToEnd(context, $"{unit}", dependants);
        context.Changes.Extinguished.Add(unit);
        context.Space.Ended.Add(unit);
        if (unitClass == UnitClass.Lease)
        {
            await DrawnLeases.NoteThoseWithinAsync(context, unit);
        }
    }

    /// <summary>A sublease ends only if the request says so, and a mortgage or a caveat only if its holder agrees.</summary>
    private void RequireLeaveToEnd(DealingContext context, string head, IEnumerable<Interest> dependants)
    {
        foreach (var row in dependants.Where(row => !context.Consents(row.Party)).DistinctBy(row => row.Label))
        {
            if (row.Type == InterestType.Lease && FateOfSubleases == SubleaseFate.End)
            {
                context.IntendedLosses.Add(row.Id);
                continue;
            }

            var rule = row.Type == InterestType.Caveat ? Rules.Caveat : Rules.Encumbrance;
            context.Findings.Add(rule.Error($"The end of {head} would end {row.Label}. {RemedyFor(row)}", row.Unit));
        }
    }

    private Message RemedyFor(Interest dependant)
    {
        if (dependant.Type != InterestType.Lease)
        {
            return $"Its holder must agree by {Mention.Option("consent")}.";
        }

        if (FateOfSubleases is null)
        {
            return $"Say by {Mention.Option("subleases")} whether subleases end or are kept.";
        }

        return $"A sublease of a drawn lease has no shape without it, and so cannot be kept.";
    }
}
