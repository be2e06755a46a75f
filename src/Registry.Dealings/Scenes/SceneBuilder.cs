using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Scenes;

/// <summary>Gathers what a scene is about, and the registered units around that.</summary>
internal static class SceneBuilder
{
    /// <summary>How far around its subjects a scene reaches, in metres.</summary>
    private const double Surroundings = 15;

    /// <summary>A plan by itself. Of a very large one, the units with findings come first.</summary>
    public static SceneContents Of(Report report)
    {
        var faulty = report.Findings.SelectMany(finding => finding.Units).ToHashSet();
        var units = report.Units.OrderByDescending(unit => faulty.Contains(unit.Id)).Take(SceneContents.MaxUnits);
        return new([.. units.Select(unit => new UnitShapes(unit.Id, unit.Class, unit.Level, [.. unit.Shapes], IsSubject: true))])
        {
            Findings = report.Findings,
            IsPartial = report.Units.Count > SceneContents.MaxUnits,
        };
    }

    /// <summary>A plan among its registered neighbours, without the parents whose place it takes.</summary>
    public static async Task<SceneContents> AroundAsync(Session session, Report report)
    {
        var plan = Of(report);
        var absent = report.Units.Select(unit => unit.Id).Concat(report.Parents).ToHashSet();
        var near = (await NearAsync(session, Around(plan.Units), default)).Where(id => !absent.Contains(id));
        var named = report.Findings.SelectMany(finding => finding.Units).Where(id => !absent.Contains(id)).ToHashSet();
        var current = named.Count == 0 ? [] : await session.SelectUnitsAsync(plan: null, named, area: null, default);
        var others = current.Union(near).ToList();
        return plan with
        {
            Units = [.. plan.Units, .. await ShapesAsync(session, others, isSubject: false, default)],
            IsPartial = plan.IsPartial || others.Count > SceneContents.MaxUnits,
        };
    }

    /// <summary>Registered units with their surroundings or, where there are no subjects, all that lies in an area.</summary>
    public static async Task<SceneContents> OfAsync(Session session, List<UnitId> subjects, Box? area, AsOf asOf)
    {
        var units = await ShapesAsync(session, subjects, isSubject: true, asOf);
        var others = (await NearAsync(session, area ?? Around(units), asOf)).Except(subjects).ToList();
        units.AddRange(await ShapesAsync(session, others, isSubject: area is not null, asOf));
        var plans = units.Where(unit => unit.IsSubject).Select(unit => unit.Id.Plan).Distinct();
        return new(units)
        {
            Walls = await session.ElementsAsync([.. plans], asOf),
            IsPartial = Math.Max(subjects.Count, others.Count) > SceneContents.MaxUnits,
        };
    }

    private static Box Around(IEnumerable<UnitShapes> units) =>
        Box.Around(units.SelectMany(unit => unit.Shapes).Select(shape => shape.Box)).Grown(Surroundings);

    /// <summary>One more than can be shown, to tell whether any is left out.</summary>
    private static Task<List<UnitId>> NearAsync(Session session, Box box, AsOf asOf) =>
        session.UnitsNearAsync(box, SceneContents.MaxUnits + 1, asOf);

    private static async Task<List<UnitShapes>> ShapesAsync(Session session, List<UnitId> units, bool isSubject, AsOf asOf)
    {
        var shown = units.Take(SceneContents.MaxUnits).ToList();
        var owners = await session.OwnersAsync([.. shown.Select(id => id.ToString())], asOf);
        return (await session.SpacesAsync(shown, asOf)).ConvertAll(space =>
            new UnitShapes(space.Id, space.Class, space.Level, [.. space.Parts.Select(part => part.Shape)], isSubject)
            {
                Owners = [.. owners[space.Id.ToString()].Select(owner => owner.Party)],
            });
    }
}
