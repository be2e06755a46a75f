using Microsoft.AspNetCore.WebUtilities;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Messages;

namespace Registry.Web.Requests;

/// <summary>The fields of a request whose body is a file, as a query string. The parameter for that file gives its name.</summary>
internal sealed class QueryFields(RequestType type)
{
    private const int MaxFileName = 255;

    public static QueryFields OfPlans { get; } = new(RequestCatalogue.Of<PlanRequest>());

    /// <summary>A second file, such as a deed, has no place in an address.</summary>
    public IReadOnlyList<RequestField> Fields { get; } =
        [.. type.Fields.InApi().Where(field => field == type.MainFile || field.Syntax.Json != JsonShape.File)];

    public IEnumerable<(string Name, string Description)> Described => Fields.Select(each => (each.Name, Describe(each)));

    /// <summary>A switch that is the route's own, and no field.</summary>
    public static bool IsSet(HttpRequest request, string name)
    {
        try
        {
            return request.Query[name] is [{ } text, ..] && Values.Flag(text);
        }
        catch (FormatException expected)
        {
            throw RequestField.Unusable(name, request.Query[name][0]!, expected);
        }
    }

    /// <param name="query">A parameter that is not a field is refused.</param>
    /// <param name="file">The body, with the name that it has if the query gives none.</param>
    /// <param name="ownSwitches">The parameters that the route reads itself.</param>
    public DealingRequest Read(string? query, Document file, params string[] ownSwitches)
    {
        var values = new FieldValues { [type.MainFile!] = [file] };
        foreach (var given in Given(query, ownSwitches).GroupBy(pair => pair.Field, pair => pair.Text))
        {
            var field = given.Key;
            if (!field.IsRepeatable && given.Count() > 1)
            {
                throw new InputException($"{Mention.Option(field.Name)} is given twice.");
            }

            values[field] = field == type.MainFile
                ? [file with { Name = FileName(field, given.Single()) }]
                : [.. given.Select(text => field.Parse(text, AssumedZone.Utc))];
        }

        if (Fields.FirstOrDefault(field => field.IsRequired && !values.ContainsKey(field)) is { } missing)
        {
            throw new InputException($"{Mention.Option(missing.Name)} is missing.");
        }

        return type.Create(values);
    }

    /// <summary>Finds a mistake in the query before the file is received.</summary>
    public void Validate(string? query, params string[] ownSwitches) => Read(query, new("", []), ownSwitches);

    /// <summary>The same options in one spelling, order and encoding, whichever client wrote them.</summary>
    public string Canonical(string? query)
    {
        var given = Given(query, []).ToLookup(pair => pair.Field, pair => pair.Text);
        return string.Join('&', Fields.SelectMany(field => given[field], (field, text) => $"{field.Name}={Uri.EscapeDataString(text)}"));
    }

    private static string FileName(RequestField field, string path)
    {
        var name = path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        return name.Length is > 0 and <= MaxFileName && !name.Any(char.IsControl)
            ? name
            : throw RequestField.Unusable(field.Name, path, new("a file's name"));
    }

    private string Describe(RequestField each) => each switch
    {
        _ when each == type.MainFile => $"The name of the file, which is the body. {each.Help}",
        { Syntax.Kind: ValueKind.Flag } => $"{each.Help} (true or false)",
        { IsRepeatable: true } => $"{each.Help} ({each.Placeholder}, repeatable)",
        _ => $"{each.Help} ({each.Placeholder})",
    };

    private List<(RequestField Field, string Text)> Given(string? query, string[] ownSwitches)
    {
        List<(RequestField, string)> given = [];
        foreach (var pair in new QueryStringEnumerable(query))
        {
            var name = pair.DecodeName().ToString();
            if (!ownSwitches.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                given.Add((Named(name), pair.DecodeValue().ToString()));
            }
        }

        return given;
    }

    private RequestField Named(string name) => Fields.FirstOrDefault(known => ApiFields.IsSameName(known.Name, name))
        ?? throw new InputException($"There is no option '{name}', only {string.Join(", ", Fields.Select(known => known.Name))}.");
}
