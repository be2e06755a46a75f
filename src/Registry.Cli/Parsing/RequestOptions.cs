using System.CommandLine;
using Registry.Dealings.Catalogue;
using Registry.Formats;

namespace Registry.Cli.Parsing;

/// <summary>The fields of the catalogue's requests as a command's arguments and options, and their values on a command line.</summary>
internal static class RequestOptions
{
    public static Verb WithFields(this Verb verb, IEnumerable<RequestField> fields)
    {
        foreach (var field in fields)
        {
            Add(verb, field);
        }

        return verb;
    }

    /// <summary>The request that the line asks for, from those of its fields that the command has.</summary>
    public static DealingRequest Request(this Call call, RequestType type)
    {
        var request = type.Create(call.ValuesOf(type.Fields));
        request.Validate();
        return request;
    }

    public static T Request<T>(this Call call)
        where T : DealingRequest => (T)call.Request(RequestCatalogue.Of<T>());

    public static FieldValues ValuesOf(this Call call, IEnumerable<RequestField> fields)
    {
        var values = new FieldValues();
        foreach (var field in fields.Where(field => call.Verb.Takes(Spelling(field)) && call.Has(Spelling(field))))
        {
            values[field] = Read(call, field);
        }

        return values;
    }

    private static string Spelling(RequestField field) => field.IsArgument ? field.Placeholder : $"--{field.Name}";

    private static void Add(Verb verb, RequestField field)
    {
        var name = Spelling(field);
        if (field.IsArgument)
        {
            var several = field.IsRequired ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
            verb.Argument(name, field.Help, field.IsRepeatable ? several : ArgumentArity.ExactlyOne);
            return;
        }

        if (field.Syntax.Kind == ValueKind.Flag)
        {
            verb.Flag(name, field.Help);
        }
        else if (field.IsRepeatable)
        {
            verb.Repeatable(name, field.Placeholder, field.Help);
        }
        else
        {
            verb.Option(name, field.Placeholder, field.Help, field.Option!.Alias is { } alias ? [$"--{alias}"] : []);
        }

        verb.Options[^1].Required = field.IsRequired;
    }

    private static IReadOnlyList<object> Read(Call call, RequestField field)
    {
        var name = Spelling(field);
        return field.Syntax.Kind switch
        {
            ValueKind.Flag => [true],
            ValueKind.File => [call.File(name)!],
            ValueKind.PlanFile => [call.PlanFile(name)],
            ValueKind.Profile when call[name].EndsWith(".json", StringComparison.OrdinalIgnoreCase) =>
                [PlanFiles.ProfileText(call.File(name)!.Content, call[name])],

            // Empty text is how a command line gives an empty list.
            ValueKind.Text when field.IsRepeatable => [.. call.All(name).Where(text => text.Length > 0)],
            _ => call.All(name, text => field.Syntax.Parse(text, AssumedZone.Local)),
        };
    }
}
