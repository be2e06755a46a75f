using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Parties;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Corrections;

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
        var units = await context.FindAsync(await session.UnitsTouchedByAsync(mistake.Id));
        var reach = new DealingReach((await session.WrittenRowsAsync([mistake.Id]))[mistake.Id]);
        if (reach.Rows.Parties.Ended.Count > 0)
        {
            await session.LockAllAsync(NameKind.Party);
        }

        if (await ObstacleAsync(context, mistake, reach, units) is { } obstacle)
        {
            context.Findings.Add(Rules.Sequence.Error($"Dealing {Dealing} cannot be undone: {obstacle}."));
            return "";
        }

        context.Changes.Undoes = mistake.Id;
        context.OnlyRenamesParties = mistake.Kind == PartyMergerRequest.Kind;
        await UndoneRights.EnterAsync(context, reach);
        await WarnOfLostDetailsAsync(context, reach.Rows);
        return $"Correction that undoes dealing {Dealing}: {mistake.Summary}";
    }

    private static async Task<string?> ObstacleAsync(
        DealingContext context, SealedDealing mistake, DealingReach reach, Dictionary<UnitId, StoredUnit> units)
    {
        var obstacle = mistake switch
        {
            { Kind: "settings" or "party" } => "it is put right by lodging the right values",
            { Kind: "correction" } => "it is itself a correction; lodge the original dealing again",
            { CorrectedBy: { } correction } => $"dealing {correction} has undone it already",
            _ when await context.Session.IsBeingCorrectedAsync(mistake.Id) => "this batch has undone it already",
            _ when units.Values.FirstOrDefault(unit => unit.IsVoid) is { } gone => $"it went with {gone.Id}, which a correction removed",
            _ => null,
        };
        if (obstacle is null && await DependentsAsync(context, mistake, reach, units.Keys) is [_, ..] dependents)
        {
            var inOrder = dependents.OrderBy(later => later.Number ?? long.MaxValue).Select(later => $"{later}").Distinct();
            return $"{Prose.List(inOrder)} built on it; undo the latest first";
        }

        return obstacle;
    }

    private static async Task<List<LaterDealing>> DependentsAsync(
        DealingContext context, SealedDealing mistake, DealingReach reach, IEnumerable<UnitId> units)
    {
        var session = context.Session;
        var dependence = new Dependence(reach);
        var candidates = await session.LaterDealingsOnAsync(mistake, units, dependence.Encumbrances, dependence.Corporations);
        var rows = await session.WrittenRowsAsync(candidates.Select(later => later.Id));
        var dependents = candidates.FindAll(later => dependence.Includes(new(rows[later.Id])));
        dependents.AddRange(await session.LaterDealingsOnSameRecordsAsync(mistake));

        // While dependents stand, their own units fill the space.
        return dependents.Count > 0 ? dependents : await RestoredSpace.FitAsync(context, mistake, reach.Rows);
    }

    /// <summary>What has been said of a unit since the mistake created it ends with that unit.</summary>
    private static async Task WarnOfLostDetailsAsync(DealingContext context, WrittenRows rows)
    {
        var original = rows.Details.Begun.ToDictionary(detail => detail.Unit);
        foreach (var detail in await context.Session.DetailsAsync(rows.Units.Begun.ConvertAll(unit => unit.Id)))
        {
            var later = Statements(detail).Except(Statements(original.GetValueOrDefault(detail.Unit) ?? new(detail.Unit))).ToList();
            if (later.Count > 0)
            {
                context.Findings.Add(Rules.LeftOut.Warning(
                    $"{detail.Unit} is removed, and with it what was recorded later: {string.Join(", ", later)}. "
                    + $"Use {Mention.Dealing("describe")} on the unit that should have that.",
                    detail.Unit));
            }
        }
    }

    private static IEnumerable<string> Statements(Detail detail)
    {
        (string Name, string? Value)[] members = [("address", detail.Address), ("use", detail.Use), ("description", detail.Description)];
        return members.Where(member => member.Value is not null).Select(member => $"the {member.Name} '{member.Value}'")
            .Concat(detail.Titles.Select(title => $"the title '{title}'"));
    }
}
