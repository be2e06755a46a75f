using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>A lot's membership of an owners corporation.</summary>
internal sealed record RollEntry(UnitId Lot, long Corporation, decimal Entitlement, decimal Liability)
{
    public static Table<RollEntry> Table { get; } = new Table<RollEntry>("corporation_member")
        .Unit("unit_id", entry => entry.Lot)
        .Id("corporation_id", entry => entry.Corporation)
        .Numeric("entitlement", entry => entry.Entitlement)
        .Numeric("liability", entry => entry.Liability);

    public static RollEntry Read(Row row) =>
        new(row.Unit("unit_id"), row.Get<long>("corporation_id"), row.Get<decimal>("entitlement"), row.Get<decimal>("liability"));
}
