using Registry.Dealings.Plans;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Dealings.Requests;

/// <summary>Registers the plan in a file of any supported format.</summary>
public sealed record PlanDealing(Document File) : Dealing
{
    /// <summary>Overrides the file's plan number.</summary>
    public string? PlanId { get; init; }

    /// <summary>The EPSG code of the file's coordinates, or of <see cref="Origin"/> when that is given.</summary>
    public int? Srid { get; init; }

    /// <summary>Where the file's origin lies.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The anticlockwise turn of the file's x axis from east, in degrees.</summary>
    public double Rotation { get; init; }

    public IReadOnlyList<UnitId> Extinguishes { get; init; } = [];

    public IReadOnlyList<UnitId> Affects { get; init; } = [];

    /// <summary>Whether parents that the register lacks are taken from the file's outlines.</summary>
    public bool AdoptParents { get; init; }

    /// <summary>Whether to register the sound units and give back the others as <see cref="Report.Rejects"/>.</summary>
    public bool IsFirstLoad { get; init; }

    /// <summary>The name of common property to add: the parents less every other new primary unit.</summary>
    public string? Remainder { get; init; }

    /// <summary>The owner of what would otherwise have none.</summary>
    public string? Owner { get; init; }

    /// <summary>A regular expression: parcels and spaces whose names match are left out.</summary>
    public string? Skip { get; init; }

    /// <summary>For LandXML, the dialect: a built-in profile's name, or a profile's own JSON.</summary>
    public string? Profile { get; init; }

    /// <summary>The attribute that names each parcel, in place of <c>name</c>.</summary>
    public string? NameField { get; init; }

    /// <summary>Which layer of a GeoPackage or of a zip of Shapefiles.</summary>
    public string? Layer { get; init; }

    /// <summary>Whether the registered units that the plan covers are among its parents.</summary>
    public bool FindParents { get; init; }

    /// <summary>Whether to place the plan by the shift, turn and scale that best take it onto its parents' corners.</summary>
    public bool Fit { get; init; }

    /// <summary>How far, in metres, the points of its outer boundary may move onto the registered boundary.</summary>
    public double? Snap { get; init; }

    /// <summary>For IFC, the rule that groups spaces into lots.</summary>
    public string? Lots { get; init; }

    /// <summary>For IFC, where in a wall or a floor a lot ends.</summary>
    public string? Boundary { get; init; }
}

/// <summary>Cuts a unit in two by a plane. The first child lies behind the plane, the second where the normal points.</summary>
public sealed record Split(UnitId Unit, string PlanId, Point3 Through, Point3 Normal) : Dealing
{
    public string FirstName { get; init; } = "1";

    public string SecondName { get; init; } = "2";

    /// <summary>The first child is the lower one.</summary>
    public static Split AtHeight(UnitId unit, string planId, double height) => By(CuttingPlane.AtHeight(height), unit, planId);

    /// <summary>The first child is on the left, looking from <paramref name="from"/> to <paramref name="to"/>.</summary>
    public static Split AlongLine(UnitId unit, string planId, Point3 from, Point3 to) => By(CuttingPlane.AlongLine(from, to), unit, planId);

    /// <summary>The second child is on the side from which the three points run anticlockwise.</summary>
    public static Split ThroughPoints(UnitId unit, string planId, Point3 a, Point3 b, Point3 c) =>
        By(CuttingPlane.ThroughPoints(a, b, c), unit, planId);

    private static Split By(CuttingPlane cut, UnitId unit, string planId) => new(unit, planId, cut.Through, cut.Normal);
}

/// <summary>Consolidates units of one class and level into one.</summary>
public sealed record Merge(IReadOnlyList<UnitId> Units, string PlanId) : Dealing
{
    public string Name { get; init; } = "1";
}
