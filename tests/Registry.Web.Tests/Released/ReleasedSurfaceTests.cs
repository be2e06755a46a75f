using System.Text;
using Registry.Cli;
using Registry.Cli.Output;
using Registry.Formats.Tests.Support;

namespace Registry.Web.Tests.Released;

/// <summary>The pinned files are what the released program printed for each <c>--help</c>, and served as its OpenAPI document.</summary>
public sealed class ReleasedSurfaceTests(Office office) : IClassFixture<Office>
{
    private static readonly string ReleasedHelp = Pinned("help.txt");
    private static readonly string ReleasedApi = Pinned("openapi.json");

    [Fact]
    public async Task Every_released_command_argument_and_option_remains()
    {
        var released = HelpSurface.PagesOf(ReleasedHelp);
        var current = new Dictionary<string, string>();
        foreach (var command in released.Keys)
        {
            using var output = new MemoryStream();
            await CommandLine.RunAsync([.. command.Split(' ').Skip(1), "--help"], new Terminal(output, Stream.Null));
            current[command] = Encoding.UTF8.GetString(output.ToArray());
        }

        Assert.Equal(49, released.Count);
        AssertNone(HelpSurface.Of(current).BreaksOf(HelpSurface.Of(released)));
    }

    [Fact]
    public async Task Every_released_route_parameter_and_member_remains()
    {
        var current = await office.Stranger().GetAsync("/openapi/v1.json");

        AssertNone(OpenApiSurface.Of(current).BreaksOf(OpenApiSurface.Of(JsonNode.Parse(ReleasedApi)!)));
    }

    [Theory]
    [InlineData("--help, -h ", "--help     ", "Lost: registry show -h is a flag")]
    [InlineData("  --share SHARE ", "  --part SHARE ", "Lost: registry transfer --share takes a value")]
    [InlineData(" Repeatable.", "", "Lost: registry describe --title repeats")]
    [InlineData("Usage: registry audit ", "Usage: registry COMMAND ", "Lost: registry audit")]
    [InlineData("at E N [H]", "at E N H", "Now required: registry at argument 3 H")]
    [InlineData("discharge ID [", "discharge ID --by PARTY [", "Now required: registry discharge --by")]
    [InlineData("show ID [options]", "show ID [PART] [options]", null)]
    public void A_change_to_the_help_is_a_break_unless_it_only_adds(string before, string after, string? expected)
    {
        var changed = ReleasedHelp.Replace(before, after, StringComparison.Ordinal);

        var breaks = HelpSurface.Of(HelpSurface.PagesOf(changed)).BreaksOf(HelpSurface.Of(HelpSurface.PagesOf(ReleasedHelp)));

        Assert.NotEqual(ReleasedHelp, changed);
        AssertBreak(expected, breaks);
    }

    [Theory]
    [InlineData("TransferRequest", "share", null, false, "Lost: POST /api/v1/transfers application/json body.share")]
    [InlineData("TransferRequest", "deed", "string", true, "Now required: POST /api/v1/transfers application/json body deed")]
    [InlineData("TransferRequest", "deed", "string", false, null)]
    [InlineData("Party", "id", "string", false, "Lost: GET /api/v1/parties/{id} 200 application/json answer.id is int64 integer")]
    [InlineData("Party", "born", "string", true, null)]
    public void A_change_to_a_member_is_a_break_unless_it_only_adds(
        string schema, string member, string? type, bool becomesRequired, string? expected)
    {
        var changed = JsonNode.Parse(ReleasedApi)!;
        var owner = changed["components"]!["schemas"]![schema]!;
        owner["properties"]!.AsObject().Remove(member);
        if (type is not null)
        {
            owner["properties"]![member] = new JsonObject { ["type"] = type };
        }

        if (becomesRequired)
        {
            owner["required"]!.AsArray().Add(member);
        }

        AssertBreak(expected, OpenApiSurface.Of(changed).BreaksOf(OpenApiSurface.Of(JsonNode.Parse(ReleasedApi)!)));
    }

    private static string Pinned(string name) =>
        File.ReadAllText(Checkout.PathOf($"tests/Registry.Web.Tests/Released/Release-0.1.0/{name}"));

    private static void AssertNone(List<string> breaks) => Assert.True(breaks.Count == 0, string.Join('\n', breaks));

    private static void AssertBreak(string? expected, List<string> breaks)
    {
        if (expected is null)
        {
            AssertNone(breaks);
        }
        else
        {
            Assert.Contains(expected, breaks);
        }
    }
}
