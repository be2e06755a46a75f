using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Records;

/// <summary>
/// The rule that one title reference never stands for primary units of different owners. A unit with no recorded owner agrees with any.
/// It judges a whole batch, so that the lots of one title can change hands in a dealing each.
/// </summary>
internal sealed class SharedTitles
{
    private readonly Dictionary<string, Title> watched = [];

    /// <summary>For a first load, which sets faulty units aside: the conflicts within a plan, going by the owners' names.</summary>
    public static IEnumerable<Finding> ConflictsIn(Plan plan) =>
        from unit in plan.Units
        where unit.Class.IsPrimary && unit.Owners.Count > 0
        from title in unit.Titles
        group (Unit: unit, Title: title) by VisibleText.Key(title) into bearers
        let first = OwnersOf(bearers.First().Unit)
        where bearers.Any(bearer => !first.SetEquals(OwnersOf(bearer.Unit)))
        let ids = bearers.Select(bearer => plan.IdOf(bearer.Unit)).ToList()
        select Rules.Ownership.Error(
            $"The title {bearers.First().Title} would stand for land of different owners: {Prose.List(ids)}.", ids);

    /// <summary>Locks the references that a decided dealing concerns, and notes whose land each will stand for.</summary>
    public async Task WatchAsync(DealingContext context)
    {
        var change = await TitleChange.OfAsync(context);
        var references = change.Titles.Values.SelectMany(titles => titles).Concat(change.FormerTitles)
            .DistinctBy(VisibleText.Key).ToDictionary(VisibleText.Key);
        if (references.Count == 0)
        {
            return;
        }

        if (!context.IsAlone)
        {
            await context.Session.LockAsync(NameKind.Title, references.Keys);
        }

        var bearers = await context.Session.UnitsWithTitlesAsync([.. references.Values]);
        var rows = await context.Session.InterestsAsync([.. bearers.Select(bearer => bearer.Unit).Union(change.Titles.Keys)]);
        var changed = context.Rights.Changed.ToHashSet();
        Holding OwnersAfter(UnitId unit) => changed.Contains(unit) ? context.Rights.OwnersOf(unit) : Holding.In(rows[unit]);

        var before = ByKey(bearers);
        var after = ByKey(bearers.Where(bearer => !change.Titles.ContainsKey(bearer.Unit))
            .Concat(change.Titles.Select(entry => (entry.Key, entry.Value))));
        foreach (var (key, reference) in references)
        {
            var first = watched.GetValueOrDefault(key)?.Before ?? before[key].Distinct().ToDictionary(id => id, id => Holding.In(rows[id]));
            watched[key] = new(reference, first, after[key].Distinct().ToDictionary(id => id, OwnersAfter));
        }
    }

    /// <summary>What is found once the last dealing is watched.</summary>
    public IEnumerable<Finding> Judge()
    {
        foreach (var (reference, before, after) in watched.Values.Where(title => AreParted(title.After)))
        {
            List<UnitId> units = [.. after.Keys];
            var land = Prose.List(after.Where(unit => !unit.Value.IsEmpty).Select(unit => $"{unit.Key} of {unit.Value}"));

            // An earlier release allowed this. Such land may still change hands, but no more may come under its reference.
            if (AreParted(before) && units.TrueForAll(before.ContainsKey))
            {
                yield return Rules.Ownership.Warning(
                    $"The title {reference} already stands for land of different owners: {land}. "
                    + $"Give each its own with {Mention.Dealing("describe")}.",
                    units);
            }
            else
            {
                yield return Rules.Ownership.Error(
                    $"The title {reference} would stand for land of different owners: {land}. "
                    + $"Give each its own with {Mention.Dealing("describe")}, or deal with them all in one batch.",
                    units);
            }
        }
    }

    private static HashSet<(string, Share)> OwnersOf(PlanUnit unit) =>
        [.. unit.Owners.Select(owner => (VisibleText.Key(owner.Party), owner.Share))];

    private static ILookup<string, UnitId> ByKey(IEnumerable<(UnitId Unit, string[] Titles)> units) => units
        .SelectMany(unit => unit.Titles, (unit, title) => (Key: VisibleText.Key(title), unit.Unit))
        .ToLookup(entry => entry.Key, entry => entry.Unit);

    private static bool AreParted(Dictionary<UnitId, Holding> land)
    {
        var owned = land.Values.Where(owners => !owners.IsEmpty).ToList();
        return owned.Exists(owners => !owners.IsSameAs(owned[0]));
    }

    /// <summary>A reference, with the owners of the units that it stood for before the batch and that it stands for now.</summary>
    private sealed record Title(string Reference, Dictionary<UnitId, Holding> Before, Dictionary<UnitId, Holding> After);
}
