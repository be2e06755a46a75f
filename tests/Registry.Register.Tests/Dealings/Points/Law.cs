using System.Collections.Immutable;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>A point on one level. A base unit goes on behind a stratum, where its rights bind nobody.</summary>
internal readonly record struct Site(Spot Spot, bool IsStratum);

/// <summary>The rights at every point at one moment. A unit is no more than the points that bear its id.</summary>
internal sealed record Law(ImmutableDictionary<Site, PointRights> Sites)
{
    public static Law Empty { get; } = new(Cloud.Spots.ToImmutableDictionary(spot => new Site(spot, false), _ => PointRights.Unregistered));

    /// <summary>In an order that is the same on every run.</summary>
    public IEnumerable<Site> AllSites =>
        Cloud.Spots.SelectMany(spot => new Site[] { new(spot, false), new(spot, true) }).Where(Sites.ContainsKey);

    public List<UnitId> Units => [.. AllSites.Select(site => Sites[site].Unit).Distinct()];

    public PointRights this[Site site] => Sites[site];

    public PointRights InForceAt(Spot spot) => StratumAt(spot) ?? BaseAt(spot);

    public PointRights BaseAt(Spot spot) => Sites[new(spot, false)];

    public PointRights? StratumAt(Spot spot) => Sites.GetValueOrDefault(new(spot, true));

    public List<Site> SitesOf(UnitId unit) => [.. AllSites.Where(site => Sites[site].Unit == unit)];

    public List<PointRights> RightsIn(UnitId unit) => SitesOf(unit).ConvertAll(site => Sites[site]);

    public Law Changing(IEnumerable<UnitId> units, Func<PointRights, PointRights> change) =>
        new(Sites.SetItems(units.SelectMany(SitesOf).Select(site => KeyValuePair.Create(site, change(Sites[site])))));

    /// <summary>Without the interests whose terms have ended by a day.</summary>
    public Law On(DateOnly day) =>
        new(Sites.ToImmutableDictionary(site => site.Key, site => site.Value.Without(burden => burden.Until < day)));
}
