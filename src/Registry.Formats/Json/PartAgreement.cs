using Registry.Model.Plans;

namespace Registry.Formats.Json;

/// <summary>
/// Compares features that are parts of one unit. The unit takes its properties from the first feature. A later one agrees if it has
/// the same class and level, and either repeats or omits each other property.
/// </summary>
internal static class PartAgreement
{
    public static bool AgreesInLaw(PlanUnit first, PlanUnit later) =>
        (first.Class, first.Level) == (later.Class, later.Level)
        && RepeatsOrOmits(first.Owners, later.Owners)
        && RepeatsOrOmits(first.Benefits, later.Benefits)
        && RepeatsOrOmits(first.Burdens, later.Burdens)
        && RepeatsOrOmits(first.AccessoryTo, later.AccessoryTo)
        && RepeatsOrOmits([.. first.Encumbrances.Select(Comparable)], [.. later.Encumbrances.Select(Comparable)]);

    public static bool AgreesInDetail(PlanUnit first, PlanUnit later) =>
        RepeatsOrOmits(first.Titles, later.Titles)
        && RepeatsOrOmits(first.ParentTitles, later.ParentTitles)
        && Details(first).Zip(Details(later)).All(detail => detail.Second is null || detail.Second.Equals(detail.First));

    private static object?[] Details(PlanUnit unit) => [unit.Description, unit.Use, unit.Address, unit.StatedArea, unit.StatedVolume];

    private static bool RepeatsOrOmits<T>(IReadOnlyList<T> first, IReadOnlyList<T> later) => later.Count == 0 || later.SequenceEqual(first);

    /// <summary>A record compares the lists in it by reference.</summary>
    private static (StatedEncumbrance, string, string) Comparable(StatedEncumbrance stated) =>
        (stated with { Benefits = [], CoHolders = [] }, string.Join('\n', stated.Benefits), string.Join('\n', stated.CoHolders));
}
