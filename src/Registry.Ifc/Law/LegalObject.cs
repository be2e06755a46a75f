using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Ifc.Law;

/// <summary>The legal attributes of one unit, gathered from the object that stands for it and then from its spaces.</summary>
internal sealed class LegalObject(IfcModel model, Entity origin, IReadOnlyList<Entity> spaces)
{
    public Entity Origin => origin;

    public IReadOnlyList<Entity> Spaces => spaces;

    public IReadOnlyList<Entity> Subjects { get; } = [.. spaces.Prepend(origin).Distinct()];

    public string Name => Own(LegalSets.Unit, "Name") ?? Own(LegalSets.Description, "LotNumber") ?? Own(LegalSets.BAUnit, "Name", "uID")
        ?? Own(LegalSets.SpatialUnit, "lable", "label") ?? origin.Name ?? Own(LegalSets.SpatialUnit, "suID") ?? origin.GlobalId;

    public string? PlanNumber => Text(LegalSets.Description, "PlanNumber");

    public string? PlanType => Text(LegalSets.Description, "TypeOfPlan");

    public string State => LegalSets.Code(Text(LegalSets.LegalObject, "LegalObjectState"));

    /// <summary>Its id in the register, for a unit that the plan does not create.</summary>
    public UnitId RegisteredId =>
        (PlanNumber is { } plan ? new UnitId(Name, plan) : null)
        ?? new[] { Name, Own(LegalSets.BAUnit, "uID"), Own(LegalSets.SpatialUnit, "suID") }.Select(id => UnitId.TryParse(id ?? ""))
            .FirstOrDefault(id => id is not null)
        ?? throw origin.Fault($"{origin.Title} is {State} but has no id: name it NAME/PLAN or give it {LegalSets.Description}.PlanNumber");

    public bool IsNetwork => Subjects.Any(subject => subject.Type == "IFCSPATIALZONE"
        && (NamesNetwork(LegalSets.Code(subject.ObjectType)) || model.References.From(subject).Any(IsNetworkElement)));

    public bool IsAirspace => LegalSets.Code(Text(LegalSets.LegalObject, "LegalObjectClass")) == "airspace"
        || (spaces.Count > 0 && spaces.All(space => space.Type == "IFCEXTERNALSPATIALELEMENT"));

    public Level? StatedLevel => LegalSets.Code(LevelName) switch
    {
        "" => null,
        "base" => Level.Base,
        "stratum" => Level.Stratum,
        var other => throw origin.Fault($"{origin.Title} is on level '{other}', and the levels are base and stratum"),
    };

    private string? Kind => Text(LegalSets.PropertyUnit, "PredefinedType", "Type")
        ?? (origin.ObjectType?.Split(':', 2) is [var type, var kind] && IsPropertyUnit(type) ? kind.Trim() : null);

    private string? LevelName => Text(LegalSets.Unit, "Level")
        ?? Subjects.SelectMany(model.Groups.To).Where(IsLevel).Select(level => level.Name).FirstOrDefault(IsLevelName);

    public static bool IsLevel(Entity zone) => LegalSets.Code(zone.ObjectType) is "lalevel" or "level";

    public static bool IsPropertyUnit(string? objectType) => LegalSets.Code(objectType?.Split(':')[0])
        is "buildingpropertyunit" or "ifcbuildingpropertyunit" or "legalpropertyobject" or "ifclegalpropertyobject";

    /// <summary>The class that the attributes state, or else the one that the interests in it imply.</summary>
    public UnitClass Class(IReadOnlyList<ZoneInterest> held)
    {
        if (StatedClass(LegalSets.Unit, "Class") is { } exact)
        {
            return exact;
        }

        // A zone that is only an interest, such as an easement over spaces that nobody here owns, is a unit of that kind.
        var isOwned = held.Any(interest => interest.Kind is null);
        var isOnlyInterest = !isOwned && !model.Properties.Has(origin, LegalSets.BAUnit);
        var defining = held.Where(interest => interest.Kind is null || (interest.Zone.Equals(origin) && isOnlyInterest));
        UnitClass?[] implied =
        [
            StatedClass(LegalSets.LegalObject, "LegalObjectClass"),
            StatedClass(LegalSets.LegalObject, "RRR"),
            ClassNamed(Kind),
            ClassNamed(Own(LegalSets.BAUnit, "Type")),
            ClassNamed(origin.ObjectType),
            .. defining.Select(interest => ClassNamed(interest.Type) ?? ClassOf(interest.Kind)),
            LegalSets.Code(Name).StartsWith("commonproperty", StringComparison.Ordinal) ? UnitClass.CommonProperty : null,
            IsNetwork && !isOwned ? UnitClass.Easement : null,
        ];
        return implied.FirstOrDefault(one => one is not null && one != UnitClass.Lot) ?? UnitClass.Lot;
    }

    public PlanUnit Described(UnitClass unitClass) => new(Name, unitClass, [])
    {
        Source = origin.GlobalId,
        IsRemainder = Own(LegalSets.Unit, "Remainder") == "T",
        Description = Text(LegalSets.Description, "DescribeInfo") ?? origin.Description,
        Use = Text(LegalSets.LegalObject, "LandUse") ?? Kind,
        Address = Text(LegalSets.Unit, "Address") ?? Text(LegalSets.SpatialUnit, "extAddressID"),
        Titles = [.. Titles(LegalSets.Title).Concat(Texts(LegalSets.Unit, "Titles")).Distinct()],
        ParentTitles = [.. Titles(LegalSets.ParentTitle).Concat(Texts(LegalSets.Unit, "ParentTitles")).Distinct()],
        StatedArea = Sets(LegalSets.SpatialUnit).ToArray() is [var only] && spaces.Count == 1
            ? only.Number("Area") * model.Units.Area
            : null,
        StatedVolume = (Total(LegalSets.SpatialUnit, "Volume") ?? Total(LegalSets.LegalObject, "Volume")) * model.Units.Volume,
    };

    public IEnumerable<PropertySet> Sets(string set) => Subjects.SelectMany(subject => model.Properties.Sets(subject, set));

    public IEnumerable<string> Texts(string set, string name) =>
        Subjects.SelectMany(subject => model.Properties.Texts(subject, set, name)).Distinct();

    private static UnitClass? ClassNamed(string? text) => UnitClass.TryParse(text ?? "") ?? LegalSets.Code(text) switch
    {
        "ownership" or "airspace" => UnitClass.Lot,
        "commonproperty" or "commonownership" or "commonarea" => UnitClass.CommonProperty,
        "rightofuseunit" => UnitClass.Easement,
        "covenant" => UnitClass.Restriction,
        "license" or "licence" or "tenancy" or "leasedunit" => UnitClass.Lease,
        _ => null,
    };

    private static UnitClass? ClassOf(EncumbranceKind? kind) => kind switch
    {
        EncumbranceKind.Easement => UnitClass.Easement,
        EncumbranceKind.Covenant or EncumbranceKind.Responsibility => UnitClass.Restriction,
        _ => null,
    };

    private static bool NamesNetwork(string code) => code.Contains("utility") || code.Contains("network");

    private static bool IsNetworkElement(Entity element) =>
        element.Type.EndsWith("SEGMENT", StringComparison.Ordinal) || element.Type.StartsWith("IFCDISTRIBUTION", StringComparison.Ordinal);

    private UnitClass? StatedClass(string set, string name) => Text(set, name) is { } stated
        ? ClassNamed(stated) ?? throw origin.Fault($"{origin.Title} has the class '{stated}', which is not a class of unit")
        : null;

    private static bool IsLevelName(string? name) => LegalSets.Code(name) is "base" or "stratum";

    /// <summary>The unit's own figure, or the sum of its spaces' if each has one.</summary>
    private double? Total(string set, string name)
    {
        double? Figure(Entity owner) => model.Properties.Sets(owner, set).FirstOrDefault()?.Number(name);

        return Figure(origin) ?? (spaces.Count > 0 && spaces.All(space => Figure(space) is not null) ? spaces.Sum(Figure) : null);
    }

    private IEnumerable<string> Titles(string set) =>
        from title in Sets(set)
        where title.Text("Volume", "Folio") is not null
        select $"{title.Text("Volume")}/{title.Text("Folio")}".Trim('/');

    private string? Own(string set, params string[] names) => model.Properties.Text(origin, set, names);

    private string? Text(string set, params string[] names) =>
        Sets(set).Select(found => found.Text(names)).FirstOrDefault(text => text is not null);
}
