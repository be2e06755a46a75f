using System.Text;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Json;
using Registry.Model.Messages;

namespace Registry.Web.Hosting;

/// <summary>Words a message for a caller of the API, to whom an option is a parameter or a member, and not a flag.</summary>
internal sealed class ApiWording : IWording
{
    public static ApiWording Instance { get; } = new();

    public string Text(Message message)
    {
        var text = new StringBuilder();
        foreach (var part in message.Parts)
        {
            text.Append(part switch
            {
                { Text: { } plain } => plain,
                { Dealing: { } dealing } => DealingMention(dealing, part.Option),
                _ => $"{ArticleAfter(text.ToString())}option '{part.Option}'",
            });
        }

        return text.ToString();
    }

    public string Option(string name) => name;

    private static string DealingMention(string dealing, string? option)
    {
        var route = $"POST /api/v1/{RequestCatalogue.Named(dealing)!.About.Route}";
        return option is null ? route : $"the option '{option}' of {route}";
    }

    private static string ArticleAfter(string before)
    {
        if (before.Length == 0 || before.EndsWith(". ", StringComparison.Ordinal))
        {
            return "The ";
        }

        var hasArticle = before.Split(' ') is [.., "the" or "The" or "any", ""];
        return hasArticle ? "" : "the ";
    }
}
