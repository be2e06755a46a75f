using System.Text.Json;
using System.Text.RegularExpressions;

namespace Registry.Web.Hosting;

/// <summary>Says why a request could not be read. ASP.NET Core tells the causes apart only in words meant for programmers.</summary>
internal static partial class BindingFaults
{
    public static string Describe(BadHttpRequestException fault)
    {
        if (fault.InnerException is JsonException json)
        {
            return Describe(json);
        }

        if (Parameter().Match(fault.Message) is { Success: true, Groups: var parts })
        {
            var name = parts["name"].Value.ToLowerInvariant();
            return parts["text"] is { Success: true } text
                ? $"The parameter '{name}' cannot be '{text}'."
                : $"The parameter '{name}' is missing.";
        }

        return fault.Message.Contains("no body was provided", StringComparison.Ordinal) ? "Send a JSON object as the body." : fault.Message;
    }

    private static string Describe(JsonException fault)
    {
        var member = fault.Path?.TrimStart('$', '.');
        bool Says(string words) => fault.Message.Contains(words, StringComparison.Ordinal);
        return fault switch
        {
            { InnerException: JsonException } =>
                $"The body is not JSON: see line {fault.LineNumber + 1}, byte {fault.BytePositionInLine + 1}.",
            _ when Missing().Match(fault.Message) is { Success: true } missing => $"The body lacks {missing.Groups["names"]}.",
            _ when Says("could not be mapped") => $"There is no member '{member}'.",
            _ when Says("Duplicate property") => $"The member '{member}' is given twice.",
            _ when member is [_, ..] => $"The value of '{member}' cannot be used.",
            _ => "Send a JSON object as the body.",
        };
    }

    [GeneratedRegex("""parameter "\S+ (?<name>\w+)" (?:from "(?<text>.*)"|was not provided)""")]
    private static partial Regex Parameter();

    [GeneratedRegex("missing required properties[^:]*: (?<names>.*')")]
    private static partial Regex Missing();
}
