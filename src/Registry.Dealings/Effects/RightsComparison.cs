using System.Globalization;
using Registry.Data.Rows;
using Registry.Dealings.Questions;
using Registry.Dealings.Rights;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>Compares the interests in force in one cell before a dealing with those after it. It knows nothing of the dealing.</summary>
internal static class RightsComparison
{
    public static List<RightChange> Between(IReadOnlyList<Interest> before, IReadOnlyList<Interest> after)
    {
        if (before.Count == 0 && after is [var only])
        {
            return [new(only, IsGain: true, only.Weight)];
        }

        var had = before.ToLookup(ClaimOf);
        var has = after.ToLookup(ClaimOf);
        List<RightChange> changes = [];
        foreach (var claim in had.Concat(has).Select(rows => rows.Key).Distinct())
        {
            var oldShare = Share.Sum(had[claim].Select(row => row.Weight));
            var newShare = Share.Sum(has[claim].Select(row => row.Weight));
            if (newShare > oldShare)
            {
                changes.Add(new(has[claim].First(), IsGain: true, newShare - oldShare));
            }
            else if (newShare < oldShare)
            {
                changes.Add(new(had[claim].First(), IsGain: false, oldShare - newShare));
            }

            if (had.Contains(claim) && has.Contains(claim))
            {
                changes.AddRange(Variations(had[claim].First(), has[claim].First(), newShare));
                changes.AddRange(PriorityChanges([.. had[claim]], [.. has[claim]], before, after));
            }
        }

        return changes;
    }

    /// <summary>One party's part in one interest. Ownership is one interest, whatever the ids of its rows.</summary>
    private static (InterestType Type, long Id, long? Party) ClaimOf(Interest row) =>
        (row.Type, row.Type == InterestType.Ownership ? 0 : row.Id, row.Party?.Id);

    /// <summary>A sum or a day that is not stated is without limit.</summary>
    private static IEnumerable<RightChange> Variations(Interest old, Interest varied, Share share)
    {
        static string Day(DateOnly? day) => day?.ToString("O", CultureInfo.InvariantCulture) ?? "none";

        if (varied.Amount != old.Amount)
        {
            var isMore = (varied.Amount ?? decimal.MaxValue) > (old.Amount ?? decimal.MaxValue);
            yield return new(varied, isMore, share, $"sum secured {(object?)varied.Amount ?? "none"}, was {(object?)old.Amount ?? "none"}");
        }

        if (varied.From != old.From)
        {
            var isEarlier = (varied.From ?? DateOnly.MinValue) < (old.From ?? DateOnly.MinValue);
            yield return new(varied, isEarlier, share, $"first day {Day(varied.From)}, was {Day(old.From)}");
        }

        if (varied.Until != old.Until)
        {
            var isLater = (varied.Until ?? DateOnly.MaxValue) > (old.Until ?? DateOnly.MaxValue);
            yield return new(varied, isLater, share, $"last day {Day(varied.Until)}, was {Day(old.Until)}");
        }
    }

    /// <summary>Moving up because another mortgage has ended is no change of priority, and nor is a new one behind.</summary>
    private static IEnumerable<RightChange> PriorityChanges(
        Interest[] had, Interest[] has, IReadOnlyList<Interest> before, IReadOnlyList<Interest> after)
    {
        var mortgage = has[0];
        var rivals = after.Where(row => mortgage.Rank is not null && row.Rank is not null && row.Id != mortgage.Id);
        foreach (var rival in rivals.DistinctBy(row => row.Id))
        {
            var was = StandingOf(rival.Id, before, had);
            var now = StandingOf(rival.Id, after, has);
            if (now != was)
            {
                var place = now switch { Standing.Ahead => "behind", Standing.Equal => "equal with", _ => "ahead of" };
                var detail = $"now {place} {rival.Label}";
                yield return new(mortgage, IsGain: now < was, Share.Sum(has.Select(row => row.Weight)), detail) { IsOfPriority = true };
            }
        }
    }

    private static Standing StandingOf(long rival, IReadOnlyList<Interest> all, Interest[] own)
    {
        var standings =
            from other in all
            where other.Id == rival
            from row in own
            where Ranks.Compete(row, other) && other.Rank <= row.Rank
            select other.Rank < row.Rank ? Standing.Ahead : Standing.Equal;
        return standings.DefaultIfEmpty(Standing.BehindOrAbsent).Max();
    }

    /// <summary>Where a rival stands, from the least harmful to the most.</summary>
    private enum Standing
    {
        BehindOrAbsent,
        Equal,
        Ahead,
    }
}
