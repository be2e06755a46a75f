using System.IO.Pipelines;
using System.Text;
using Registry.Cli;
using Registry.Cli.Output;

namespace Registry.Web.Tests.Browser;

public sealed class DemoTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task The_demos_link_signs_in_and_its_samples_do_as_they_say()
    {
        using var folder = new ScratchFolder();
        using var stop = new CancellationTokenSource();
        var output = new Pipe();
        string[] line = ["demo", "--serve", "--urls", "http://127.0.0.1:0", "--data", folder.Path, "--json"];
        var demo = CommandLine.RunAsync(line, new Terminal(output.Writer.AsStream(), Stream.Null), stop.Token);
        try
        {
            using var said = new StreamReader(output.Reader.AsStream());
            var page = await Browser.OpenAsync(JsonNode.Parse((await said.ReadLineAsync())!)!.Text("link"));
            using var refusal = new MemoryStream();
            Assert.Equal(ExitStatus.Unusable, await CommandLine.RunAsync(["demo", "--data", folder.Path], new(Stream.Null, refusal)));
            Assert.Contains("Another demo is serving", Encoding.UTF8.GetString(refusal.ToArray()), StringComparison.Ordinal);

            await page.FollowAsync("Examine a plan");
            await page.PressAsync("terraces.json");
            await page.ShowsAsync(".notice", "2 errors");
            await page.FollowAsync("Lodgements");
            await page.PressAsync("flats-as-faces.xml");
            await page.ShowsAsync(".notice", "The plan passes");
            await page.FollowAsync("Lodgements");
            await page.UploadAsync("volumes.xml", await File.ReadAllBytesAsync(folder["demo/flats-as-volumes.xml"]));
            await page.ShowsAsync(".notice", "The plan passes");
            await page.FollowAsync("Lodgements");
            await page.PressAsync("second-tower.ifc");
            await page.ShowsAsync(".notice", "The plan passes");

            await page.GotoAsync("/titles/PS900100/4");
            await page.ShowsAsync(".schedule td", "25.133 arc, r 8.00");

            await page.GotoAsync("/plans/PS900500");
            var lots = await (await page.ViewAsync()).ScreenshotAsync();
            await page.GetByLabel("Walls").CheckAsync();
            var walls = await (await page.ViewAsync()).ScreenshotAsync();
            await page.GetByLabel("Pull apart").FillAsync("1");
            var apart = await (await page.ViewAsync()).ScreenshotAsync();
            Assert.Distinct(new[] { lots, walls, apart }.Select(Convert.ToBase64String));
        }
        finally
        {
            await stop.CancelAsync();
        }

        Assert.Equal(ExitStatus.Done, await demo);
        Assert.False(File.Exists(folder["demo/postgres/postmaster.pid"]));
    }
}
