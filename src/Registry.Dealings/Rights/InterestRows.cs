using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Keeps a unit's interests in as few rows as say the same.</summary>
internal static class InterestRows
{
    /// <summary>Joins the rows that differ only by their portions, and then those that cover shares side by side.</summary>
    public static List<Interest> Compacted(IEnumerable<Interest> rows, int portionCount)
    {
        var joined = rows.GroupBy(
            row => row with { RowId = null, Portions = PortionSet.Whole },
            (row, alike) => row with { Portions = PortionSet.Union(alike.Select(each => each.Portions), portionCount) });
        return [.. joined.GroupBy(row => row with { Covered = null }).SelectMany(WithSharesJoined)];
    }

    /// <summary>A row for each portion that each row covers, so that they can change one by one.</summary>
    public static IEnumerable<Interest> ByPortion(Interest row, IReadOnlyList<Portion> portions) => portions.Count == 0
        ? [row]
        : portions.Where(row.Portions.Covers).Select(portion => row with { Portions = PortionSet.Of(portion.Number) });

    private static IEnumerable<Interest> WithSharesJoined(IGrouping<Interest, Interest> alike)
    {
        if (alike.Any(row => row.Covered is null))
        {
            return [alike.Key];
        }

        List<CoveredShare> joined = [];
        foreach (var next in alike.Select(row => row.Covered!).OrderBy(covered => covered.Owner?.Id).ThenBy(covered => covered.Offset))
        {
            if (joined is [.., var last] && last.Owner == next.Owner && last.End == next.Offset)
            {
                joined[^1] = last with { Size = last.Size + next.Size };
            }
            else
            {
                joined.Add(next);
            }
        }

        var isWhole = Share.Sum(joined.Select(covered => covered.Size)) == Share.Whole;
        return isWhole ? [alike.Key] : joined.Select(covered => alike.Key with { Covered = covered });
    }
}
