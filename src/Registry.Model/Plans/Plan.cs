using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Model.Plans;

/// <summary>What a file asks the register to do, whatever its format. Coordinates are easting, northing and height.</summary>
public sealed record Plan(string Id, PlanFormat Format, IReadOnlyList<PlanUnit> Units)
{
    /// <summary>The EPSG code that the file names, or null for local coordinates.</summary>
    public int? Srid { get; init; }

    /// <summary>Such as subdivision or consolidation, where the file says.</summary>
    public string? Type { get; init; }

    public string? Surveyor { get; init; }

    public IReadOnlyList<UnitId> Extinguishes { get; init; } = [];

    /// <summary>Units on the other level that this plan's units may cut through, or be cut by.</summary>
    public IReadOnlyList<UnitId> Affects { get; init; } = [];

    /// <summary>The file's own drawings of the units that it extinguishes.</summary>
    public IReadOnlyList<ParentOutline> ParentOutlines { get; init; } = [];

    public IReadOnlyList<OwnersCorporation> OwnersCorporations { get; init; } = [];

    /// <summary>Those of its owners and other interest holders about whom the file says more than a name.</summary>
    public IReadOnlyList<StatedParty> Parties { get; init; } = [];

    public IReadOnlyList<StatedDocument> Documents { get; init; } = [];

    public IReadOnlyList<StatedGroup> Groups { get; init; } = [];

    public IReadOnlyList<BuildingElement> Elements { get; init; } = [];

    /// <summary>The field work behind the plan, where the file records it.</summary>
    public Survey? Survey { get; init; }

    /// <summary>What the reader found, such as parcels that it left out.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Every point that <see cref="Moved"/> asks about.</summary>
    public IEnumerable<Point3> Points =>
        Units.Concat(ParentOutlines.Select(parent => parent.Unit)).SelectMany(unit => unit.Parts)
            .SelectMany(part => part.Shape.Points.Concat(part.Marks.Select(mark => mark.At)))
            .Concat(Elements.SelectMany(element => element.Body.Points))
            .Concat(Survey?.Points.Select(point => point.At) ?? [])
            .Concat(Findings.Select(finding => finding.At).OfType<Point3>());

    public UnitId IdOf(PlanUnit unit) => new(unit.Name, Id);

    public Plan Moved(Func<Point3, Point3> move) => this with
    {
        Units = [.. Units.Select(unit => unit.Moved(move))],
        ParentOutlines = [.. ParentOutlines.Select(parent => parent with { Unit = parent.Unit.Moved(move) })],
        Elements = [.. Elements.Select(element => element with { Body = (Polyhedron)element.Body.Moved(move) })],
        Survey = Survey?.Moved(move),
        Findings = [.. Findings.Select(finding => finding.At is { } at ? finding with { At = move(at) } : finding)],
    };
}

public enum PlanFormat
{
    JsonFg,
    CityJson,
    LandXml,
    Ifc,
    Shapefile,
    GeoPackage,
}

public sealed record ParentOutline(UnitId Id, PlanUnit Unit);

/// <summary>The body that holds common property on behalf of its member lots.</summary>
public sealed record OwnersCorporation(string Name, IReadOnlyList<UnitId> CommonProperty, IReadOnlyList<Membership> Members)
{
    /// <summary>True where the file gives it no name, so that its reader made one up.</summary>
    internal bool IsUnnamed { get; init; }

    /// <summary>True where the file says that this plan forms it, so that it is none of the register's.</summary>
    internal bool IsNew { get; init; }
}

public sealed record Membership(UnitId Lot, decimal Entitlement, decimal Liability);
