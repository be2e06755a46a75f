using System.Globalization;
using System.Text.RegularExpressions;
using Registry.Cli.Commands;

namespace Registry.Register.Tests.Cli;

public sealed partial class ManualTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_manuals_examples_run_in_order()
    {
        DemoCommand.CopySamplesTo(desk.Files.Path);
        var examples = Example().Matches(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "command-line.md")));

        Assert.NotEmpty(examples);
        foreach (var example in examples.Select(match => match.Groups))
        {
            var status = example["status"].Success ? int.Parse(example["status"].Value, CultureInfo.InvariantCulture) : 0;
            Assert.NotEmpty((await desk.RunAsync(FileName().Replace(example["line"].Value, "~/$0"))).Expect(status).Output);
        }
    }

    [Fact]
    public async Task The_demo_runs_twice_and_keeps_to_a_register_of_its_own()
    {
        desk.Elsewhere = "--data ~/data";

        var (text, again) = ((await desk.RunAsync("demo")).Expect(0).Output, await desk.AskAsync("demo"));

        Assert.Contains("error [overlap]", text, StringComparison.Ordinal);
        Assert.Matches(@"2/PS900100 +Ada Example +1/2", text);
        Assert.All(again.Items("steps"), step => Assert.NotEqual(true, (bool?)step["answer"]!["repeated"]));
        Assert.Equal([desk.Files["data/demo"]], Directory.GetFileSystemEntries(desk.Files["data"]));
    }

    [Fact]
    public async Task The_demo_leaves_alone_a_folder_that_it_did_not_make()
    {
        desk.Elsewhere = "--data ~/data";
        var register = Directory.CreateDirectory(desk.Files["data/demo/postgres"]);

        (await desk.AskAsync("demo", status: 2)).ExpectError("was not made by the demo");

        Assert.True(Directory.Exists(register.FullName));
    }

    [GeneratedRegex(@"^registry (?<line>.*?)( +# exit status (?<status>\d))?$", RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex(@"(?<= )[\w.-]+\.(xml|json|geojson|ifc|csv|xlsx|txt|glb|html)\b")]
    private static partial Regex FileName();
}
