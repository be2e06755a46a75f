using NetTopologySuite.Geometries;
using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>A piece of a unit: its space within some units and outside others. A unit has no portions, or portions that fill it.</summary>
internal sealed record Portion(UnitId Unit, int Number, IReadOnlyList<UnitId> Within, IReadOnlyList<UnitId> Outside, SpaceSize Size)
{
    public static Table<Portion> Table { get; } = new Table<Portion>("portion")
        .Unit("unit_id", portion => portion.Unit)
        .Integer("number", portion => portion.Number)
        .Texts("within_ids", portion => portion.Within.Texts())
        .Texts("outside_ids", portion => portion.Outside.Texts())
        .Measure("area", portion => portion.Size.Area)
        .Measure("volume", portion => portion.Size.Volume)
        .Geometry("footprint", portion => portion.Size.Footprint!);

    /// <summary>For example <c>within 1/PS1 and outside 2/PS4</c>, as <c>report.portion</c> has it.</summary>
    public string Description => string.Join(" and ", new[] { Phrase("within", Within), Phrase("outside", Outside) }.OfType<string>());

    public static Portion Read(Row row) => new(
        row.Unit("unit_id"), row.Get<int>("number"), row.Units("within_ids"), row.Units("outside_ids"),
        new(row.Get<double>("area"), row.Get<double?>("volume"), row.Get<MultiPolygon>("footprint")));

    private static string? Phrase(string word, IReadOnlyList<UnitId> units) =>
        units.Count == 0 ? null : $"{word} {string.Join(" and ", units)}";
}

/// <summary>The area in plan and the volume of some space. The footprint is there if it may have to be added to others.</summary>
internal sealed record SpaceSize(double? Area, double? Volume, MultiPolygon? Footprint = null);
