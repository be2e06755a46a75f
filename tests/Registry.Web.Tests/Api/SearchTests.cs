using Dapper;

namespace Registry.Web.Tests.Api;

public sealed class SearchTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task It_finds_units_plans_parties_titles_and_addresses()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.PostAsync("descriptions", new { unit = "1/PS1", address = "7 Wattle Street", titles = new[] { "10234/567" } });

        Assert.Equal(["2/PS1"], await FoundAsync(registrar, @"2\ps1"));
        Assert.Equal(["PS1"], await FoundAsync(registrar, "ps1"));
        Assert.Equal(["Ada"], await FoundAsync(registrar, "ada"));
        Assert.Equal(["1/PS1"], await FoundAsync(registrar, "wattle"));
        Assert.Equal(["1/PS1"], await FoundAsync(registrar, "10234/567"));
        Assert.Empty(await FoundAsync(registrar, "%' or 1=1 --"));
    }

    [Fact]
    public async Task Whole_matches_come_first_then_beginnings_and_then_if_asked_the_rest()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        string[] owners = ["Smith", "Smithers", "Smithson", "Jo Smith"];
        var lots = owners.Reverse().Select((owner, n) => Sketch.Lot($"S{n}", 100 + (n * 10), 110 + (n * 10), owner));
        await registrar.UploadAsync("registrations", Sketch.Plan("SP2", lots));

        Assert.Equal(owners[..3], await FoundAsync(registrar, "smith"));
        foreach (var (offset, owner) in owners.Index())
        {
            Assert.Equal([owner], await FoundAsync(registrar, "smith", $"anywhere=true&limit=1&offset={offset}"));
        }
    }

    [Fact]
    public async Task It_finds_what_was_in_force_at_the_time()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var report = await registrar.UploadAsync("registrations", Sketch.Plan("TP31", Sketch.Lot("T", 300, 320, "Cy")));
        await registrar.PostAsync("corrections", new { dealing = (long)report["dealings"]![0]!["number"]!, reason = "A mistake" });
        await registrar.UploadAsync("registrations", Sketch.Plan("TP32", Sketch.Lot("T", 300, 320, "Cy")));
        var then = $"as-of={Uri.EscapeDataString(report.Each("dealings", "recorded")[0])}";

        Assert.Equal(["TP32", "T/TP32"], await FoundAsync(registrar, "t"));
        Assert.Equal(["TP31", "T/TP31"], await FoundAsync(registrar, "t", then));
        Assert.Empty(await FoundAsync(registrar, "T/TP32", then));
    }

    [Fact]
    public async Task An_id_a_title_or_the_start_of_a_name_is_found_without_reading_the_others()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var lots = Enumerable.Range(0, 300).Select(n => Sketch.Lot($"L{n}", 1000 + (n * 3), 1002 + (n * 3), $"Owner {n}"));
        await registrar.UploadAsync("registrations", Sketch.Plan("ROW", lots));
        await registrar.PostAsync("descriptions", new { unit = "L7/ROW", titles = new[] { "88/99" } });

        foreach (var text in new[] { "l7/row", "l7", "ro", "88/99", "owner" })
        {
            Assert.InRange(await RowsReadAsync(text), 1, 40);
        }

        Assert.True(await RowsReadAsync("wner") > 300);
    }

    private static async Task<string[]> FoundAsync(Caller caller, string text, string more = "") =>
        (await caller.GetAsync($"search?q={Uri.EscapeDataString(text)}&{more}")).Each("items", "label");

    /// <summary>A small table is cheaper to read whole, so the planner is told to choose as it would for a large one.</summary>
    private async Task<int> RowsReadAsync(string text)
    {
        const string Read = "select sum(seq_tup_read + coalesce(idx_tup_fetch, 0))::integer from pg_stat_xact_user_tables";
        await using var connection = office.Database.Connect();
        await connection.ExecuteAsync("analyze ladm.la_party, ladm.la_baunit, ladm.baunit_detail");
        await connection.ExecuteAsync("begin; set local enable_seqscan = off; set local jit = off");
        var before = await connection.ExecuteScalarAsync<int>(Read);
        Assert.NotEmpty(await connection.QueryAsync("select * from ladm.search(@text, false, 5)", new { text }));
        var after = await connection.ExecuteScalarAsync<int>(Read);
        await connection.ExecuteAsync("rollback");
        return after - before;
    }
}
