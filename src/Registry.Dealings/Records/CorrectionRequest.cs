using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Dealings.Records;

/// <summary>Undoes a dealing by ending what it began and beginning again what it ended. Nothing is removed.</summary>
[Request("correct", Topic.Records, "Correct", "Undo a mistaken dealing on which no other has built. Both stay in the history.",
    Route = "corrections", Examples = ["correct 12 --reason \"Transferred the wrong lot\""])]
internal sealed record CorrectionRequest : SimpleRequest
{
    [Argument("dealing", "Dealing", "The mistaken dealing's number, as history gives it.", Placeholder = "DEALING")]
    public required long Dealing { get; init; }

    protected override string DealingType => "correction";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        var session = context.Session;
        var mistake = await session.DealingAsync(Dealing) ?? throw new InputException($"The register has no dealing {Dealing}.");
        var units = await session.UnitsTouchedByAsync(mistake.Id);
        await context.FindAsync(units);

        var later = await session.BuiltOnAsync(mistake, units, context.Setting.Rules.Tolerances.Thickness);
        var obstacle = mistake switch
        {
            { Kind: "settings" or "party" } => "it is put right by lodging the right values",
            { Kind: "correction" } => "it is itself a correction; lodge the original dealing again",
            { CorrectedBy: { } correction } => $"dealing {correction} has undone it already",
            _ when await session.IsBeingCorrectedAsync(mistake.Id) => "this batch has undone it already",
            _ when later.Count > 0 =>
                $"{Prose.List(later.Select(other => other is null ? "this batch" : $"dealing {other}"))} built on it; "
                + "undo the latest first",
            _ => null,
        };
        if (obstacle is not null)
        {
            context.Findings.Add(Rules.Sequence.Error($"Dealing {Dealing} cannot be undone: {obstacle}."));
        }

        context.Changes.Undoes = mistake.Id;
        return $"Correction that undoes dealing {Dealing}: {mistake.Summary}";
    }
}
