using Microsoft.Playwright;

namespace Registry.Web.Tests.Browser;

public sealed class BrowsingTests(Chromium chromium, Office office) : BrowserTest(chromium), IClassFixture<Office>
{
    [Fact]
    public async Task A_lot_is_picked_in_3D_and_a_section_lays_bare_the_one_under_it()
    {
        var floors = Enumerable.Range(0, 2)
            .Select(floor => new Sketch($"F{floor}", 100, 0, 120, 20) { Lower = floor * 3, Upper = (floor * 3) + 3 });
        await (await office.AsAsync(Role.Registrar)).UploadAsync("registrations", Sketch.Plan("PS2", floors), "owner=Cy");
        var page = await Browser.SignInAsync(office, Role.Viewer, "vic");
        await page.GotoAsync("/plans/PS2");

        await (await page.ViewAsync()).ClickAsync();
        await page.ShowsAsync(".picked", "F1/PS2");
        await page.GetByLabel("Section", new() { Exact = true }).SelectOptionAsync("z");
        await page.GetByLabel("Position of the section").FillAsync("0.4");
        await page.ShowsAsync("output", "2.40 m");
        await (await page.ViewAsync()).ClickAsync();
        await page.ShowsAsync(".picked", "0.00 to 3.00");
        await page.GetByLabel("Colour").SelectOptionAsync("owner");
        await page.ShowsAsync(".legend", "Cy");

        await page.Locator(".picked a").ClickAsync();
        await page.ShowsAsync("h1", "F0/PS2");
        await page.ShowsAsync("tr:has-text('F1/PS2')", "Above");
        await Assertions.Expect(page.GetByRole(AriaRole.Button, new() { Name = "Transfer" })).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_map_and_the_search_work_by_keyboard_and_a_date_shows_the_past()
    {
        var page = await Browser.SignInAsync(office, Role.Viewer, "kim");
        await page.GotoAsync("/?map=320015,5812015,8");

        var map = await page.ViewAsync();
        await page.ShowsAsync(".legend", "Lot");
        await map.PressAsync("ArrowRight");
        await map.PressAsync("Enter");
        await page.ShowsAsync("tr:has-text('2/PS1')", "Bo");
        await map.PressAsync("/");
        await page.Keyboard.TypeAsync("d\n");
        await page.FollowAsync("All that contain it");
        await page.ShowsAsync(".tabs [aria-current]", "All that contain it");
        await page.FollowAsync("Ada");
        await page.FollowAsync("1/PS1");
        await page.ShowsAsync("h1", "1/PS1");

        await page.GetByLabel("As of").FillAsync("2001-02-03");
        await page.ShowsAsync(".past", "3 Feb 2001");
        await page.ShowsAsync("[role=alert]", "had no unit 1/PS1");
        await page.GoBackAsync();
        await page.ShowsAsync("h1", "1/PS1");
    }

    [Fact]
    public async Task A_caveat_stops_a_transfer_until_it_is_withdrawn_and_names_stay_text()
    {
        const string Hostile = "<img src=x onerror=alert(1)>";
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.UploadAsync("registrations", Sketch.Plan("PS3", Sketch.Lot("<b>?#%/1", 200, 220, "Di")));
        var page = await Browser.SignInAsync(office, Role.Registrar, "rae");
        await page.GotoAsync("/plans/PS3");
        await page.FollowAsync("<b>?#%/1/PS3");
        async Task TransferAsync()
        {
            await page.PressAsync("Transfer");
            await page.Locator("[name=to]").FillAsync(Hostile);
            await page.Locator("[name=share]").FillAsync("1/3");
            await page.PressAsync("Register");
        }

        await page.PressAsync("Caveat");
        await page.GetByLabel("Caveator").FillAsync("Ed");
        await page.PressAsync("Register");
        await page.ShowsAsync(".notice", "Registered as dealing");
        await TransferAsync();
        await page.ShowsAsync("dialog [role=alert]", "caveat");
        await page.PressAsync("Cancel");
        await page.PressAsync("Withdraw");
        await page.PressAsync("Register");
        await page.ShowsAsync(".notice", "Withdrawal");
        await TransferAsync();

        await page.ShowsAsync("tr:has-text('1/3')", Hostile);
        await page.FollowAsync("Title");
        await page.ShowsAsync(".title td", Hostile);
        Assert.Equal(0, await page.Locator("img, b").CountAsync());
    }

    [Fact]
    public async Task A_unit_and_a_plan_that_are_named_with_dots_have_pages()
    {
        var plan = Sketch.Plan("dots", Sketch.Lot("..", 300, 320, "Dot"));
        await (await office.AsAsync(Role.Registrar)).UploadAsync("registrations", plan, "plan=.");
        var page = await Browser.SignInAsync(office, Role.Viewer, "dot");

        await page.GotoAsync("/search?q=.");
        await page.FollowAsync(".");
        await page.FollowAsync("../.");
        await page.FollowAsync("Title");

        await page.ShowsAsync(".title h1", "Lot .. on plan .");
    }

    [Fact]
    public async Task An_administrator_adds_a_user_who_sets_a_password_and_signs_in_where_they_asked()
    {
        var admin = await Browser.SignInAsync(office, Role.Admin, "al");
        await admin.FollowAsync("Users");
        await admin.PressAsync("Add a user");
        await admin.GetByLabel("Name").FillAsync("newcomer");
        await admin.PressAsync("Add");

        var page = await Browser.OpenAsync(await admin.Locator(".secret").InputValueAsync());
        await page.PressAsync("set a password");
        await page.GetByLabel("New password").FillAsync("a long enough password");
        await page.PressAsync("Save");
        await page.PressAsync("Done");
        await page.GotoAsync("/account");
        await page.PressAsync("Sign out");
        await page.ShowsAsync("button", "Sign in");
        await page.GotoAsync("/dealings");
        await page.GetByLabel("Name").FillAsync("newcomer");
        await page.GetByLabel("Password").FillAsync("a long enough password");
        await page.PressAsync("Sign in");

        await page.ShowsAsync("td", "Plan PS1");
        await page.GotoAsync("/users");
        await page.ShowsAsync("h1", "Not allowed");
    }
}
