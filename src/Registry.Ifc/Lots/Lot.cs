using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Ifc.Lots;

/// <summary>A unit of any class that has been found in a model but has no parts yet.</summary>
/// <param name="Unit">All that is known of it besides its shape.</param>
/// <param name="Spaces">The spaces, or other spatial elements, whose bodies are its parts.</param>
/// <param name="Origin">The zone or space that stands for it, if any does.</param>
internal sealed record Lot(PlanUnit Unit, IReadOnlyList<Entity> Spaces, Entity? Origin = null)
{
    /// <summary>The kind of all its parts, where the unit decides that.</summary>
    public PartKind? Kind { get; init; }

    public static Lot Of(Entity origin, IReadOnlyList<Entity> spaces) =>
        new(new(origin.Name ?? origin.GlobalId, UnitClass.Lot, []) { Source = origin.GlobalId }, spaces, origin);

    /// <summary>Adds the GlobalId to each name that is repeated. Unit names ignore letter case, which GlobalIds do not.</summary>
    public static List<Lot> WithUniqueNames(IEnumerable<Lot> lots) =>
        Suffixed(Suffixed([.. lots], origin => origin.GlobalId), origin => $"#{origin.Id}");

    private static List<Lot> Suffixed(List<Lot> lots, Func<Entity, string> suffix)
    {
        var byName = lots.ToLookup(lot => lot.Unit.Name, StringComparer.OrdinalIgnoreCase);
        return lots.ConvertAll(lot => lot.Origin is { } origin && byName[lot.Unit.Name].Count() > 1 && lot.Unit.Name != suffix(origin)
            ? lot with { Unit = lot.Unit with { Name = $"{lot.Unit.Name} {suffix(origin)}" } }
            : lot);
    }
}
