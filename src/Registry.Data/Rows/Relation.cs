using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

internal enum RelationType
{
    Burdens,
    Benefits,
    Affects,
    AccessoryTo,
}

/// <summary>Without an area, it is one that a plan stated rather than one that follows from the shapes.</summary>
internal sealed record Relation(UnitId Unit, RelationType Type, UnitId Related, double? Area = null, double? Volume = null)
{
    public static Table<Relation> Table { get; } = new Table<Relation>("la_required_relationship_baunit")
        .Unit("unit_id", relation => relation.Unit)
        .Text("type", relation => relation.Type.Code())
        .Unit("related_id", relation => relation.Related)
        .Measure("area", relation => relation.Area)
        .Measure("volume", relation => relation.Volume)
        .Integers("portions", relation => relation.Portions.Numbers);

    /// <summary>For one that a plan stated, the part of the related unit that it concerns.</summary>
    public PortionSet Portions { get; init; }

    public static Relation Read(Row row) => new(
        row.Unit("unit_id"), row.Code<RelationType>("type"), row.Unit("related_id"), row.Get<double?>("area"), row.Get<double?>("volume"))
    {
        Portions = PortionSet.Of(row.GetOrNull<int[]>("portions")),
    };
}
