using Dapper;
using Registry.Data.Reading;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class ScaleTests : RegisterTest
{
    private const int Side = 50;

    /// <summary>Counts rows rather than time. Reading any one table through would take more than all of this is allowed.</summary>
    [Fact]
    public async Task Small_work_reads_few_rows_of_a_large_register()
    {
        var lots = Enumerable.Range(0, Side * Side).Select(i => (Number: i, West: i % Side * 20, South: i / Side * 30))
            .Select(lot => new Sketch($"{lot.Number}", lot.West, lot.South, lot.West + 20, lot.South + 30)
            {
                Owners = [($"Owner {lot.Number}", "1/1")],
            }).ToList();
        var past = new AsOf((await Accepted(Plan("OLD", lots))).Dealings[0].Recorded);
        await Accepted(Plan("NEW", lots) with { Extinguishes = lots.ConvertAll(lot => Id($"{lot.Name}/OLD")) });
        Assert.NotEmpty(await Rows("select attname from pg_stats where tablename = 'la_spatial_unit'"));
        await Register.DisposeAsync();
        var before = await RowsReadAsync();

        await using (var register = await LandRegister.OpenAsync(Database.ConnectionString))
        {
            Assert.True((await register.LodgeAsync(Subdivision("PS1", "1/NEW", Lot("1", 20, 30), Lot("2", 30, 40)))).Accepted);
            Assert.True((await register.LodgeAsync(new Transfer(Id("1/PS1"), "Owner 1", "Owner 2"))).Accepted);
            Assert.Equal(2, (await register.HistoryAsync(Id("1/NEW"))).Descendants.Count);
            foreach (var time in new[] { default, past })
            {
                var unit = (await register.AtAsync(Easting + 25, Northing + 5, 0, time)).Unit!;
                Assert.Single((await register.ShowAsync(Id(unit), time)).Owners);
                Assert.Single((await register.ReportAsync("title", [unit], time)).Rows);
                Assert.NotEmpty((await register.ReportAsync("portfolio", ["Owner 2"], time)).Rows);
            }
        }

        var afterSmallWork = await RowsReadAsync();
        Assert.InRange(afterSmallWork - before, 1, Side * Side / 2);

        // An export goes a page at a time, so reading a table through for one page would make it quadratic.
        const int Page = 300, RowsForUnit = 20;
        await using (var register = await LandRegister.OpenAsync(Database.ConnectionString))
        {
            var page = new Selection { Units = [.. lots.TakeLast(Page).Select(lot => Id($"{lot.Name}/NEW"))] };
            Assert.Equal(Page, (await register.ExportAsync(page)).Units.Count);
        }

        var afterPage = await RowsReadAsync();
        Assert.InRange(afterPage - afterSmallWork, Page, Page * RowsForUnit);

        // So does an audit, with its families.
        await using (var database = await Data.Database.OpenAsync(Database.ConnectionString, default))
        {
            await using var session = await database.InspectAsync(default);
            await session.KeepToIndexesAsync();
            Assert.Equal(Page, (await session.FamiliesOfAsync(lots.TakeLast(Page).Select(lot => Id($"{lot.Name}/OLD")))).Count);
        }

        Assert.InRange(await RowsReadAsync() - afterPage, Page, Page * RowsForUnit);
    }

    /// <summary>A session's counts are in once it has ended.</summary>
    private async Task<long> RowsReadAsync()
    {
        using var connection = Database.Connect();
        await Waiting.UntilAsync(
            async () => 1 == await connection.ExecuteScalarAsync<int>(
                "select count(*) from pg_stat_activity where datname = current_database() and backend_type = 'client backend'"),
            "the other sessions have ended");
        return await connection.ExecuteScalarAsync<long>(
            "select sum(seq_tup_read + idx_tup_fetch) from pg_stat_user_tables where schemaname = 'ladm' and n_live_tup > 1000");
    }
}
