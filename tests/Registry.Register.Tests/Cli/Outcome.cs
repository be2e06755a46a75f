using System.Text.Json.Nodes;

namespace Registry.Register.Tests.Cli;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Outcome(int Status, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!.AsObject();

    public IEnumerable<string> BrokenRules =>
        Items("findings").Where(finding => (string?)finding["severity"] == "error").Select(finding => (string)finding["rule"]!);

    public IEnumerable<JsonNode> Items(string member) => Json[member]!.AsArray().Select(item => item!);

    /// <summary>Each item of an array, as those of the named members that are not null, with spaces between them.</summary>
    public IEnumerable<string> Lines(string member, params string[] members) =>
        Items(member).Select(item => string.Join(' ', members.Select(name => item[name]).OfType<JsonNode>()));

    public Outcome Expect(int status)
    {
        Assert.True(Status == status, $"The status is {Status}, not {status}: {Output}{Errors}");
        return this;
    }

    public Outcome ExpectError(string words)
    {
        Assert.Contains(words, (string?)Json["error"], StringComparison.Ordinal);
        return this;
    }
}
