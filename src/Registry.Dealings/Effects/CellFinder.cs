using Registry.Data.Rows;
using Registry.Dealings.Questions;
using Registry.Dealings.Rights;
using Registry.Geometry.Meshes;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>
/// Divides all the space that a dealing touches into cells. Secondary units float, so their cells are apart from those of primary ones.
/// As everywhere, a base unit's size includes the strata in it, but for those that this dealing cuts out or gives back.
/// </summary>
internal sealed class CellFinder(SpaceLedger space, IReadOnlyDictionary<UnitId, StoredUnit> stored)
{
    private readonly ILookup<UnitId, UnitId> sourcesOf = space.Handovers.ToLookup(handover => handover.To, handover => handover.From);
    private readonly ILookup<UnitId, UnitId> takersOf = space.Handovers.ToLookup(handover => handover.From, handover => handover.To);

    /// <param name="changed">The units whose interests were replaced.</param>
    public IEnumerable<RightsCell> All(IEnumerable<UnitId> changed)
    {
        var lasting =
            from unit in changed
            where !space.Begun.Contains(unit) && !space.Ended.Contains(unit)
            from place in PlacesOf(unit)
            select new RightsCell(place, place, () => SizeOf(place));
        var handedOver =
            from handover in space.Handovers
            from before in PlacesOf(handover.From)
            from after in PlacesOf(handover.To)
            select new RightsCell(before, after, () => SizeOfHandover(before, after));
        var taken =
            from unit in space.Begun
            where !IsCoveredBy(unit, sourcesOf[unit])
            from place in PlacesOf(unit)
            select new RightsCell(null, place, () => SizeOutside(place, sourcesOf[unit]));
        var left =
            from unit in space.Ended
            where !IsCoveredBy(unit, takersOf[unit]) && !IsLeftByRefusal(unit)
            from place in PlacesOf(unit)
            select new RightsCell(place, null, () => SizeOutside(place, takersOf[unit]));
        return lasting.Concat(handedOver).Concat(taken).Concat(left);
    }

    /// <summary>The partition rules see to it that a primary unit's parents, or its children, on its own level cover it.</summary>
    private bool IsCoveredBy(UnitId unit, IEnumerable<UnitId> others) =>
        others.Any(other => space[unit].Class.IsPrimary && space[other].Level == space[unit].Level);

    /// <summary>A plan that leaves land with no child is refused for that, and nobody loses it.</summary>
    private bool IsLeftByRefusal(UnitId unit) => !space.MayUnregisterLand && ClassOf(unit).IsPrimary;

    private UnitClass ClassOf(UnitId unit) => space.Find(unit)?.Class ?? stored[unit].Class;

    private IEnumerable<Place> PlacesOf(UnitId unit) => space.PiecesOf(unit).Select(portion => new Place(unit, ClassOf(unit), portion));

    private SpaceSize SizeOf(Place place)
    {
        if (place.Portion is { } portion)
        {
            return portion.Size;
        }

        return space.Find(place.Unit) is { } extent ? new(extent.Area, extent.Volume) : stored[place.Unit].Size;
    }

    private SpaceSize? SizeOutside(Place place, IEnumerable<UnitId> others) => others.Any() ? Measured([place], others) : SizeOf(place);

    private SpaceSize? SizeOfHandover(Place before, Place after)
    {
        // Strata that are given back to a new base unit, or cut out of an old one, hide some of what two base units share.
        List<UnitId> hiding = space.IsStratum(after.Unit) ? [] :
            [.. sourcesOf[after.Unit].Where(_ => !space.IsStratum(before.Unit)).Concat(takersOf[before.Unit]).Where(space.IsStratum)];
        hiding.RemoveAll(stratum => !space[stratum].Box.Intersects(space[after.Unit].Box));
        var isAllOfIt = before.Portion is null && after.Portion is null && hiding.Count == 0
            && sourcesOf[after.Unit].Count() == 1 && IsCoveredBy(after.Unit, [before.Unit]);
        if (!isAllOfIt)
        {
            return Measured([before, after], hiding);
        }

        return SizeOf(after) with { Footprint = Footprints.Union(space[after.Unit].Parts.Select(part => part.Footprint)) };
    }

    private SpaceSize? Measured(Place[] places, IEnumerable<UnitId> outside)
    {
        var region = space.RegionOf(
            places.SelectMany(place => (place.Portion?.Within ?? []).Prepend(place.Unit)),
            places.SelectMany(place => place.Portion?.Outside ?? []).Concat(outside));
        return region.Counts ? region.SizeWithFootprint() : null;
    }
}
