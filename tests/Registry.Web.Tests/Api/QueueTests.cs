namespace Registry.Web.Tests.Api;

public sealed class QueueTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task A_lodged_plan_holds_no_rights_survives_a_restart_and_is_examined_again_when_registered()
    {
        var (surveyor, registrar) = (await office.AsAsync(Role.Surveyor), await office.AsAsync(Role.Registrar));
        var first = await LodgedAsync(surveyor, "PS2", 40);
        var second = await LodgedAsync(surveyor, "PS3", 50);
        await office.StopAllAsync();
        surveyor.Server = registrar.Server = await office.StartAsync();
        await registrar.GetAsync("units/PS2/1", 404);

        await registrar.PostAsync($"{second}/register");
        var winner = await surveyor.SettledAsync(second);
        await registrar.PostAsync($"{first}/register");
        var loser = await surveyor.SettledAsync(first);

        Assert.Equal(("registered", "lodged", "false"), (winner.Text("state"), loser.Text("state"), loser.Text("accepted")));
        Assert.Contains("overlap", (await surveyor.GetAsync($"{first}/report")).Each("findings", "rule"));
        Assert.Equal([registrar.Name], (await registrar.GetAsync("histories/PS3/1")).Each("dealings", "lodgedBy"));
        await registrar.PostAsync($"{second}/register", status: 409);
        await registrar.PostAsync($"{second}/return", new { requisition = "Too late" }, 409);
    }

    [Fact]
    public async Task A_surveyor_sees_only_their_own_and_a_draft_is_private()
    {
        var (owner, rival) = (await office.AsAsync(Role.Surveyor), await office.AsAsync(Role.Surveyor));
        var registrar = await office.AsAsync(Role.Registrar);
        var path = await owner.DraftAsync(Sketch.Plan("PS4", Sketch.Lot("1", 100, 120)));

        await registrar.GetAsync(path, 404);
        await registrar.PostAsync($"{path}/register", status: 404);
        await owner.PostAsync($"{path}/lodge");

        await registrar.GetAsync($"{path}/report");
        Assert.Empty((await rival.GetAsync("lodgements")).Each("items", "id"));
        foreach (var part in new[] { "", "/file", "/inspection", "/report", "/report.html", "/scene" })
        {
            await rival.GetAsync(path + part, 404);
        }

        foreach (var step in new[] { "check", "cancel", "lodge", "withdraw" })
        {
            await rival.PostAsync($"{path}/{step}", status: 404);
        }

        await rival.ExpectAsync("DELETE", path, null, 404);
    }

    [Fact]
    public async Task What_is_lodged_never_changes_and_withdrawing_or_returning_it_is_final()
    {
        var (surveyor, registrar) = (await office.AsAsync(Role.Surveyor), await office.AsAsync(Role.Registrar));
        var path = await LodgedAsync(surveyor, "PS5", 200);

        await surveyor.PostAsync($"{path}/check?owner=Somebody", status: 409);
        await surveyor.ExpectAsync("DELETE", path, null, 409);
        await registrar.PostAsync($"{path}/withdraw", status: 409);
        await surveyor.PostAsync($"{path}/withdraw");
        await surveyor.PostAsync($"{path}/lodge", status: 409);
        await registrar.PostAsync($"{path}/register", status: 409);

        path = await LodgedAsync(surveyor, "PS5", 200);
        await registrar.PostAsync($"{path}/return", new { requisition = " " }, 400);
        await registrar.PostAsync($"{path}/return", new { requisition = "Name the owner." });

        Assert.Equal(["Name the owner."], (await surveyor.GetAsync("lodgements?state=returned")).Each("items", "requisition"));
        await registrar.PostAsync($"{path}/register", status: 409);
    }

    [Fact]
    public async Task A_lodged_plan_is_checked_again_however_its_options_are_spelt_and_its_dealing_names_the_surveyor()
    {
        var (surveyor, registrar) = (await office.AsAsync(Role.Surveyor), await office.AsAsync(Role.Registrar));
        var path = await surveyor.DraftAsync(Sketch.Plan("PS10", Sketch.Lot("1", 700, 720)), "reason=A+sale&Owner=O'Neil");
        await surveyor.PostAsync($"{path}/lodge");

        await registrar.PostAsync($"{path}/check?owner=O%27Neil&reason=A%20sale&file=PS10.json");
        await registrar.SettledAsync(path);
        await registrar.PostAsync($"{path}/register");
        var id = (await registrar.SettledAsync(path)).Text("id");

        var history = await registrar.GetAsync("histories/PS10/1");
        Assert.Equal([$"Lodgement {id}, by {surveyor.Name}: A sale"], history.Each("dealings", "reason"));
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_says_why_and_cannot_be_lodged()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var path = await surveyor.DraftAsync(Sketch.Json("broken", "{\"type\": "));

        Assert.StartsWith("broken.json", (await surveyor.GetAsync(path)).Text("error"), StringComparison.Ordinal);
        await surveyor.PostAsync($"{path}/lodge", status: 409);
        await surveyor.ExpectAsync("DELETE", path, null, 200);
        await surveyor.GetAsync(path, 404);
    }

    [Fact]
    public async Task A_registration_that_waits_can_be_cancelled_from_another_process()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var path = await LodgedAsync(registrar, "PS6", 300);
        using var gate = new Gate(office.Database, "ladm.plan");

        await registrar.PostAsync($"{path}/register");
        await gate.WaitForAsync(1);
        registrar.Server = await office.StartAsync();
        await registrar.PostAsync($"{path}/cancel");
        var after = await registrar.SettledAsync(path);
        gate.Open();

        Assert.Equal(("lodged", "It was cancelled, and nothing was changed."), (after.Text("state"), after.Text("error")));
        await registrar.GetAsync("units/PS6/1", 404);
    }

    [Fact]
    public async Task A_process_that_is_stopped_leaves_its_job_for_the_next()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var path = await LodgedAsync(registrar, "PS9", 600);
        using var gate = new Gate(office.Database, "ladm.plan");
        await registrar.PostAsync($"{path}/register");
        await gate.WaitForAsync(1);

        await office.StopAllAsync();
        Assert.Equal(1, await office.SqlAsync<int>("select count(*) from office.lodgement where job = 'register' and job_claim is null"));
        gate.Open();
        registrar.Server = await office.StartAsync();

        Assert.Equal("registered", (await registrar.SettledAsync(path)).Text("state"));
    }

    [Fact]
    public async Task The_job_of_a_process_that_died_is_taken_over_and_registers_only_once()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var path = await LodgedAsync(registrar, "PS7", 400);

        // The second death comes after the commit, but before the lodgement was marked.
        for (var death = 0; death < 2; death++)
        {
            await AbandonAsync(path, $"job = 'register', registrar = '{registrar.Name}', state = 'lodged', dealing = null");
            Assert.Equal("registered", (await registrar.SettledAsync(path)).Text("state"));
        }

        Assert.Single((await registrar.GetAsync("histories/PS7/1")).Each("dealings", "number"));
        Assert.Equal(["1/PS7"], (await registrar.GetAsync($"{path}/report")).Each("units", "id"));
    }

    [Fact]
    public async Task A_job_that_keeps_ending_its_process_is_given_up()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var path = await LodgedAsync(surveyor, "PS8", 500);

        await AbandonAsync(path, "job = 'check', job_attempts = 3");

        Assert.Contains("given up", (await surveyor.SettledAsync(path)).Text("error"), StringComparison.Ordinal);
    }

    private static async Task<string> LodgedAsync(Caller surveyor, string plan, double west)
    {
        var path = await surveyor.DraftAsync(Sketch.Plan(plan, Sketch.Lot("1", west, west + 20, "Cy")));
        Assert.Equal("true", (await surveyor.PostAsync($"{path}/lodge")).Text("accepted"));
        return path;
    }

    private Task<int> AbandonAsync(string path, string change) => office.SqlAsync<int>(
        $"""
        update office.lodgement set {change}, job_claim = gen_random_uuid(), job_seen_at = now() - interval '1 minute'
        where id = {path.Split('/')[1]}
        """);
}
