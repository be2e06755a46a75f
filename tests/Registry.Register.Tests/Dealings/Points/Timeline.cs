using Registry.Dealings.Corrections;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>The law as it is now known: what each dealing that stands left behind it, in the order that they took effect.</summary>
internal sealed class Timeline
{
    private readonly List<Entry> entries = [];

    public Law On(DateOnly day) => (entries.FindLast(entry => entry.Day <= day)?.After ?? Law.Empty).On(day);

    /// <summary>The first plan id that no standing dealing has, so that of a corrected plan is soon used again.</summary>
    public string FreePlanId() => Enumerable.Range(1, entries.Count + 1).Select(number => $"P{number}")
        .Except(entries.SelectMany(entry => entry.After.Sites.Values).Select(rights => rights.Unit.Plan)).First();

    public void Add(long number, DateOnly day, Law before, Law after) => entries.Add(new(
        number, day, after, [.. before.AllSites.Union(after.AllSites).Where(site => IsChanged(before, after, site))]));

    /// <summary>Undoes the last dealing or, if no later one touched the same points, one a little earlier.</summary>
    public Move? Correct(Turn turn)
    {
        var index = entries.Count - (turn.OneIn(2) ? 1 : turn.Random.Next(2, 5));
        if (index < 1)
        {
            return null;
        }

        var mistake = entries[index];
        var touchedLater = entries.Skip(index + 1).SelectMany(entry => entry.Touched).Select(site => site.Spot);
        if (touchedLater.Intersect(mistake.Touched.Select(site => site.Spot)).Any())
        {
            return null;
        }

        // An encumbrance cannot come back with holders or terms that it has since lost everywhere else.
        var after = Undone(index, entries[^1].After).On(turn.Day);
        var isSound = after.Sites.Values.SelectMany(rights => rights.Burdens).GroupBy(burden => burden.Tag)
            .All(burdens => burdens.DistinctBy(burden => burden.Terms).Count() == 1);
        return new(new CorrectionRequest { Dealing = mistake.Number }, isSound ? after : null) { MayBeRefused = index < entries.Count - 1 };
    }

    public void Remove(long number)
    {
        var index = entries.FindIndex(entry => entry.Number == number);
        for (var later = index + 1; later < entries.Count; later++)
        {
            entries[later] = entries[later] with { After = Undone(index, entries[later].After) };
        }

        entries.RemoveAt(index);
    }

    private static bool IsChanged(Law before, Law after, Site site) =>
        !ReferenceEquals(before.Sites.GetValueOrDefault(site), after.Sites.GetValueOrDefault(site));

    private Law Undone(int index, Law later)
    {
        var touched = entries[index].Touched;
        return new(later.Sites.RemoveRange(touched).AddRange(entries[index - 1].After.Sites.Where(site => touched.Contains(site.Key))));
    }

    private sealed record Entry(long Number, DateOnly Day, Law After, HashSet<Site> Touched);
}
