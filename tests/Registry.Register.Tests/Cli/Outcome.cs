using System.Text.Json.Nodes;

namespace Registry.Register.Tests.Cli;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Outcome(int Status, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!.AsObject();

    public IEnumerable<string> BrokenRules => Items("findings").Where(finding => Text(finding, "severity") == "error").Select(finding => Text(finding, "rule"));

    public IEnumerable<JsonNode> Items(string member) => Json[member]!.AsArray().Select(item => item!);

    /// <summary>Each item of an array, as the named members with spaces between them.</summary>
    public IEnumerable<string> Lines(string member, params string[] members) =>
        Items(member).Select(item => members.Length == 0 ? item.ToString() : string.Join(' ', members.Select(name => Text(item, name))));

    public Outcome Expect(int status)
    {
        Assert.True(Status == status, $"The status is {Status}, not {status}: {Output}{Errors}");
        return this;
    }

    private static string Text(JsonNode item, string member) => item[member]?.ToString() ?? "null";
}
