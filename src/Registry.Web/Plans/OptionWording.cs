using System.Text.RegularExpressions;
using Registry.Dealings;
using Registry.Model.Findings;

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

    public static Report InApiTerms(this Report report) => report with { Findings = [.. report.Findings.Select(InApiTerms)] };

    public static Inspection InApiTerms(this Inspection inspection) => inspection with
    {
        Findings = [.. inspection.Findings.Select(InApiTerms)],
        Suggestions = [.. inspection.Suggestions.Select(InApiTerms)],
    };

    private static Finding InApiTerms(Finding finding) => finding with { Message = InApiTerms(finding.Message) };

    private static Suggestion InApiTerms(Suggestion suggestion) =>
        suggestion with { Option = suggestion.Option.TrimStart('-'), Reason = InApiTerms(suggestion.Reason) };

    // No parameter stands for the flags of init.
    [GeneratedRegex(@"(?<=^|\s)(?<!init )(?:(?<article>the|any) )?--(?<name>[a-z-]+)(?=[\s,;.]|$)")]
    private static partial Regex Flag();
}
