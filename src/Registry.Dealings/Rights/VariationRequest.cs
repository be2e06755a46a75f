using Registry.Data;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

[Request("vary", Topic.Encumbrances, "Vary", "Change the terms of an encumbrance. It keeps its id and priority, on every unit.",
    Route = "variations", Examples = ["vary 2/PS1 mortgage --amount 500000", "vary 2/PS1 lease --end 2036-12-31"])]
internal sealed record VariationRequest : UnitRequest
{
    [Argument("kind", "Kind", "mortgage, lease, caveat, easement, covenant or responsibility.")]
    public required EncumbranceKind Kind { get; init; }

    [Option("party", "Holder", EncumbranceChoice.HolderHelp, Kind = ValueKind.Party)]
    public string? Party { get; init; }

    [Option("id", "Encumbrance", EncumbranceChoice.IdHelp)]
    public long? Encumbrance { get; init; }

    [Option("amount", "Sum secured", "The new sum secured.")]
    public decimal? Amount { get; init; }

    [Option("start", "First day", "The new first day of the term.")]
    public DateOnly? Start { get; init; }

    [Option("end", "Last day", "The new last day of the term.")]
    public DateOnly? End { get; init; }

    [Option("description", "Description", "Its new terms in brief.")]
    public string? Description { get; init; }

    protected override string DealingType => "variation";

    public override void Validate()
    {
        if (Amount is null && Start is null && End is null && UserText.OrNull(Description) is null)
        {
            throw new InputException("A variation needs a new amount, first day, last day or description.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var unit }]
            || await new EncumbranceChoice(Kind, Party, Encumbrance).RequireAsync(context, unit) is not { } old)
        {
            return "";
        }

        var varied = Varied(old);
        if (Encumbrances.Contradiction(new(Kind, Party) { Amount = varied.Amount, From = varied.From, Until = varied.Until }) is { } fault)
        {
            throw new InputException($"The {Kind.Code()} {fault}.");
        }

        if (context.Rights.HasExpired(varied))
        {
            throw new InputException($"That day has passed. To end the {Kind.Code()}, use {Mention.Dealing("release")}.");
        }

        var units = await EncumbranceChoice.LoadUnitsOfAsync(context, old);
        foreach (var covered in units)
        {
            await VaryOnAsync(context, covered, old);
        }

        context.IntendedLosses.Add(old.Id);
        return $"Variation of {old.Label} on {Prose.List(units)}.";
    }

    private async Task VaryOnAsync(DealingContext context, UnitId unit, Interest old)
    {
        // A mortgage of a lease lasts as long as the lease.
        Interest After(Interest row) => row switch
        {
            _ when row.Id == old.Id => Varied(row),
            { Type: InterestType.Mortgage } when row.Target == old.Id && row.Until == old.Until => row with { Until = End ?? row.Until },
            _ => row,
        };

        context.Rights.Replace(unit, context.Rights[unit].Select(After));
        var rows = context.Rights[unit];
        if (rows.FirstOrDefault(row => row.Id == old.Id && row.Type == old.Type) is not { } varied)
        {
            return;
        }

        context.Findings.AddRange(rows.Where(row => row.Target == old.Id).DistinctBy(row => row.Id)
            .SelectMany(row => Leases.Overrun(row, varied)));
        var heads = rows.Where(head => rows.Any(own => own.Id == old.Id && own.Target == head.Id)).DistinctBy(head => head.Id);
        context.Findings.AddRange(heads.SelectMany(head => Leases.Overrun(varied, head)));
        if (varied.Type == InterestType.Lease && (varied.From < old.From || varied.Until > old.Until))
        {
            await Leases.WarnOfRivalsAsync(context, varied);
        }

        var behind = rows.Where(row => row.Id != old.Id && varied.Amount > old.Amount && !context.Consents(row.Party))
            .Where(row => rows.Any(own => own.Id == old.Id && Ranks.Compete(own, row) && own.Rank <= row.Rank));
        context.Findings.AddRange(behind.DistinctBy(row => row.Label).Select(row => Rules.Encumbrance.Warning(
            $"On {unit} a greater sum now ranks before or with {row.Label}, whose holder has not agreed by {Mention.Option("consent")}.",
            unit)));
    }

    private Interest Varied(Interest row) => row with
    {
        Amount = row.Type == InterestType.Benefit ? null : Amount ?? row.Amount,
        From = Start ?? row.From,
        Until = End ?? row.Until,
        Description = UserText.OrNull(Description) ?? row.Description,
    };
}
