using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>The options of a plan file. <c>check</c> takes the same, and <c>inspect</c> those that say how to read the file.</summary>
[Request("register", Topic.Plans, "Register", "Examine a plan against the register, and commit it if it passes.",
    Route = "registrations", Examples =
[
    "register subdivision.xml --adopt-parents --owner \"Example Developments\"",
    "register building.ifc --plan PS2 --lots \"name:^(\\d+)\" --origin 321010,5813040,20 --extinguishes 1/PS1 --remainder CM1",
])]
internal record PlanRequest : DealingRequest
{
    /// <summary>The group of the options that say how to read a file.</summary>
    public const string Reading = "Reading";

    private const string Building = "Building", Position = "Position", Parents = "Parents", Content = "Plan";

    [Argument("file", "File", "LandXML, IFC, JSON-FG, GeoJSON, CityJSON, GeoPackage or Shapefile, known from the content.",
        Kind = ValueKind.PlanFile, Group = Reading)]
    public required Document File { get; init; }

    [Option("lots", "Lots", "IFC: auto (default), spaces, zones, name:REGEX or property:SET.NAME.", Placeholder = "RULE", Group = Building)]
    public string? Lots { get; init; }

    [Option("boundary", "Boundary", "IFC: where a lot ends: spaces (default), interior, median or exterior.",
        Placeholder = "KIND", Group = Building)]
    public string? Boundary { get; init; }

    [Option("crs", "CRS", "The CRS of the file's coordinates, or of the origin when that is given.",
        Kind = ValueKind.Crs, Group = Position)]
    public int? Crs { get; init; }

    [Option("snap", "Snap", "Move outer boundary points by up to this many metres onto the registered boundary.", Group = Position)]
    public double? Snap { get; init; }

    [Option("origin", "Origin", "Where the file's origin lies.", Group = Position)]
    public Point3? Origin { get; init; }

    [Option("rotation", "Rotation", "The anticlockwise turn of the file's x axis from east.", Placeholder = "DEGREES", Group = Position)]
    public double? Rotation { get; init; }

    [Option("fit", "Fit", "Place the plan by the best shift, turn and scale onto its parents' corners.", Group = Position)]
    public bool Fit { get; init; }

    [Option("extinguishes", "Extinguishes", "A parent, besides those that the file names.", Group = Parents)]
    public IReadOnlyList<UnitId> Extinguishes { get; init; } = [];

    [Option("affects", "Affects", "A unit on the other level that the plan may cut through.", Group = Parents)]
    public IReadOnlyList<UnitId> Affects { get; init; } = [];

    [Option("find-parents", "Find parents", "Take as parents the registered units that the plan covers.", Group = Parents)]
    public bool FindParents { get; init; }

    [Option("adopt-parents", "Adopt parents", "Take parents that the register lacks from the file's outlines.", Group = Parents)]
    public bool AdoptParents { get; init; }

    [Option("plan", "Plan number", "The plan's id. Default: the file's plan number, else the file's name.",
        Placeholder = "ID", Group = Content)]
    public string? Plan { get; init; }

    [Option("owner", "Owner", "The owner of what would otherwise have none.", Kind = ValueKind.Party, Group = Content)]
    public string? Owner { get; init; }

    [Option("remainder", "Remainder", "Add common property: the parents less every other new primary unit.",
        Placeholder = "NAME", Group = Content)]
    public string? Remainder { get; init; }

    [Option("skip", "Skip", "Leave out the parcels or spaces whose names match.", Placeholder = "REGEX", Group = Reading)]
    public string? Skip { get; init; }

    [Option("profile", "Profile", "LandXML: victoria, nsw, queensland, new-zealand, plain, or one in JSON. Default: as the file shows.",
        Kind = ValueKind.Profile, Group = Reading)]
    public string? Profile { get; init; }

    [Option("name-field", "Name field", "The attribute that names each parcel. Default: name.", Placeholder = "FIELD", Group = Reading)]
    public string? NameField { get; init; }

    [Option("layer", "Layer", "The layer to read, of a GeoPackage or a zip that has several.", Placeholder = "NAME", Group = Reading)]
    public string? Layer { get; init; }

    /// <summary>Whether to register the sound units, and give back the others as <see cref="Report.Rejects"/>.</summary>
    public bool IsFirstLoad => this is LoadRequest;

    public double RotationOrZero => Rotation ?? 0;

    public override Task<PreparedDealing> PrepareAsync(Preparation preparation) => PlanRegistration.PrepareAsync(this, preparation);
}

/// <summary>The first load of a legacy cadastre, whose faulty parcels are set aside to be mended.</summary>
[Request("load", Topic.Plans, "Load", "Register every sound parcel of a legacy cadastre, and give back the rest to be mended.",
    Route = "loads", CanBeBatched = false,
    Examples = ["load parcels.gpkg --name-field PIN --plan LEGACY", "load parcels-rejects.geojson --plan LEGACY-2"],
    OnlyFields = [nameof(File), nameof(Crs), nameof(Plan), nameof(Owner), nameof(Skip), nameof(Profile), nameof(NameField), nameof(Layer)])]
internal sealed record LoadRequest : PlanRequest;
