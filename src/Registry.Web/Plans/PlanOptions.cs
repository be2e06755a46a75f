using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Web.Plans;

/// <summary>The options of <c>check</c> and <c>register</c> as a query string. Hyphens and case in a name do not matter.</summary>
internal static class PlanOptions
{
    /// <summary>An option of a check only, which its route reads.</summary>
    public const string Alone = "alone";

    private static readonly Option[] Options =
    [
        new("file", "The file's name, and so the default plan id.", (plan, text) => plan with { File = Named(plan, text) }),
        new("plan", "The plan's id.", (plan, text) => plan with { PlanId = text }),
        new("crs", "EPSG:n, the CRS of the coordinates or of the origin.", (plan, text) => plan with { Srid = Srid(text) }),
        new("origin", "E,N or E,N,H: where the file's origin lies.", (plan, text) => plan with { Origin = Position(text) }),
        new("rotation", "Degrees anticlockwise from east to the file's x axis.", (plan, text) => plan with { Rotation = Number(text) }),
        new("extinguishes", "A parent. Repeatable.",
            (plan, text) => plan with { Extinguishes = [.. plan.Extinguishes, UnitId.Parse(text)] }),
        new("affects", "A unit on the other level. Repeatable.",
            (plan, text) => plan with { Affects = [.. plan.Affects, UnitId.Parse(text)] }),
        new("adopt-parents", "true to take missing parents from the file.", (plan, text) => plan with { AdoptParents = Flag(text) }),
        new("find-parents", "true to take the covered units as parents.", (plan, text) => plan with { FindParents = Flag(text) }),
        new("fit", "true to fit the plan onto its parents' corners.", (plan, text) => plan with { Fit = Flag(text) }),
        new("snap", "Metres by which outer points may move onto registered ones.", (plan, text) => plan with { Snap = Number(text) }),
        new("remainder", "The name of common property to add.", (plan, text) => plan with { Remainder = text }),
        new("owner", "The owner of what would otherwise have none.", (plan, text) => plan with { Owner = text }),
        new("skip", "A regular expression for names to leave out.", (plan, text) => plan with { Skip = text }),
        new("lots", "IFC: auto, spaces, zones, name:REGEX or property:SET.NAME.", (plan, text) => plan with { Lots = text }),
        new("boundary", "IFC: spaces, interior, median or exterior.", (plan, text) => plan with { Boundary = text }),
        new("profile", "LandXML: the dialect.", (plan, text) => plan with { Profile = text }),
        new("name-field", "The attribute that names each parcel.", (plan, text) => plan with { NameField = text }),
        new("layer", "The layer of a GeoPackage or a zip.", (plan, text) => plan with { Layer = text }),
        new("reason", "Why it is lodged.", (plan, text) => plan with { Reason = text }),
        new("effective", "When it took legal effect, if before now.", (plan, text) => plan with { Effective = Times.StartOf(text) }),
    ];

    public static IEnumerable<(string Name, string Description)> Described => Options.Select(option => (option.Name, option.Description));

    public static bool Has(string name) => name == Alone || Options.Any(option => option.Name == name);

    /// <summary>An option that is not known is refused, unless it is one of <paramref name="others"/>, which the caller reads.</summary>
    public static PlanDealing Apply(PlanDealing plan, string? query, params string[] others)
    {
        var seen = new HashSet<Option>();
        foreach (var (option, text) in Given(query, others))
        {
            plan = seen.Add(option) || option.Name is "extinguishes" or "affects"
                ? Parsed(option.Name, text, value => option.Apply(plan, value))
                : throw new InputException($"The option '{option.Name}' is given twice.");
        }

        return plan;
    }

    /// <summary>The same options in one spelling, order and encoding, whichever client wrote them.</summary>
    public static string Canonical(string? query) => string.Join('&', Given(query, [])
        .OrderBy(given => Array.IndexOf(Options, given.Option))
        .Select(given => $"{given.Option.Name}={Uri.EscapeDataString(given.Text)}"));

    public static bool IsSet(HttpRequest request, string flag) => request.Query[flag] is [{ } text, ..] && Parsed(flag, text, Flag);

    private static List<(Option Option, string Text)> Given(string? query, string[] others)
    {
        var given = new List<(Option, string)>();
        foreach (var pair in new QueryStringEnumerable(query))
        {
            var name = pair.DecodeName().ToString();
            if (!others.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                given.Add((Called(name), pair.DecodeValue().ToString()));
            }
        }

        return given;
    }

    private static Option Called(string name) => Array.Find(Options, known => Plain(known.Name) == Plain(name))
        ?? throw new InputException($"There is no option '{name}', only {string.Join(", ", Options.Select(known => known.Name))}.");

    private static T Parsed<T>(string name, string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException expected)
        {
            throw new InputException($"The option '{name}' cannot be '{text}': write {expected.Message}.", expected);
        }
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();

    private static Document Named(PlanDealing plan, string path) =>
        path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..] is { Length: > 0 and <= 255 } name && !name.Any(char.IsControl)
            ? plan.File with { Name = name }
            : throw new FormatException("a file's name");

    private static bool Flag(string text) => text.ToLowerInvariant() switch
    {
        "" or "true" or "1" or "yes" => true,
        "false" or "0" or "no" => false,
        _ => throw new FormatException("true or false"),
    };

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw new FormatException("a number, such as 12.5");

    private static int Srid(string text) =>
        int.TryParse(text.Replace("EPSG:", "", StringComparison.OrdinalIgnoreCase), out var code) && code > 0
            ? code
            : throw new FormatException("an EPSG code, such as EPSG:7855");

    private static Point3 Position(string text) => text.Split(',') switch
    {
        [var east, var north] => new(Number(east), Number(north), 0),
        [var east, var north, var height] => new(Number(east), Number(north), Number(height)),
        _ => throw new FormatException("E,N or E,N,H, such as 321000,5813030.5,20"),
    };

    private sealed record Option(string Name, string Description, Func<PlanDealing, string, PlanDealing> Apply);
}
