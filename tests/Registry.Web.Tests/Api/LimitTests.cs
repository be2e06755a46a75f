using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Registry.Web.Plans;

namespace Registry.Web.Tests.Api;

public sealed class LimitTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task A_file_that_is_too_large_or_is_no_plan_is_refused_with_the_cause()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        surveyor.Server = await office.StartAsync(options => options with { MostMegabytes = 1 });
        surveyor.Headers["Expect"] = "100-continue";

        var large = await surveyor.PostAsync("checks", new ByteArrayContent(new byte[1_000_001]), 413);
        var junk = await surveyor.PostAsync("checks?file=notes.txt", new StringContent("no plan"), 400);
        await surveyor.PostAsync("checks", new ByteArrayContent([]), 400);
        await surveyor.PostAsync("checks", new MultipartFormDataContent { new StringContent("{}") }, 415);

        Assert.Contains("1 MB", large.Text("detail"), StringComparison.Ordinal);
        Assert.StartsWith("notes.txt", junk.Text("detail"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Checks_beyond_the_limit_wait_and_those_beyond_the_queue_are_turned_away()
    {
        var (surveyor, plan) = (await office.AsAsync(Role.Surveyor), Sketch.Plan("PS2", Sketch.Lot("1", 40, 60)));
        surveyor.Server = await office.StartAsync(options => options with { MostChecks = 1 });
        var slots = surveyor.Server.Parts.GetRequiredService<CheckSlots>();
        var only = await slots.TakeAsync(default);
        await Waiting.UntilAsync(() => Task.FromResult(slots.Waiting == 1), "the examiner waits");

        var waiting = Enumerable.Range(1, CheckSlots.MaxWaiting - 1).Select(_ => surveyor.UploadAsync("inspections", plan)).ToList();
        await Waiting.UntilAsync(() => Task.FromResult(slots.Waiting == CheckSlots.MaxWaiting), "the queue is full");
        await surveyor.UploadAsync("checks", plan, status: 429);
        Assert.DoesNotContain(waiting, request => request.IsCompleted);
        only.Dispose();

        Assert.All(await Task.WhenAll(waiting), inspection => Assert.Equal("PS2", inspection.Text("plan")));
    }

    [Fact]
    public async Task Pages_forbid_foreign_script_and_answers_are_not_kept()
    {
        var viewer = await office.AsAsync(Role.Viewer);

        using var page = await viewer.SendAsync("GET", "/units/PS1/1");
        using var answer = await viewer.SendAsync("GET", "units/PS1/1");

        Assert.Equal("text/html", page.Content.Headers.ContentType?.MediaType);
        Assert.StartsWith("default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.True(answer.Headers.CacheControl!.NoStore);
        await viewer.GetAsync("nothing", 404);
    }

    [Fact]
    public async Task Reports_are_counted_by_outcome()
    {
        var (registrar, outcomes) = (await office.AsAsync(Role.Registrar), new List<object?>());
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "registry.reports" && instrument.Meter.Scope == office.Server.Parts.GetService<IMeterFactory>())
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, _, tags, _) => outcomes.Add(tags[0].Value));
        listener.Start();

        await registrar.UploadAsync("checks", Sketch.Plan("PS3", Sketch.Lot("1", 10, 30)));
        await registrar.UploadAsync("checks", Sketch.Plan("PS3", Sketch.Lot("1", 100, 130)));
        await registrar.UploadAsync("registrations", Sketch.Plan("PS3", Sketch.Lot("1", 100, 130)));

        Assert.Equal(["refused", "passed", "committed"], outcomes);
    }

    [Fact]
    public async Task Without_its_database_a_process_is_alive_but_not_ready_and_it_recovers()
    {
        var viewer = await office.AsAsync(Role.Viewer);
        await using var elsewhere = new Npgsql.NpgsqlConnection(TestServer.ConnectionString);
        var name = await office.SqlAsync<string>("select current_database()");
        Task RunAsync(string sql) => Dapper.SqlMapper.ExecuteAsync(elsewhere, sql);

        await RunAsync($"alter database {name} allow_connections false");
        await RunAsync($"select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '{name}'");
        await viewer.GetAsync("units/PS1/1", 503);
        await viewer.GetAsync("/healthz");
        await viewer.GetAsync("/readyz", 503);
        await RunAsync($"alter database {name} allow_connections true");

        await viewer.GetAsync("/readyz");
        await viewer.GetAsync("units/PS1/1");
    }
}
