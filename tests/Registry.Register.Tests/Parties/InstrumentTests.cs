using Dapper;

namespace Registry.Register.Tests.Parties;

/// <summary>What is kept of a dealing's deed, and how it is given back.</summary>
public sealed class InstrumentTests : PartyTest
{
    [Fact]
    public async Task History_and_the_report_give_the_price_and_the_instruments_own_reference_and_date()
    {
        await Desk.RegisterTwoLotsAsync();
        Desk.Files.Write("batch.txt", "mortgage 2/PS1 --to Bank --reference M1\ncaveat 2/PS1 --by Cy\n");
        await Lodge(
            "transfer 1/PS1 --from Ada --to Bo --price 450000.50 --currency aud --reference AX123 --dated 2020-02-29",
            "batch ~/batch.txt --reference S9 --dated 2021-01-01",
            "audit");

        var history = await Desk.AskAsync("history 1/PS1");
        Assert.Equal(["", "AX123 2020-02-29 AUD"], history.Lines("dealings", "instrumentReference", "instrumentDate", "currency"));
        Assert.Equal(450000.5m, (decimal)history.Json["dealings"]![1]!["price"]!);
        Assert.Equal(
            ["AX123 2020-02-29", "M1 2021-01-01", "S9 2021-01-01"],
            await Desk.RowsAsync("select instrument_reference, instrument_date from report.dealing where number > 1 order by number"));
    }

    [Theory]
    [InlineData("--currency AUD", "needs --price")]
    [InlineData("--price 1 --currency dollars", "three letters")]
    [InlineData("--price -1", "--price")]
    [InlineData("--dated 2999-01-01", "still to come")]
    public async Task Particulars_that_cannot_be_right_are_unusable(string options, string words) =>
        (await Desk.AskAsync($"transfer 1/PS1 --from Ada --to Bo {options}", status: 2)).ExpectError(words);

    [Fact]
    public async Task Each_lodged_file_comes_back_byte_for_byte()
    {
        byte[] deed = [.. Enumerable.Range(0, 1000).Select(number => (byte)number)];
        File.WriteAllBytes(Desk.Files["deed.pdf"], deed);
        await Lodge($"register {Plan("PS1", ["Ada"])} --source ~/deed.pdf", "transfer 1/PS1 --from Ada --to Bo --source ~/deed.pdf");
        await Lodge("mortgage 1/PS1 --to Bank", "source 2 --output ~/back.pdf");

        Assert.Equal(deed, File.ReadAllBytes(Desk.Files["back.pdf"]));
        Assert.Equal(File.ReadAllText(Desk.Files["PS1.json"]), (await Desk.RunAsync("source ps1 1")).Output);
        Assert.Equal(File.ReadAllText(Desk.Files["PS1.json"]), (await Desk.RunAsync("source 1 PS1.json")).Output);
        Assert.Equal(["1 PS1.json", "2 deed.pdf"], (await Lodge("source 1 --list")).Lines("documents", "document", "name"));
        (await Desk.AskAsync("source 1 --output ~/x", status: 2)).ExpectError("1 (PS1.json) and 2 (deed.pdf)");
        (await Desk.AskAsync("source 3 --output ~/x", status: 2)).ExpectError("No file");
        (await Desk.AskAsync("source 4 --output ~/x", status: 2)).ExpectError("no dealing 4");
    }

    [Fact]
    public async Task A_file_that_does_not_match_its_hash_is_not_given()
    {
        await Desk.RegisterTwoLotsAsync();
        using var connection = Desk.Database.Connect();
        connection.Execute("set session_replication_role = replica; update internal.source_file set content = content || 'x'");

        (await Desk.AskAsync("source 1 --output ~/back.json", status: 3)).ExpectError("SHA-256");
        Assert.False(File.Exists(Desk.Files["back.json"]));
    }
}
