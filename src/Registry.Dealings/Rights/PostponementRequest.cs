using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Records;

namespace Registry.Dealings.Rights;

[Request("postpone", Topic.Encumbrances, "Postpone", "Put one mortgage on a unit just behind another.", Route = "postponements",
    Examples = ["postpone 2/PS1 --party \"Example Bank\" --behind \"Second Bank\""])]
internal sealed record PostponementRequest : UnitRequest
{
    [Option("party", "Lender that gives way", "The lender that gives way.", Kind = ValueKind.Party)]
    public required string Party { get; init; }

    [Option("behind", "Lender that goes ahead", "The lender that goes ahead.", Kind = ValueKind.Party)]
    public required string Behind { get; init; }

    [Option("id", "Mortgage that gives way", "Which mortgage gives way, where that lender has several: the id that show gives.")]
    public long? Encumbrance { get; init; }

    [Option("behind-id", "Mortgage that goes ahead", "Which mortgage goes ahead, where that lender has several.")]
    public long? BehindEncumbrance { get; init; }

    protected override string DealingType => "postponement";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        var yielding = await new EncumbranceChoice(EncumbranceKind.Mortgage, Party, Encumbrance).RequireAsync(context, unit);
        var preferred = await new EncumbranceChoice(EncumbranceKind.Mortgage, Behind, BehindEncumbrance).RequireAsync(context, unit);
        if (yielding is null || preferred is null)
        {
            return "";
        }

        if (yielding.Id == preferred.Id)
        {
            throw new InputException($"The {yielding.Label} cannot give way to itself.");
        }

        if (Ranks.Postponed(context.Rights[unit], yielding.Id, preferred.Id, context.Space.PortionsOf(unit)) is not { } rows)
        {
            context.Findings.Add(
                Rules.Encumbrance.Error($"Nowhere on {unit} is {yielding.Label} ahead of {preferred.Label} or equal with it.", unit));
            return "";
        }

        context.Rights.Replace(unit, rows);
        var coLenders = rows.Where(row => row.Id == yielding.Id && row.Party != yielding.Party && !context.Consents(row.Party));
        context.Findings.AddRange(coLenders.DistinctBy(row => row.Party).Select(row => Rules.Encumbrance.Error(
            $"{row.Party!.Name} also holds mortgage {row.Id}, and must agree by {Mention.Option("consent")}.", unit)));
        context.IntendedLosses.Add(yielding.Id);
        await NoteOtherUnitsAsync(context, yielding, preferred);
        return $"Postponement of {yielding.Label} behind {preferred.Label} on {unit}.";
    }

    private static async Task NoteOtherUnitsAsync(DealingContext context, Interest yielding, Interest preferred)
    {
        var unitsOf = (await context.Session.EncumbrancesAsync([yielding.Id, preferred.Id])).ToLookup(row => row.Id, row => row.Unit);
        if (unitsOf[yielding.Id].Intersect(unitsOf[preferred.Id]).Where(unit => unit != yielding.Unit).Order().ToList() is [_, ..] others)
        {
            context.Findings.Add(
                Rules.Encumbrance.Warning($"Both also cover {Prose.List(others)}, where their order is unchanged.", others));
        }
    }
}
