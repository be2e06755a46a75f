using Registry.Data.Rows;

namespace Registry.Dealings.Rights;

/// <summary>
/// The priority of the mortgages on one unit. Two compete when they cover some of the same share of the same space, or of the same lease.
/// Only the order of competing ones means anything. A row's rank is the worst place that it has anywhere.
/// </summary>
internal static class Ranks
{
    public static bool Compete(Interest a, Interest b) =>
        a.Rank is not null && b.Rank is not null && a.Target == b.Target
        && a.Portions.Meets(b.Portions) && CoveredShare.Overlap(a.Covered, b.Covered);

    /// <summary>The rank of a mortgage that comes after all that it competes with.</summary>
    public static int Last(Interest mortgage, IEnumerable<Interest> others) =>
        1 + (others.Where(other => Compete(mortgage with { Rank = 1 }, other)).Max(other => other.Rank) ?? 0);

    /// <summary>The same order in the least numbers. The rows of one mortgage get one rank, unless that would disturb the order.</summary>
    public static List<Interest> Renumbered(IReadOnlyList<Interest> rows) =>
        TryRenumber(rows, oneRankEach: true) ?? TryRenumber(rows, oneRankEach: false)!;

    /// <summary>
    /// Puts one mortgage just behind another wherever it was not behind it. Null if that is nowhere. It gives way only to that one and
    /// to those that stand before that one, so a mortgage of some other share gains nothing.
    /// </summary>
    public static List<Interest>? Postponed(IReadOnlyList<Interest> rows, long yielding, long preferred, IReadOnlyList<Portion> portions)
    {
        static bool IsNotBehind(Interest row, Interest other) => Compete(row, other) && row.Rank <= other.Rank;

        var divided = rows.SelectMany(row => row.Rank is null ? [row] : InterestRows.ByPortion(row, portions)).ToList();
        var front = divided.FindAll(row => row.Id == preferred);
        var givingWay = divided.FindAll(row => row.Id == yielding && front.Exists(other => IsNotBehind(row, other)));
        if (givingWay.Count == 0)
        {
            return null;
        }

        for (var i = 0; i < front.Count; i++)
        {
            front.AddRange(divided.Where(row => IsNotBehind(row, front[i])).Except(givingWay).Except(front).ToList());
        }

        // All the others go behind those, in the order that they had.
        var lastOfFront = front.Max(row => row.Rank);
        return Renumbered(divided.ConvertAll(row => front.Contains(row) ? row : row with { Rank = row.Rank + lastOfFront }));
    }

    /// <summary>Null if no numbers will do, as when two mortgages are in opposite orders on two portions.</summary>
    private static List<Interest>? TryRenumber(IReadOnlyList<Interest> rows, bool oneRankEach)
    {
        int[] mortgages = [.. Enumerable.Range(0, rows.Count).Where(i => rows[i].Rank is not null)];
        var constraints = (
            from row in mortgages
            from other in mortgages
            let step = Step(rows[row], rows[other], oneRankEach)
            where step is not null
            select (Row: row, Other: other, Step: step.Value)).ToList();
        var ranks = Enumerable.Repeat(1, rows.Count).ToArray();
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            foreach (var (row, other, step) in constraints.Where(each => ranks[each.Row] < ranks[each.Other] + each.Step))
            {
                ranks[row] = ranks[other] + step;
                hasChanged = true;
            }

            if (mortgages.Any(row => ranks[row] > mortgages.Length))
            {
                return null;
            }
        }

        return [.. rows.Select((row, i) => row.Rank is null ? row : row with { Rank = ranks[i] })];
    }

    /// <summary>By how much a row's rank must at least exceed another's. Null if it need not.</summary>
    private static int? Step(Interest row, Interest other, bool oneRankEach)
    {
        if (Compete(row, other) && other.Rank <= row.Rank)
        {
            return other.Rank < row.Rank ? 1 : 0;
        }

        return oneRankEach && row.Id == other.Id ? 0 : null;
    }
}
