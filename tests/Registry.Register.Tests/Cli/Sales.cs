namespace Registry.Register.Tests.Cli;

/// <summary>
/// A stream of batches in which a partial or a repeated one would show: each registers two lots, mortgages one and sells a third of it.
/// </summary>
internal sealed class Sales(Desk desk)
{
    private const int DealingsInEach = 3;

    /// <summary>The command that lodges one sale. Its key makes it safe to run again.</summary>
    public string Line(int sale)
    {
        var west = sale * 100;
        desk.Plan($"S{sale}", (west, 0, west + 20, 30), (west + 20, 0, west + 40, 30));
        desk.Files.Write(
            $"sale-{sale}.txt",
            $"""
            register S{sale}.json --owner Ada
            mortgage 1/S{sale} --to Bank
            transfer 1/S{sale} --from Ada --to Bo --share 1/3
            """);
        return $"batch ~/sale-{sale}.txt --key sale-{sale}";
    }

    /// <summary>Demands that the register is sound and holds whole sales only, each once, and gives their numbers.</summary>
    public async Task<List<int>> RegisteredAsync()
    {
        await desk.AskAsync("audit");
        var sales = (await desk.RowsAsync("select distinct substr(plan, 2)::int from report.ownership order by 1")).ConvertAll(int.Parse);
        var owners = sales.SelectMany(sale => new[] { $"1/S{sale} Ada 2/3", $"1/S{sale} Bo 1/3", $"2/S{sale} Ada 1/1" });

        Assert.Equal(owners.Order(), (await desk.OwnershipAsync()).Order());
        Assert.Equal(
            [$"{sales.Count} {sales.Count * DealingsInEach}"],
            await desk.RowsAsync("select (select count(*) from report.encumbrance) a, (select count(*) from report.dealing) b"));
        return sales;
    }
}
