namespace Registry.Register.Tests.Cli;

/// <summary>The sample tower, registered on its own site with median boundaries.</summary>
public sealed class BuildingTests : IDisposable
{
    private static readonly string[] Contents =
    [
        "select unit_id, class, level, round(area::numeric, 3) a, round(volume::numeric, 3) v, land_use from report.unit order by 1",
        "select unit_id, party, share from report.ownership order by 1, 2",
        "select unit_id, kind, party, description, rank, amount, term_from, term_until, benefits from report.encumbrance order by 1, 2, 3",
        "select corporation, unit_id, entitlement, liability from report.corporation_roll order by 1, 2",
    ];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task SQL_says_who_owns_a_wall()
    {
        await RegisterTowerAsync();

        const string Walls = "select distinct name, position, count(distinct unit_id) from report.element_owner";
        var rows = await desk.RowsAsync($"{Walls} where name in ('Party wall', 'Partition') group by global_id, name, position order by 1");
        Assert.Equal(["Partition within 1", "Party wall median 2"], rows);
    }

    [Fact]
    public async Task A_wall_in_common_property_is_the_corporations()
    {
        await desk.AskAsync("sample ~/tower.ifc --storeys 2");
        await desk.AskAsync("register ~/tower.ifc --boundary interior --adopt-parents");

        const string Held = "select distinct name from report.element_owner where position <> 'interior'";
        Assert.Equal(
            ["Corridor wall", "Facade", "Floor", "Party wall", "Roof"],
            await desk.RowsAsync($"{Held} and party like 'Owners Corporation%' order by 1"));
    }

    [Fact]
    public async Task A_wall_keeps_its_owners_through_a_split_and_a_merge()
    {
        await RegisterTowerAsync();
        await desk.AskAsync("split 101/PS900500 --plan PS2 --height 24.5");
        await desk.AskAsync("merge S1/PS900500 S2/PS900500 --plan PS3");

        const string Walls = "select distinct unit_id, name, position from report.element_owner where name in ('Party wall', 'Partition')";
        Assert.Equal(
            [
                "1/PS2 Partition within", "1/PS2 Party wall median", "1/PS3 Party wall median", "1/PS3 Party wall within",
                "2/PS2 Partition within", "2/PS2 Party wall median",
            ],
            await desk.RowsAsync($"{Walls} and unit_id not like '%/PS900500' order by 1, 2, 3"));
    }

    [Fact]
    public async Task An_export_gives_an_empty_register_the_same_units_owners_and_interests()
    {
        await RegisterTowerAsync();
        await desk.AskAsync("transfer S1/PS900500 --from \"Example Retail\" --to \"Zoë O'Example\" --share 2/7");
        await desk.AskAsync("mortgage 101/PS900500 --to \"Second Bank\" --amount 450000.50");
        await desk.AskAsync("caveat 102/PS900500 --by \"Bo Example\" --description \"Contract of sale\"");
        await desk.AskAsync("lease S2/PS900500 --to \"Example Cafe\" --start 2027-01-01 --end 2031-12-31");
        await desk.AskAsync("easement S3/PS900500 --benefits S4/PS900500 --description \"Right of way\"");
        await desk.AskAsync("responsibility S4/PS900500 --of \"Example Retail\" --description \"Maintain the awning\"");
        await desk.AskAsync("export --output ~/out.ifc");

        using var empty = new Desk();
        await empty.AskAsync($"register \"{desk.Files["out.ifc"]}\"");

        foreach (var query in Contents)
        {
            var rows = await desk.RowsAsync(query);
            Assert.NotEmpty(rows);
            Assert.Equal(rows, await empty.RowsAsync(query));
        }

        await empty.AskAsync("audit");
    }

    private async Task RegisterTowerAsync()
    {
        await desk.AskAsync("sample ~/tower.ifc --storeys 2");
        await desk.AskAsync("register ~/tower.ifc --boundary median --adopt-parents");
    }
}
