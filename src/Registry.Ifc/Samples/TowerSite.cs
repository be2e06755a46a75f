using Registry.Geometry;

namespace Registry.Ifc.Samples;

/// <summary>A lot of the sample subdivision that has room for the tower, and the plan that divides it.</summary>
public sealed record TowerSite(string Parent, Point3 Middle, string PlanId)
{
    public static TowerSite Lot1 { get; } = new("1/PS900100", new(321_030, 5_813_055, 20), "PS900500");

    public static TowerSite Lot2 { get; } = new("2/PS900100", new(321_090, 5_813_055, 20), "PS900510");
}
