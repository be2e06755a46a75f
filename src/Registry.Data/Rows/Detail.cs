using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>What is said of a unit besides its space and its rights.</summary>
internal sealed record Detail(UnitId Unit)
{
    public static Table<Detail> Table { get; } = new Table<Detail>("baunit_detail")
        .Unit("unit_id", detail => detail.Unit)
        .Text("description", detail => detail.Description)
        .Text("land_use", detail => detail.Use)
        .Text("address", detail => detail.Address)
        .Texts("titles", detail => detail.Titles)
        .Texts("parent_titles", detail => detail.ParentTitles)
        .Measure("stated_area", detail => detail.StatedArea)
        .Measure("stated_volume", detail => detail.StatedVolume);

    public string? Description { get; init; }

    public string? Use { get; init; }

    public string? Address { get; init; }

    public IReadOnlyList<string> Titles { get; init; } = [];

    public IReadOnlyList<string> ParentTitles { get; init; } = [];

    public double? StatedArea { get; init; }

    public double? StatedVolume { get; init; }

    public bool IsEmpty =>
        (Description ?? Use ?? Address) is null && (StatedArea ?? StatedVolume) is null && Titles.Count + ParentTitles.Count == 0;

    /// <summary>Every column may be null, as when an outer join finds no row for the unit.</summary>
    public static Detail Read(UnitId unit, Row row) => new(unit)
    {
        Description = row.TextOrNull("description"),
        Use = row.TextOrNull("land_use"),
        Address = row.TextOrNull("address"),
        Titles = row.GetOrNull<string[]>("titles") ?? [],
        ParentTitles = row.GetOrNull<string[]>("parent_titles") ?? [],
        StatedArea = row.Get<double?>("stated_area"),
        StatedVolume = row.Get<double?>("stated_volume"),
    };
}
