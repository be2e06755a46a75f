using Registry.Data.Queries;
using Registry.Data.Rows;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Catalogue;

/// <summary>The kinds of value that a field can hold. A form chooses its control by this.</summary>
internal enum ValueKind
{
    Text,
    Party,
    Unit,
    Share,
    Number,
    Count,
    Serial,
    Amount,
    Day,
    Time,
    Flag,
    YesOrNo,
    Choice,
    Crs,
    Position,
    Line,
    Plane,
    TwoNames,
    GroupMember,
    Membership,
    File,
    PlanFile,

    /// <summary>A LandXML profile's name or its JSON. The command line also takes a .json file.</summary>
    Profile,
}

/// <summary>How a value is written in JSON. Whatever its shape, it is read by the parser of its text.</summary>
internal enum JsonShape
{
    String,
    Number,
    Integer,
    Boolean,

    /// <summary>An array, where the text has commas.</summary>
    Numbers,

    /// <summary>An object with a name, and content in base 64.</summary>
    File,
}

/// <summary>How one kind of value is written and read.</summary>
/// <param name="Kind">Which it is.</param>
/// <param name="Placeholder">What stands for it in help.</param>
/// <param name="Json">Its shape in JSON.</param>
/// <param name="Parse">Reads its text, or throws a <see cref="FormatException"/> that says what to write. Front ends read files.</param>
internal sealed record ValueSyntax(ValueKind Kind, string Placeholder, JsonShape Json, Func<string, AssumedZone, object> Parse)
{
    private static readonly Dictionary<Type, ValueKind> UsualKinds = new()
    {
        [typeof(string)] = ValueKind.Text,
        [typeof(UnitId)] = ValueKind.Unit,
        [typeof(Share)] = ValueKind.Share,
        [typeof(double)] = ValueKind.Number,
        [typeof(int)] = ValueKind.Count,
        [typeof(long)] = ValueKind.Serial,
        [typeof(decimal)] = ValueKind.Amount,
        [typeof(DateOnly)] = ValueKind.Day,
        [typeof(DateTimeOffset)] = ValueKind.Time,
        [typeof(bool)] = ValueKind.YesOrNo,
        [typeof(Point3)] = ValueKind.Position,
        [typeof(GroupMember)] = ValueKind.GroupMember,
        [typeof(Membership)] = ValueKind.Membership,
        [typeof(Document)] = ValueKind.File,
    };

    /// <summary>For a choice, its values.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>What the help of every such field ends with.</summary>
    public string Advice => Kind == ValueKind.Party ? " Give a name, #ID or ext:EXTERNAL-ID." : "";

    /// <param name="type">A property's type, or that of its items.</param>
    /// <param name="stated">The kind that its attribute states. Text, which is the default, leaves it to the type.</param>
    public static ValueSyntax Of(Type type, ValueKind stated)
    {
        var plainType = Nullable.GetUnderlyingType(type) ?? type;
        if (plainType.IsEnum)
        {
            return new(ValueKind.Choice, "KIND", JsonShape.String, (text, _) => Values.Choice(text, plainType))
            {
                Choices = [.. Enum.GetNames(plainType).Select(Values.Spelling)],
            };
        }

        if (type == typeof(bool))
        {
            return Of(ValueKind.Flag);
        }

        return Of(stated == ValueKind.Text ? UsualKinds[plainType] : stated);
    }

    private static ValueSyntax Of(ValueKind kind) => kind switch
    {
        ValueKind.Text => new(kind, "TEXT", JsonShape.String, (text, _) => text),
        ValueKind.Party => new(kind, "PARTY", JsonShape.String, (text, _) => text),
        ValueKind.Profile => new(kind, "NAME", JsonShape.String, (text, _) => text),
        ValueKind.Unit => new(kind, "ID", JsonShape.String, (text, _) => UnitId.Parse(text)),
        ValueKind.Share => new(kind, "SHARE", JsonShape.String, (text, _) => Values.Share(text)),
        ValueKind.Number => new(kind, "METRES", JsonShape.Number, (text, _) => Values.Number(text)),
        ValueKind.Count => new(kind, "N", JsonShape.Integer, (text, _) => Values.Count(text)),
        ValueKind.Serial => new(kind, "N", JsonShape.Integer, (text, _) => Values.Serial(text)),
        ValueKind.Amount => new(kind, "SUM", JsonShape.Number, (text, _) => Values.Amount(text)),
        ValueKind.Day => new(kind, "DAY", JsonShape.String, (text, _) => Values.Day(text)),
        ValueKind.Time => new(kind, "TIME", JsonShape.String, (text, zone) => Values.StartOf(text, zone)),
        ValueKind.Flag => new(kind, "", JsonShape.Boolean, (text, _) => Values.Flag(text)),
        ValueKind.YesOrNo => new(kind, "yes|no", JsonShape.Boolean, (text, _) => Values.YesOrNo(text)),
        ValueKind.Crs => new(kind, "EPSG:n", JsonShape.String, (text, _) => Values.Srid(text)),
        ValueKind.Position => new(kind, "E,N[,H]", JsonShape.Numbers, (text, _) => Values.Position(text)),
        ValueKind.Line => new(kind, "E,N,E,N", JsonShape.Numbers, (text, _) => Values.Numbers(text, "E,N,E,N", 4)),
        ValueKind.Plane => new(kind, "E,N,H,...", JsonShape.Numbers, (text, _) => Values.Numbers(text, "E,N,H,E,N,H,E,N,H", 9)),
        ValueKind.TwoNames => new(kind, "FIRST,SECOND", JsonShape.String, (text, _) => Values.TwoNames(text)),
        ValueKind.GroupMember => new(kind, "PARTY[=SHARE]", JsonShape.String, (text, _) => Values.GroupMember(text)),
        ValueKind.Membership => new(kind, "ID=E[,L]", JsonShape.String, (text, _) => Values.Membership(text)),
        ValueKind.File or ValueKind.PlanFile => new(kind, "FILE", JsonShape.File, (_, _) => throw new FormatException("a file")),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
