using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Units;

namespace Registry.Dealings.Records;

/// <summary>The title references that a decided dealing changes, or whose primary units it may give other owners.</summary>
internal sealed class TitleChange(DealingContext context)
{
    /// <summary>The references that each unit will have, of those whose references or owners may change.</summary>
    public Dictionary<UnitId, string[]> Titles { get; } = [];

    /// <summary>The references that those units have now.</summary>
    public List<string> FormerTitles { get; } = [];

    public static async Task<TitleChange> OfAsync(DealingContext context)
    {
        var change = new TitleChange(context);
        await change.ReadAsync();
        return change;
    }

    private async Task ReadAsync()
    {
        var changes = context.Changes;
        var created = changes.Units.ToDictionary(unit => unit.Id);
        var undone = changes.Undoes is { } mistake ? await context.Session.UnitsTouchedByAsync(mistake) : [];
        var concerned = changes.Interests.Where(row => row.Type == InterestType.Ownership).Select(row => row.Unit)
            .Concat(changes.Details.Select(detail => detail.Unit)).Concat(changes.Extinguished).Concat(undone)
            .Where(unit => !created.ContainsKey(unit)).Distinct().ToList();
        foreach (var (unit, titles) in concerned.Count == 0 ? [] : await context.Session.TitlesOfAsync(concerned))
        {
            Titles[unit] = titles;
            FormerTitles.AddRange(titles);
        }

        foreach (var unit in changes.Extinguished)
        {
            Titles[unit] = [];
        }

        var described = changes.Details.Where(detail => detail.Titles.Count > 0 || Titles.ContainsKey(detail.Unit)).ToList();
        var registered = await context.Session.FindUnitsAsync([.. described.Select(detail => detail.Unit).Except(created.Keys)]);
        foreach (var detail in described)
        {
            var isLand = created.TryGetValue(detail.Unit, out var unit)
                ? unit.Stated.Class.IsPrimary && !unit.IsAdopted
                : registered[detail.Unit].Class.IsPrimary;
            if (isLand)
            {
                Titles[detail.Unit] = [.. detail.Titles];
            }
        }

        foreach (var (unit, titles) in changes.Undoes is { } dealing ? await context.Session.TitlesBeforeAsync(dealing) : [])
        {
            Titles[unit] = titles;
        }
    }
}
