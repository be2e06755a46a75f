using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Registry.Cli;
using Registry.Cli.Commands;

namespace Registry.Web.Tests.Browser;

public sealed partial class ExaminationTests(Chromium chromium, Office office) : BrowserTest(chromium), IClassFixture<Office>
{
    [Fact]
    public async Task A_refused_plan_is_mended_lodged_and_registered_and_its_title_is_printed()
    {
        var surveyor = await Browser.SignInAsync(office, Role.Surveyor, "sam");
        await surveyor.FollowAsync("Examine a plan");
        await surveyor.UploadAsync("PS2.json", Sketch.Plan("PS2", Sketch.Lot("1", 39.97, 60, "Cy")).File.Content);
        await surveyor.ShowsAsync(".notice", "The plan would be refused");

        await surveyor.Locator(".finding", new() { HasText = "Overlap" }).ClickAsync();
        await surveyor.ShowsAsync(".legend", "2/PS1");
        Assert.EndsWith("?finding=1", surveyor.Url, StringComparison.Ordinal);
        Assert.True(await surveyor.RedPixelsAsync() > 200);

        await surveyor.GetByLabel("Snap").FillAsync("5 cm");
        await surveyor.PressAsync("Check again");
        await surveyor.ShowsAsync("form [role=alert]", "The option “Snap” cannot be '5 cm'");
        await surveyor.GetByLabel("Snap").FillAsync("0.05");
        await surveyor.PressAsync("Check again");
        await surveyor.ShowsAsync(".notice", "The plan passes");
        Assert.Equal(0, await surveyor.RedPixelsAsync());
        await Assertions.Expect(surveyor.GetByRole(AriaRole.Button, new() { Name = "Register" })).ToHaveCountAsync(0);
        await surveyor.PressAsync("Lodge");
        await surveyor.ShowsAsync(".badge", "In the queue");

        var registrar = await Browser.SignInAsync(office, Role.Registrar, "rae");
        await registrar.GotoAsync("/lodgements?state=lodged");
        await registrar.FollowAsync("PS2");
        await registrar.PressAsync("Register");
        await registrar.PressAsync("Register");
        await registrar.ShowsAsync(".notice", "Registered as dealing");
        await registrar.FollowAsync("1/PS2");
        await registrar.FollowAsync("Title");

        await registrar.ShowsAsync(".title h1", "Lot 1 on plan PS2");
        await registrar.ShowsAsync(".title td", "Cy");
        Assert.Superset(
            new HashSet<string> { "20.00", "30.00", "90°00′00″", "2/PS1", "No upper limit" },
            (await registrar.Locator(".drawings text").AllTextContentsAsync()).ToHashSet());
        var printed = Encoding.Latin1.GetString(await registrar.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.Matches(@"^/MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]$", Assert.Single(PageSize().Matches(printed)).Value);
    }

    [Fact]
    public async Task A_building_model_is_placed_by_the_options_form_and_returned_with_a_requisition()
    {
        var page = await Browser.SignInAsync(office, Role.Registrar, "ros");
        using var folder = new ScratchFolder();
        DemoCommand.CopySamplesTo(folder.Path);
        await page.GotoAsync("/lodgements");
        await page.UploadAsync("apartments.ifc", await File.ReadAllBytesAsync(folder["apartments.ifc"]));
        await page.ShowsAsync(".finding", "Unknown parent");
        await page.ShowsAsync(".finding", "the option “Adopt parents” takes it from the file");
        await page.ShowsAsync(".advice", "Adopt parents");
        await Assertions.Expect(page.Locator(".panel")).Not.ToContainTextAsync("--");

        await page.GetByRole(AriaRole.Combobox, new() { Name = "Boundary" }).SelectOptionAsync("median");
        await page.GetByLabel("Adopt parents").CheckAsync();
        await page.PressAsync("Check again");
        await page.ShowsAsync(".notice", "The plan passes");
        await page.PressAsync("Lodge");
        await page.ShowsAsync(".facts", "median");
        await page.PressAsync("Return");
        await page.GetByLabel("What must ros mend?").FillAsync("Show the car spaces.");
        await page.PressAsync("Return");

        await page.ShowsAsync(".notice", "Show the car spaces.");
        var download = await page.RunAndWaitForDownloadAsync(() => page.FollowAsync("Report with 3D view"));
        Assert.Contains("\"plan\":\"PS900500\"", await File.ReadAllTextAsync(await download.PathAsync()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_plan_dropped_on_the_first_page_is_examined_and_its_error_leads_to_the_field_that_mends_it()
    {
        var page = await Browser.SignInAsync(office, Role.Surveyor, "sue");
        var plan = Encoding.UTF8.GetString(Sketch.Plan("PS4", Sketch.Lot("1", 200, 220, "Cy")).File.Content);
        await page.EvaluateAsync(
            """
            (text) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], "PS4.json"));
              dispatchEvent(new DragEvent("drop", { dataTransfer }));
            }
            """,
            plan.Replace("\"name\"", "\"PIN\"", StringComparison.Ordinal));

        await page.ShowsAsync(".notice", "with the option “Name field”.");
        await page.PressAsync("Go to “Name field”");
        await page.Keyboard.TypeAsync("PIN\n");
        await page.ShowsAsync(".notice", "The plan passes");
    }

    [Fact]
    public async Task The_report_file_shows_its_findings_in_3D_and_asks_for_nothing()
    {
        const string Hostile = "<!--<script><img src=x onerror=alert(1)>";
        using var folder = new ScratchFolder();
        var plan = Sketch.Plan("PS3", Sketch.Lot(Hostile, 0, 11) with { Lower = 0, Upper = 3 }, Sketch.Lot("</script>", 10, 20));
        await File.WriteAllBytesAsync(folder["PS3.json"], plan.File.Content);
        await office.RunAsync(["check", folder["PS3.json"], "--alone", "--html", folder["report.html"]], ExitStatus.Refused);

        var page = await Browser.OpenAsync(new Uri(folder["report.html"]).AbsoluteUri);
        await page.ShowsAsync(".notice", "Checked on its own");
        await page.Locator(".finding", new() { HasText = Hostile }).ClickAsync();

        Assert.True(await page.RedPixelsAsync() > 200);
        Assert.Equal(0, await page.EvaluateAsync<int>("performance.getEntriesByType('resource').length + document.images.length"));
    }

    [GeneratedRegex(@"/MediaBox \[.*?\]")]
    private static partial Regex PageSize();
}
