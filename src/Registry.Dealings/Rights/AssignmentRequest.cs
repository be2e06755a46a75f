using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

[Request("assign", Topic.Encumbrances, "Assign", "Hand an encumbrance to another party. It keeps its id and priority, on every unit.",
    Route = "assignments", Examples = ["assign 2/PS1 mortgage --from \"Example Bank\" --to \"Second Bank\""])]
internal sealed record AssignmentRequest : UnitRequest
{
    [Argument("kind", "Kind", "mortgage, lease, caveat, easement, covenant or responsibility.")]
    public required EncumbranceKind Kind { get; init; }

    [Option("from", "From", "The holder.", Kind = ValueKind.Party)]
    public required string From { get; init; }

    [Option("to", "To", "The new holder.", Kind = ValueKind.Party)]
    public required string To { get; init; }

    [Option("id", "Encumbrance", EncumbranceChoice.IdHelp)]
    public long? Encumbrance { get; init; }

    protected override string DealingType => "assignment";

    /// <summary>The rows of one encumbrance on one unit, with one holder's part gone to another, who may have had a part before.</summary>
    public static IEnumerable<Interest> Reassigned(IEnumerable<Interest> rows, Party giver, Party taker) =>
        from row in rows
        group row.Share by row with { RowId = null, Share = null, Party = row.Party == giver ? taker : row.Party } into held
        let share = held.Contains(null) ? null : Share.Sum(held!)
        select held.Key with { Share = share == Share.Whole ? null : share };

    public override void Validate()
    {
        if (Kind == EncumbranceKind.LifeEstate)
        {
            throw new InputException("A life estate cannot be assigned, since it ends with its holder's life.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(From, To);
        var giver = context.Parties.Find(From);
        var taker = context.Parties.Get(To);
        if (giver == taker)
        {
            throw new InputException($"{taker.Name} is both the giver and the taker.");
        }

        if (await context.RequireAsync(Unit) is not [{ Id: var unit, Class: var unitClass }])
        {
            return "";
        }

        await context.Rights.LoadAsync(unit);
        var holders = context.Rights.OwnersOf(unit);
        if (unitClass == Encumbrances.DrawnClassOf(Kind) && Encumbrance is null && holders.ShareOf(giver) > Share.None)
        {
            context.Rights.SetOwners(unit, holders.After(holders.ShareOf(giver), giver!, taker));
            return $"Assignment of {unitClass} {unit} from {giver!.Name} to {taker.Name}.";
        }

        if (await new EncumbranceChoice(Kind, From, Encumbrance).RequireAsync(context, unit) is not { } assigned)
        {
            return "";
        }

        var units = await EncumbranceChoice.LoadUnitsOfAsync(context, assigned);
        foreach (var covered in units)
        {
            var rows = context.Rights[covered].ToLookup(row => row.Id == assigned.Id && row.Type == assigned.Type);
            context.Rights.Replace(covered, [.. rows[false], .. Reassigned(rows[true], giver!, taker)]);
        }

        context.IntendedLosses.Add(assigned.Id);
        return $"Assignment of {assigned.Label} on {Prose.List(units)} to {taker.Name}.";
    }
}
