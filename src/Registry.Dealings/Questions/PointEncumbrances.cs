using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Rights;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Questions;

/// <summary>The encumbrances in force at one point, or anywhere on one vertical line, of a primary unit.</summary>
internal static class PointEncumbrances
{
    /// <param name="session">The transaction.</param>
    /// <param name="unit">The primary unit there.</param>
    /// <param name="drawn">The secondary units there.</param>
    /// <param name="probes">For each place asked about, its point and then others just beside it, in case it is on a boundary.</param>
    /// <param name="asOf">The moment asked about.</param>
    public static async Task<List<EncumbranceAtPoint>> ReadAsync(
        Session session, StoredSpace unit, IReadOnlyList<StoredSpace> drawn, IReadOnlyList<IEnumerable<Point3>> probes, AsOf asOf)
    {
        List<UnitId> units = [unit.Id, .. drawn.Select(each => each.Id)];
        var inWords = (await session.RelationsAsync([unit.Id], asOf))
            .FindAll(relation => relation is { Type: RelationType.Burdens, Area: null } && relation.Related == unit.Id);
        var portions = await session.PortionsAsync(units, asOf);
        var bounds = portions.SelectMany(ofUnit => ofUnit).SelectMany(portion => portion.Within.Concat(portion.Outside));
        var shapes = (await session.SpacesAsync([.. bounds.Concat(inWords.Select(relation => relation.Unit)).Distinct()], asOf))
            .ToDictionary(space => space.Id);
        bool Holds(Portion portion, Point3 point) =>
            portion.Within.All(id => shapes[id].Contains(point)) && !portion.Outside.Any(id => shapes[id].Contains(point));

        bool Covers(PortionSet set, UnitId id) => set.IsWhole || probes
            .Select(near => near.SelectMany(point => portions[id].Where(portion => Holds(portion, point))).FirstOrDefault())
            .Any(portion => portion is not null && set.Covers(portion));

        var secondaries = drawn
            .Concat(inWords.Where(relation => Covers(relation.Portions, unit.Id)).Select(relation => shapes[relation.Unit]))
            .DistinctBy(each => each.Id).OrderBy(each => each.Id).ToList();
        var interests = await session.InterestsAsync([unit.Id, .. secondaries.Select(each => each.Id)], asOf);
        List<Interest> InForce(UnitId id) => [.. interests[id].Where(row => !portions.Contains(id) || Covers(row.Portions, id))];

        return
        [
            .. Listed(InForce(unit.Id), over: null),
            .. secondaries.SelectMany(each => Holders(each, InForce(each.Id)).Concat(Listed(InForce(each.Id), over: $"{each.Id}"))),
        ];
    }

    private static IEnumerable<EncumbranceAtPoint> Holders(StoredSpace drawn, List<Interest> rows) =>
        rows.Where(row => row.Type == InterestType.Ownership).DefaultIfEmpty().Select(holder => new EncumbranceAtPoint(
            $"{drawn.Id}", drawn.Class.Code, holder?.Party?.Name, $"{holder?.Share ?? Share.Whole}", Rank: null, Over: null));

    /// <summary>In the order of registration. Only the mortgages that are here count towards a rank.</summary>
    private static IEnumerable<EncumbranceAtPoint> Listed(List<Interest> rows, string? over) =>
        from row in Ranks.Renumbered([.. rows.Select(row => row with { Portions = PortionSet.Whole })])
        where row.Type is not (InterestType.Ownership or InterestType.Benefit)
        group row by (row.Id, row.Party) into held
        let first = held.First()
        let share = Share.Sum(held.DistinctBy(row => row.Covered).Select(row => row.Weight))
        select new EncumbranceAtPoint(
            $"{first.Id}", first.Type.Code(), first.Party?.Name, $"{share}", held.Max(row => row.Rank),
            first.Target is { } lease ? $"{lease}" : over);

    private static bool Contains(this StoredSpace unit, Point3 point) => unit.Parts.Any(part => part.Solid.Contains(point));
}
