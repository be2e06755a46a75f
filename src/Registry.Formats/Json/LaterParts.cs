using Registry.Model.Plans;

namespace Registry.Formats.Json;

/// <summary>The first part of a unit speaks for all. A later one may repeat what it states or be silent, but add nothing.</summary>
internal static class LaterParts
{
    public static bool AgreesInLaw(PlanUnit first, PlanUnit later) =>
        (first.Class, first.Level) == (later.Class, later.Level)
        && Repeats(first.Owners, later.Owners)
        && Repeats(first.Benefits, later.Benefits)
        && Repeats(first.Burdens, later.Burdens)
        && Repeats([.. first.Encumbrances.Select(Comparable)], [.. later.Encumbrances.Select(Comparable)]);

    public static bool AgreesInDetail(PlanUnit first, PlanUnit later) =>
        Repeats(first.Titles, later.Titles)
        && Repeats(first.ParentTitles, later.ParentTitles)
        && Details(first).Zip(Details(later)).All(detail => detail.Second is null || detail.Second.Equals(detail.First));

    private static object?[] Details(PlanUnit unit) => [unit.Description, unit.Use, unit.Address, unit.StatedArea, unit.StatedVolume];

    private static bool Repeats<T>(IReadOnlyList<T> first, IReadOnlyList<T> later) => later.Count == 0 || later.SequenceEqual(first);

    /// <summary>A record compares the lists in it by reference.</summary>
    private static (StatedEncumbrance, string) Comparable(StatedEncumbrance stated) =>
        (stated with { Benefits = [] }, string.Join('\n', stated.Benefits));
}
