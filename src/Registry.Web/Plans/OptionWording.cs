using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Registry.Dealings;

namespace Registry.Web.Plans;

/// <summary>The engine names a plan's options as flags, such as <c>--owner</c>. Here they are query parameters.</summary>
internal static partial class OptionWording
{
    public static string InApiTerms(string message) => Flag().Replace(message, flag =>
    {
        var (name, article) = (flag.Groups["name"].Value, flag.Groups["article"]);
        var beginsSentence = flag.Index == 0 || message.AsSpan(0, flag.Index).EndsWith(". ");
        var lead = article.Success ? article.Value : beginsSentence ? "The option" : "the option";
        return PlanOptions.Has(name) ? $"{lead} '{name}'" : flag.Value;
    });

    public static Report InApiTerms(this Report report) =>
        report with { Findings = [.. report.Findings.Select(finding => finding with { Message = InApiTerms(finding.Message) })] };

    /// <summary>Changes an inspection's JSON in place.</summary>
    public static void Reword(JsonNode inspection)
    {
        foreach (var finding in inspection["findings"]!.AsArray())
        {
            finding!["message"] = InApiTerms((string)finding["message"]!);
        }

        foreach (var suggestion in inspection["suggestions"]!.AsArray())
        {
            suggestion!["option"] = ((string)suggestion["option"]!).TrimStart('-');
            suggestion["reason"] = InApiTerms((string)suggestion["reason"]!);
        }
    }

    // No parameter stands for the flags of init.
    [GeneratedRegex(@"(?<=^|\s)(?<!init )(?:(?<article>the|any) )?--(?<name>[a-z-]+)(?=[\s,;.]|$)")]
    private static partial Regex Flag();
}
