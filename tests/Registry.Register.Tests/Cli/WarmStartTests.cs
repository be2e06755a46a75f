using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

/// <summary>Listing the reports needs no database, so it is the cheapest command that keeps a list.</summary>
public sealed class WarmStartTests : IDisposable
{
    private readonly ScratchFolder cache = new();

    private string List => cache["registry/report"];

    private IEnumerable<string?> Kept => Directory.GetFileSystemEntries(cache["registry"]).Select(Path.GetFileName);

    public void Dispose() => cache.Dispose();

    [Fact]
    public async Task A_list_is_recorded_once_and_renewed_after_a_day()
    {
        await ListReportsAsync();
        var (recorded, content) = (File.GetLastWriteTimeUtc(List), await File.ReadAllBytesAsync(List));

        await Task.WhenAll(ListReportsAsync(), ListReportsAsync());

        Assert.NotEmpty(content);
        Assert.Equal(recorded, File.GetLastWriteTimeUtc(List));
        Assert.Equal(content, await File.ReadAllBytesAsync(List));
        Assert.Equal(["report"], Kept);

        File.SetLastWriteTimeUtc(List, recorded.AddDays(-2));
        await ListReportsAsync();

        Assert.True(File.GetLastWriteTimeUtc(List) > recorded);
        Assert.Equal(["report"], Kept);
    }

    [Theory]
    [InlineData("--help", 0)]
    [InlineData("-h", 0)]
    [InlineData("--version", 0)]
    [InlineData("--mistaken", 2)]
    public async Task A_run_that_does_no_work_leaves_nothing(string option, int status)
    {
        (await RunAsync("report", option)).Expect(status);

        Assert.Empty(Kept);
    }

    [Fact]
    public async Task A_damaged_list_does_no_harm()
    {
        await ListReportsAsync();
        var whole = await File.ReadAllBytesAsync(List);
        var noise = new byte[whole.Length / 2];
        new Random(1).NextBytes(noise);
        var half = whole[..noise.Length];

        foreach (var damaged in new byte[][] { [], noise, half, [.. half, .. noise], [.. half, .. new byte[noise.Length]] })
        {
            await File.WriteAllBytesAsync(List, damaged);
            await ListReportsAsync();
            Assert.Equal(["report"], Kept);
        }
    }

    /// <summary>A file stands where the folder should be, since permissions do not stop root.</summary>
    [Fact]
    public async Task A_cache_that_cannot_be_written_does_no_harm()
    {
        cache.Write("registry", "Another program's file");

        await ListReportsAsync();

        Assert.Equal("Another program's file", await File.ReadAllTextAsync(cache["registry"]));
    }

    private async Task ListReportsAsync()
    {
        var outcome = (await RunAsync("report")).Expect(0);
        Assert.Contains("portfolio", outcome.Output, StringComparison.Ordinal);
        Assert.Equal("", outcome.Errors);
    }

    private async Task<Outcome> RunAsync(params string[] words)
    {
        using var command = new RunningCommand(words, cache.Path);
        return await command.OutcomeAsync();
    }
}
