using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Profiles;

/// <summary>
/// Finds a file's profile: the one asked for, else a built-in one with a sign that the file matches, else the plain one.
/// Of several that match, the one whose matching sign comes earliest in its own list is taken.
/// </summary>
internal static partial class ProfileLibrary
{
    public const string Plain = "plain";

    private const string Folder = "profiles/";

    private static readonly ConcurrentDictionary<string, Profile> Loaded = [];

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(Profile).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..]).Order(StringComparer.Ordinal),
    ];

    public static Profile For(LandXmlElement root, string? asked) => asked is null ? Recognised(root)
        : asked.AsSpan().TrimStart().StartsWith('{') ? Custom(asked)
        : Named(asked);

    public static Profile Named(string name) => Loaded.GetOrAdd(BuiltInName(name), known => Parse(BuiltIn(known)));

    private static string BuiltInName(string name) => Names.FirstOrDefault(known => Profile.Folded(known) == Profile.Folded(name))
        ?? throw new InputException($"There is no profile {Excerpt.Quoted(name)}: choose {string.Join(", ", Names)}, or a profile's file.");

    private static Profile Recognised(LandXmlElement root)
    {
        var elements = root.Children.Concat(root.All("Survey").SelectMany(survey => survey.All("SurveyHeader"))).ToArray();
        bool Shows(Sign sign) => elements.Any(element =>
            element.Is(sign.Element) && element[sign.Attribute] is { } value && Profile.Match(value, sign.Matches).Success);
        var shown = Names.Select(Named).Select(profile => (Profile: profile, Rank: Array.FindIndex(profile.Signs, Shows)))
            .Where(each => each.Rank >= 0).OrderBy(each => (each.Rank, each.Profile.Name == Plain));
        return shown.FirstOrDefault().Profile ?? Named(Plain);
    }

    private static Profile Custom(string text)
    {
        try
        {
            var own = JsonNode.Parse(text)!.AsObject();
            var basis = own["extends"]?.GetValue<string>() ?? Plain;
            own.Remove("extends");
            var profile = Parse(Overlaid(BuiltIn(BuiltInName(basis)), own));
            var patterns = profile.PlanNumbers.Concat(profile.ParcelNames).Select(rewrite => rewrite.From).Concat(profile.Patterns.Values);
            foreach (var pattern in patterns)
            {
                // Throws now if the pattern is not a regular expression.
                Profile.Match("", pattern);
            }

            var kinds = profile.Classes.Values.OfType<string>();
            return kinds.FirstOrDefault(kind => !ParcelKinds.Has(kind) && UnitClass.TryParse(kind) is null) is { } unknown
                ? throw new JsonException($"{Excerpt.Quoted(unknown)} is not a class")
                : profile;
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException or InvalidOperationException)
        {
            var place = fault is JsonException { Path: { } path } ? $" at {path}" : "";
            var cause = Excerpt.OneLine(fault.Message.Split(". ")[0].TrimEnd('.'));
            throw new InputException($"The profile cannot be used{place}: {cause}.", fault);
        }
    }

    private static JsonObject BuiltIn(string name)
    {
        using var file = typeof(Profile).Assembly.GetManifestResourceStream(Folder + name)!;
        var own = JsonNode.Parse(file)!.AsObject();
        return name == Plain ? own : Overlaid(BuiltIn(Plain), own);
    }

    /// <summary>Objects are merged member by member; anything else replaces what was there.</summary>
    private static JsonObject Overlaid(JsonObject basis, JsonObject over)
    {
        foreach (var (key, value) in over)
        {
            if (basis[key] is JsonObject inner && value is JsonObject changes)
            {
                Overlaid(inner, changes);
            }
            else
            {
                basis[key] = value?.DeepClone();
            }
        }

        return basis;
    }

    private static Profile Parse(JsonObject json)
    {
        static Dictionary<string, T> Folded<T>(Dictionary<string, T> table) => table
            .GroupBy(entry => entry.Key == "*" ? entry.Key : Profile.Folded(entry.Key))
            .ToDictionary(entries => entries.Key, entries => entries.Last().Value);
        var profile = json.Deserialize(ProfileJson.Default.Profile)!;
        return profile with
        {
            States = Folded(profile.States),
            Classes = Folded(profile.Classes),
            Titles = Folded(profile.Titles),
            Crs = Folded(profile.Crs),
        };
    }

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        UseStringEnumConverter = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Profile))]
    private sealed partial class ProfileJson : JsonSerializerContext;
}
