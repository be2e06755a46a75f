using Registry.Cli.Commands;

namespace Registry.Register.Tests.Cli;

public sealed class InspectTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_suggested_command_registers_the_file()
    {
        DemoCommand.CopySamplesTo(desk.Files.Path);
        foreach (var sample in new[] { "subdivision.xml", "tunnel.json", "apartments.ifc" })
        {
            var inspection = await desk.AskAsync($"inspect ~/{sample}");

            var report = await desk.AskAsync(((string)inspection.Json["command"]!)["registry ".Length..]);

            Assert.Equal(report.Lines("units", "name", "class"), inspection.Lines("units", "name", "class"));
        }
    }

    [Theory]
    [InlineData(10, "--crs EPSG:n --origin E,N,H")]
    [InlineData(5_812_000, "--crs EPSG:n")]
    public async Task A_position_is_never_guessed_and_the_files_name_is_quoted(int north, string options)
    {
        var ring = $"[[0, {north}], [9, {north}], [9, {north + 9}], [0, {north}]]";
        var file = desk.Files.Write(
            "it's $here.json",
            $$$"""{"type": "Feature", "properties": {"name": "1"}, "place": {"type": "Polygon", "coordinates": [{{{ring}}}]}}""");

        var text = (await Desk.RunWordsAsync("inspect", file)).Expect(0).Output;

        Assert.Contains($"  registry register '{desk.Files.Path}/it'\\''s $here.json' {options}\n", text, StringComparison.Ordinal);
    }
}
