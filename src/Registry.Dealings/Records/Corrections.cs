using Registry.Data.Reading;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Dealings.Records;

/// <summary>Undoes a dealing by ending what it began and beginning again what it ended. Nothing is removed.</summary>
internal static class Corrections
{
    public static PreparedDealing Prepare(Correction request) => new("correction", context => DecideAsync(context, request.Number));

    private static async Task<string> DecideAsync(DealingContext context, long number)
    {
        var session = context.Session;
        var mistake = await session.DealingAsync(number) ?? throw new InputException($"The register has no dealing {number}.");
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
                $"{Words.List(later.Select(other => other is null ? "this batch" : $"dealing {other}"))} built on it; "
                + "undo the latest first",
            _ => null,
        };
        context.Findings.AddRange(obstacle is null ? [] : [Rules.Sequence.Error($"Dealing {number} cannot be undone: {obstacle}.")]);
        context.Changes.Undoes = mistake.Id;
        return $"Correction that undoes dealing {number}: {mistake.Summary}";
    }
}
