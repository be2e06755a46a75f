using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

/// <summary>Separate processes race. None may commit until all have come as far as they can, so each race is close.</summary>
public sealed class RaceTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task Of_a_very_large_lot_and_small_ones_inside_it_only_one_side_wins()
    {
        await desk.AskAsync("init --crs EPSG:7855");

        var outcomes = await RaceAsync(
            $"register {desk.Plan("BIG", (0, 0, 90_000, 90_000))} --owner Ada",
            $"register {desk.Plan("NEAR", (100, 100, 120, 130))} --owner Bo",
            $"register {desk.Plan("FAR", (80_000, 80_000, 80_020, 80_030))} --owner Bo");

        string[] winners = outcomes[0].Status == 0 ? ["1/BIG Ada 1/1"] : ["1/FAR Bo 1/1", "1/NEAR Bo 1/1"];
        Assert.Equal(winners, await desk.OwnershipAsync());
        Assert.All(outcomes.Where(outcome => outcome.Status != 0), loser => Assert.Contains("overlap", loser.Expect(1).BrokenRules));
        Assert.Equal(winners.Length, outcomes.Count(outcome => outcome.Status == 0));
    }

    [Fact]
    public async Task A_parent_is_subdivided_once_and_a_transfer_that_beat_it_follows_the_space()
    {
        await desk.RegisterTwoLotsAsync();

        var outcomes = await RaceAsync(
            "split 1/PS1 --plan LOW --height 5",
            $"register {desk.Plan("FLAT", (0, 0, 10, 30), (10, 0, 20, 30))} --extinguishes 1/PS1",
            "transfer 1/PS1 --from Ada --to Bo");

        var plan = Assert.Single(outcomes[..2], outcome => outcome.Status == 0).Json["plan"];
        var owner = outcomes[2].Status == 0 ? "Bo" : "Ada";
        Assert.Equal([$"1/{plan} {owner} 1/1", $"2/{plan} {owner} 1/1", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());
        Assert.Contains("unknown-parent", Assert.Single(outcomes[..2], outcome => outcome.Status == 1).BrokenRules);
        Assert.InRange(outcomes[2].Status, 0, 1);
    }

    [Theory]
    [InlineData("mortgage 1/PS1 2/PS1 --to Third", "split 2/PS1 --plan LOW --height 5")]
    [InlineData("mortgage 1/PS1 2/PS1 --to Third", "discharge 2/PS1 --party First")]
    [InlineData("assign 1/PS1 mortgage --from First --to Third", "split 2/PS1 --plan LOW --height 5")]
    [InlineData("assign 1/PS1 mortgage --from First --to Third", "discharge 2/PS1 --party First")]
    [InlineData("postpone 2/PS1 --party First --behind Second", "split 2/PS1 --plan LOW --height 5")]
    [InlineData("postpone 2/PS1 --party First --behind Second", "discharge 2/PS1 --party Second")]
    [InlineData("vary 1/PS1 mortgage --amount 200", "split 2/PS1 --plan LOW --height 5")]
    [InlineData("vary 1/PS1 mortgage --amount 200", "discharge 2/PS1 --party First")]
    [InlineData("death Ada --to Bo", "split 2/PS1 --plan LOW --height 5")]
    [InlineData("death First --to Third", "discharge 2/PS1 --party First")]
    public async Task Two_dealings_on_mortgaged_lots_end_as_they_would_one_after_the_other(string first, string second)
    {
        await MortgageTwoLotsAsync(desk);
        var raced = await RaceAsync(first, second);

        // Their numbers give the order. One that was refused came last.
        var order = new[] { first, second }.Zip(raced, (line, outcome) => (Line: line, Outcome: outcome))
            .OrderBy(racer => racer.Outcome.Status == 0 ? (long)racer.Outcome.Json["dealings"]![0]!["number"]! : long.MaxValue);
        using var serial = new Desk();
        await MortgageTwoLotsAsync(serial);
        foreach (var (line, outcome) in order)
        {
            Assert.InRange(outcome.Status, 0, 1);
            await serial.AskAsync(line, outcome.Status);
        }

        const string Mortgages = "select unit_id, party, rank, amount from report.encumbrance order by 1, 2";
        Assert.Equal(await serial.RowsAsync(Mortgages), await desk.RowsAsync(Mortgages));
        Assert.Equal(await serial.OwnershipAsync(), await desk.OwnershipAsync());
    }

    /// <summary>The lots are far apart, so that a dealing that names one must find and lock the ground of the other.</summary>
    private static async Task MortgageTwoLotsAsync(Desk at)
    {
        await at.AskAsync($"register {at.Plan("PS1", (0, 0, 20, 30), (5000, 0, 5020, 30))} --owner Ada");
        await at.AskAsync("mortgage 1/PS1 2/PS1 --to First --amount 100");
        await at.AskAsync("mortgage 2/PS1 --to Second --amount 50");
    }

    private async Task<Outcome[]> RaceAsync(params string[] lines)
    {
        using var gate = new Gate(desk.Database, "ladm.dealing");
        var racers = Array.ConvertAll(lines, desk.Start);
        try
        {
            await gate.WaitForAsync(racers.Length);
            gate.Open();
            var outcomes = await Task.WhenAll(racers.Select(racer => racer.OutcomeAsync()));
            await desk.AskAsync("audit");
            return outcomes;
        }
        finally
        {
            Array.ForEach(racers, racer => racer.Dispose());
        }
    }
}
