using Registry.Dealings.Requests;
using Registry.Model.Findings;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>Each test starts with 1/PS1 and 2/PS1, which adjoin and are Ada's. In a script, semicolons part the commands.</summary>
public sealed class CorrectionTests : RegisterTest, IDisposable
{
    private const string Sale = "transfer 1/PS1 --from Ada --to Bo";
    private const string Mortgage = "mortgage 1/PS1 --to Bank";
    private const string Term = "--start 2020-01-01 --end 2999-12-31";
    private const string Lease = $"lease 1/PS1 --to Cafe {Term}";
    private const string Split = "split 1/PS1 --plan PS2 --height 10";
    private const string NeighboursSplit = "split 2/PS1 --plan PS3 --height 20";
    private const string Stratum = "register ~/stratum.json --plan PS4 --affects 1/PS1";
    private const string DrawnLease = "register ~/lease.json --plan PS5";
    private const string Corporation = "incorporate OC --member 1/PS1=1 --member 2/PS1=1";

    private const string State =
        """
        select concat_ws(' ', unit_id, party, share) from report.ownership
        union all select concat_ws(' ', unit_id, kind, party, amount, term_until) from report.encumbrance
        union all select concat_ws(' ', unit_id, area, address) from report.unit
        union all select concat_ws(' ', unit_id, corporation, entitlement) from report.corporation_roll
        union all select concat_ws(' ', unit_id, relationship, related_id) from report.relationship
        union all select concat_ws(' ', unit_id, neighbour_id, direction, shared_length) from report.neighbour
        order by 1
        """;

    private readonly Desk desk = new();

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        desk.Elsewhere = $"--db \"{Database.ConnectionString}\"";
        await PrepareAsync(desk);
    }

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("", Sale, "describe 1/PS1 --address Here")]
    [InlineData("describe 1/PS1 --title 1/2", Sale, "describe 1/PS1 --address Here; describe 2/PS1 --title 3/4")]
    [InlineData("", Mortgage, $"describe 1/PS1 --address Here; {Sale}; {Lease}; mortgage 1/PS1 --to Fund")]
    [InlineData(Mortgage, Sale, "assign 1/PS1 mortgage --from Bank --to Fund; discharge 1/PS1; easement 2/PS1 --benefits 1/PS1")]
    [InlineData(Mortgage, "discharge 1/PS1", "covenant 1/PS1 --to Council")]
    [InlineData($"{Sale} --share 1/2", "transfer 1/PS1 --from Ada --to Cy", "mortgage 1/PS1 --of Bo --to Bank")]
    [InlineData("mortgage 1/PS1 2/PS1 --to Bank", Split, NeighboursSplit)]
    [InlineData(Corporation, "merge 1/PS1 2/PS1 --plan PS2", "party amend OC --name Body")]
    [InlineData(Stratum, "transfer S/PS4 --from Ada --to Bo", Split)]
    [InlineData("", Sale, Corporation)]
    [InlineData("", DrawnLease, Sale)]
    public async Task The_register_is_as_if_only_the_independent_dealings_had_been_lodged(string before, string mistake, string later)
    {
        await RunAsync(before);
        var number = await RunAsync(mistake);
        await RunAsync($"{later}; correct {number}");

        using var faultless = new Desk();
        await PrepareAsync(faultless);
        await RunAsync($"{before}; {later}", faultless);
        Assert.Equal(await faultless.RowsAsync(State), await Rows(State));
        await AuditIsClean();
    }

    [Theory]
    [InlineData("", Sale, "transfer 1/PS1 --from Bo --to Cy")]
    [InlineData("", Sale, Mortgage)]
    [InlineData("", Sale, "describe 1/PS1 --title 1/2")]
    [InlineData("", Sale, Lease)]
    [InlineData("", Sale, DrawnLease)]
    [InlineData("", Sale, Split)]
    [InlineData("", Sale, Stratum)]
    [InlineData($"{Mortgage} --amount 5", Sale, "vary 1/PS1 mortgage --amount 9")]
    [InlineData("easement 2/PS1 --benefits 1/PS1", Sale, "release 2/PS1 easement")]
    [InlineData($"{Sale} --share 1/2", "transfer 1/PS1 --from Ada --to Cy", "transfer 1/PS1 --from Bo --to Ada")]
    [InlineData(Mortgage, "discharge 1/PS1", "mortgage 1/PS1 --to Fund")]
    [InlineData(Mortgage, "discharge 1/PS1", Sale)]
    [InlineData(Mortgage, "discharge 1/PS1", Split)]
    [InlineData("mortgage 1/PS1 2/PS1 --to Bank", "discharge 1/PS1", "assign 2/PS1 mortgage --from Bank --to Fund")]
    [InlineData("caveat 1/PS1 --by Cy", "withdraw 1/PS1", Lease)]
    [InlineData(Lease, "release 1/PS1 lease", DrawnLease)]
    [InlineData("", Lease, $"lease 1/PS1 --to Kiosk {Term} --under LEASE")]
    [InlineData("", Mortgage, Stratum)]
    [InlineData("", Stratum, Sale)]
    [InlineData("", Split, "caveat 1/PS2 --by Cy")]
    [InlineData("", Corporation, "incorporate OC --member 1/PS1=1")]
    [InlineData("", "describe 1/PS1 --title 1/2", "describe 1/PS1 --address Here")]
    [InlineData("register ~/beyond.json --plan PS6", "release E/PS6 easement", "register ~/third.json --plan PS7")]
    public async Task A_dealing_that_rests_on_the_mistake_must_be_undone_first(string before, string mistake, string later)
    {
        await RunAsync(before);
        var original = await Rows(State);
        var number = await RunAsync(mistake);
        var lease = string.Concat(await Rows("select id from report.encumbrance where kind = 'lease'"));
        var dependent = await RunAsync(later.Replace("LEASE", lease, StringComparison.Ordinal));

        Assert.Contains($"dealing {dependent} built on it", await Refused(Rules.Sequence, new Correction(number)));

        await RunAsync($"correct {dependent}; correct {number}");
        Assert.Equal(original, await Rows(State));
        await AuditIsClean();
    }

    [Fact]
    public async Task An_address_goes_with_its_unit_in_a_warning_and_does_not_date_the_replacement()
    {
        await RunAsync($"{Split}; describe 1/PS2 --address Here");

        var warning = Assert.Single((await Accepted(new Correction(2))).Findings, finding => finding.Severity == Severity.Warning);

        Assert.Contains("1/PS2 is removed, and with it what was recorded later: the address 'Here'", warning.Message);
        Assert.Contains("went with 1/PS2", await Refused(Rules.Sequence, new Correction(3)));
        await RunAsync($"{Split} --effective 2010-01-01");
        Assert.Null((await Show("1/PS2")).Address);
        Assert.Null((await Show("1/PS2", new(Effective: DateTimeOffset.UtcNow))).Address);
    }

    [Fact]
    public async Task A_later_address_does_not_date_the_right_transfer_but_does_date_a_subdivision()
    {
        await RunAsync($"{Sale}; describe 1/PS1 --address Here; correct 2; {Sale} --effective 2010-01-01");

        Assert.Equal(["sequence"], (await desk.AskAsync($"{Split} --effective 2011-01-01", status: 1)).BrokenRules);
    }

    [Fact]
    public async Task A_party_that_was_made_a_corporation_is_changed_back_and_keeps_a_later_name()
    {
        await RunAsync($"party add OC --type organisation; {Corporation}; party amend OC --name Club; correct 3");

        Assert.Equal(["organisation"], await Rows("select type from report.party where party = 'Club'"));
        await AuditIsClean();
    }

    [Theory]
    [InlineData("", Sale)]
    [InlineData(Mortgage, "discharge 1/PS1")]
    [InlineData("", "register ~/airspace.json --plan PS4 --affects 1/PS1")]
    [InlineData("", "register ~/third.json --plan PS7")]
    [InlineData("", DrawnLease)]
    [InlineData(Mortgage, "register ~/road.json --plan PS8 --extinguishes 1/PS1")]
    [InlineData(
        $"{Mortgage}; {Stratum}; transfer S/PS4 --from Ada --to Bo",
        "register ~/whole.json --plan PS9 --extinguishes 1/PS1 --extinguishes S/PS4")]
    [InlineData($"{Mortgage}; merge 1/PS1 2/PS1 --plan PS2; split 1/PS2 --plan PS3 --height 5", "discharge 1/PS3")]
    public async Task Its_effects_are_those_of_the_mistake_reversed(string before, string mistake)
    {
        Task<string[]> Effects(long dealing, string gain) => Rows(
            $"""
            select party, change = '{gain}', "right", share, round(area::numeric, 2), round(volume::numeric, 2)
            from report.effect where dealing = {dealing} order by 1, 2, 3
            """);

        await RunAsync(before);
        var number = await RunAsync(mistake);
        var correction = await RunAsync($"correct {number}");

        var undone = await Effects(correction, "loses");
        Assert.NotEmpty(undone);
        Assert.Equal(await Effects(number, "gains"), undone);
    }

    [Fact]
    public async Task A_caveat_lodged_since_stops_it_unless_the_caveator_consents()
    {
        await RunAsync($"{Sale}; caveat 1/PS1 --by Cy");
        await Refused(Rules.Caveat, new Correction(2));

        var correction = await desk.AskAsync("correct 2 --consent Cy");

        Assert.Equal(["Bo loses ownership", "Ada gains ownership"], correction.Lines("effects", "party", "change", "right"));
        Assert.Equal("Cy", Assert.Single((await Show("1/PS1")).Encumbrances).Party);
    }

    private static async Task PrepareAsync(Desk target)
    {
        void Write(string name, params Sketch[] units) => File.WriteAllBytes(target.Files[name], [.. Plan(name, units).File.Content]);

        Write("two.json", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40, "Ada"));
        Write("third.json", Lot("1", 40, 60, "Ada"));
        Write("whole.json", Lot("1", 0, 20, "Ada"));
        Write("road.json", Lot("1", 0, 15), Lot("R", 15, 20, "Council") with { Class = "road" });
        Write("stratum.json", Lot("S", 5, 10) with { Level = "stratum", Lower = 50, Upper = 60 });
        Write("airspace.json", Lot("S", 5, 10, "Bo") with { Level = "stratum", Lower = 50, Upper = 60 });
        Write("lease.json", Lot("L", 12, 15, "Shop") with { Class = "lease" });
        Write("beyond.json", Lot("E", 35, 45) with { Class = "easement" });
        await target.AskAsync("register ~/two.json --plan PS1 --effective 2000-01-01");
    }

    /// <summary>Gives the number of the last dealing.</summary>
    private async Task<long> RunAsync(string script, Desk? target = null)
    {
        long number = 0;
        foreach (var line in script.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            number = (long)(await (target ?? desk).AskAsync(line)).Items("dealings").Single()["number"]!;
        }

        return number;
    }
}
