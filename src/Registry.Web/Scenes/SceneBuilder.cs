using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Dealings;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Web.Scenes;

/// <summary>Gathers what a scene is about, and the registered units around that.</summary>
internal sealed class SceneBuilder(Database database)
{
    private const double Surroundings = 15;

    /// <summary>A plan by itself. Of a very large one, the units with findings come first.</summary>
    public static Scene Of(Report report)
    {
        var faulty = report.Findings.SelectMany(finding => finding.Units).ToHashSet();
        var units = report.Units.OrderByDescending(unit => faulty.Contains(unit.Id)).Take(Scene.MaxFigures);
        return new([.. units.Select(unit => new Figure(unit.Id, unit.Class, unit.Level, [.. unit.Shapes], IsSubject: true))])
        {
            Findings = report.Findings,
            IsPartial = report.Units.Count > Scene.MaxFigures,
        };
    }

    /// <summary>A plan among its registered neighbours, without the parents whose place it takes.</summary>
    public async Task<Scene> AroundAsync(Report report, CancellationToken cancel)
    {
        var plan = Of(report);
        await using var session = await database.ReadAsync(cancel);
        var absent = report.Units.Select(unit => unit.Id).Concat(report.Parents).ToHashSet();
        var near = (await NearAsync(session, Around(plan.Figures), default)).Where(id => !absent.Contains(id));
        var named = report.Findings.SelectMany(finding => finding.Units).Where(id => !absent.Contains(id)).ToHashSet();
        var current = named.Count == 0 ? [] : await session.SelectUnitsAsync(plan: null, named, area: null, default);
        var others = current.Union(near).ToList();
        return plan with
        {
            Figures = [.. plan.Figures, .. await FiguresAsync(session, others, isSubject: false, default)],
            IsPartial = plan.IsPartial || others.Count > Scene.MaxFigures,
        };
    }

    /// <summary>Registered units with their surroundings or, where there are no subjects, all that lies in an area.</summary>
    public static async Task<Scene> OfAsync(Session session, List<UnitId> subjects, Box? area, AsOf asOf)
    {
        var figures = await FiguresAsync(session, subjects, isSubject: true, asOf);
        var others = (await NearAsync(session, area ?? Around(figures), asOf)).Except(subjects).ToList();
        figures.AddRange(await FiguresAsync(session, others, isSubject: area is not null, asOf));
        var plans = figures.Where(figure => figure.IsSubject).Select(figure => figure.Id.Plan).Distinct();
        return new(figures)
        {
            Walls = await session.ElementsAsync([.. plans], asOf),
            IsPartial = Math.Max(subjects.Count, others.Count) > Scene.MaxFigures,
        };
    }

    private static Box Around(IEnumerable<Figure> figures) =>
        Box.Around(figures.SelectMany(figure => figure.Shapes).Select(shape => shape.Box)).Grown(Surroundings);

    /// <summary>At any height, with those nearest the middle first. The test of end_dealing lets both partial indexes serve.</summary>
    private static async Task<List<UnitId>> NearAsync(Session session, Box box, AsOf asOf) => box.IsEmpty ? [] :
        (await session.ListAsync<string>(
            $"""
            select unit_id from ladm.la_spatial_unit
            where footprint && st_makeenvelope(@west, @south, @east, @north) and (end_dealing is null or end_dealing is not null)
                and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)
            group by unit_id
            order by min(footprint <#> st_makepoint((@west + @east) / 2, (@south + @north) / 2)), unit_id
            limit {Scene.MaxFigures + 1}
            """,
            new { west = box.Min.X, south = box.Min.Y, east = box.Max.X, north = box.Max.Y, asOf.Recorded })).ConvertAll(UnitId.Parse);

    private static async Task<List<Figure>> FiguresAsync(Session session, List<UnitId> units, bool isSubject, AsOf asOf)
    {
        var shown = units.Take(Scene.MaxFigures).ToList();
        var owners = await session.OwnersAsync([.. shown.Select(id => id.ToString())], asOf);
        return (await session.SpacesAsync(shown, asOf)).ConvertAll(space =>
            new Figure(space.Id, space.Class, space.Level, [.. space.Parts.Select(part => part.Shape)], isSubject)
            {
                Owners = [.. owners[space.Id.ToString()].Select(owner => owner.Party)],
            });
    }
}
