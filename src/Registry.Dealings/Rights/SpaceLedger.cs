using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Plans;
using Registry.Geometry;
using Registry.Geometry.Regions;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Rights;

/// <summary>
/// How one dealing hands space from some units to others, with the shapes and portions that are needed to follow rights through that.
/// A dealing that creates and ends no unit leaves it empty.
/// </summary>
internal sealed class SpaceLedger(Session session, Tolerances tolerances)
{
    private readonly Dictionary<UnitId, Extent> extents = [];
    private readonly Dictionary<UnitId, Space> spaces = [];
    private readonly Dictionary<UnitId, IReadOnlyList<Portion>> portions = [];

    public HashSet<UnitId> Ended { get; } = [];

    public HashSet<UnitId> Begun { get; } = [];

    /// <summary>
    /// Each pair of a unit that held some space and one that holds it afterwards. A base unit that lives on hands space to a new
    /// stratum. All of these need their shapes.
    /// </summary>
    public List<(UnitId From, UnitId To)> Handovers { get; } = [];

    /// <summary>Whether land may end with nothing in its place, as only a correction lets it.</summary>
    public bool MayUnregisterLand { get; set; }

    public Extent this[UnitId unit] => extents[unit];

    public Extent? Find(UnitId unit) => extents.GetValueOrDefault(unit);

    public void Add(Extent extent) => extents[extent.Id] = extent;

    /// <summary>Extinguished units too.</summary>
    public async Task LoadShapesAsync(IEnumerable<UnitId> units)
    {
        foreach (var stored in await session.SpacesAsync([.. units.Where(unit => !extents.ContainsKey(unit)).Distinct()]))
        {
            Add(stored.AsExtent());
        }
    }

    public async Task LoadPortionsAsync(IEnumerable<UnitId> units)
    {
        var missing = units.Where(unit => !portions.ContainsKey(unit)).Distinct().ToList();
        if (missing.Count > 0)
        {
            var stored = await session.PortionsAsync(missing);
            missing.ForEach(unit => portions[unit] = [.. stored[unit]]);
        }
    }

    /// <summary>Loads some units' shapes, and those that bound their portions.</summary>
    public Task LoadShapesWithPortionsAsync(IReadOnlyCollection<UnitId> units) =>
        LoadShapesAsync(units.Concat(units.SelectMany(PortionsOf).SelectMany(portion => portion.Within.Concat(portion.Outside))));

    /// <summary>None unless they have been loaded, as they are for a unit that has something as to part.</summary>
    public IReadOnlyList<Portion> PortionsOf(UnitId unit) => portions.GetValueOrDefault(unit) ?? [];

    /// <summary>The same, but one null for a unit that has none.</summary>
    public IReadOnlyList<Portion?> PiecesOf(UnitId unit) => PortionsOf(unit) is [_, ..] some ? some : (IReadOnlyList<Portion?>)[null];

    public void SetPortions(UnitId unit, IReadOnlyList<Portion> ofUnit) => portions[unit] = ofUnit;

    /// <summary>The space that lies within every one of some units, and outside others.</summary>
    public Region RegionOf(IEnumerable<UnitId> within, IEnumerable<UnitId> outside) =>
        Region.Of([.. within.Distinct().Select(SpaceOf)], [.. outside.Distinct().SelectMany(unit => extents[unit].Parts)]);

    /// <summary>Whether a secondary unit has space in common with an interest in a primary one, outside some strata.</summary>
    public bool Meets(UnitId secondary, Interest interest, IReadOnlyCollection<UnitId> hiddenBy) =>
        PiecesOf(interest.Unit).Where(interest.Portions.Covers).Any(portion =>
            RegionOf([secondary, interest.Unit, .. portion?.Within ?? []], [.. hiddenBy, .. portion?.Outside ?? []]).Counts);

    public bool IsStratum(UnitId unit) => extents[unit] is { Level: Level.Stratum, Class.IsPrimary: true };

    private Space SpaceOf(UnitId unit)
    {
        if (!spaces.TryGetValue(unit, out var space))
        {
            space = new(extents[unit].Parts, tolerances);
            spaces[unit] = space;
        }

        return space;
    }
}

internal static class RegionSizes
{
    public static SpaceSize SizeWithFootprint(this Region region)
    {
        var (area, volume) = region.Size();
        return new(area, volume, region.Footprint());
    }
}
