using System.Text;
using Dapper;
using Registry.Model;

namespace Registry.Register.Tests.Parties;

/// <summary>When two mentions are one party, and when they are two.</summary>
public sealed class IdentityTests : PartyTest
{
    [Theory]
    [InlineData("Ada\u200B Exam\u00ADple")]
    [InlineData("\u202AAda\u00A0Example\u202C")]
    [InlineData("Ada \uFEFF Example\uFE0F\U000E0100")]
    public async Task Invisible_characters_make_no_other_name(string name)
    {
        await Lodge($"register {Plan("PS1", ["Ada Example", name])}", $"transfer 1/PS1 --from \"{name}\" --to Bo");

        Assert.Equal("Ada Example 1/1", await Owners("2/PS1"));
        Assert.Equal(["2/PS1"], await Desk.RowsAsync($"select unit_id from portfolio('{name}')"));
        Assert.Equal(["Ada Example"], await Desk.RowsAsync($"select label from ladm.search('{name}', false, 9)"));
    }

    [Fact]
    public void The_program_and_the_database_see_the_same_characters()
    {
        string[] texts =
        [
            .. Enumerable.Range(1, 0x1FFFF).Concat(Enumerable.Range(0xDFFF0, 0x1100)).Where(Rune.IsValid)
                .Select(point => $"a{char.ConvertFromUtf32(point)}b"),
        ];
        using var connection = Desk.Database.Connect();

        Assert.Empty(connection.Query<string>(
            "select written from unnest(@texts, @seen) t (written, seen) where ladm.visible_text(written) <> normalize(seen)",
            new { texts, seen = Array.ConvertAll(texts, VisibleText.Of) }));
    }

    [Theory]
    [InlineData("\u200B\u2060", "can be seen")]
    [InlineData("\u200Bext:A-17", "reads as an id")]
    public async Task A_name_that_looks_like_none_adds_no_party(string name, string words)
    {
        await Desk.RegisterTwoLotsAsync();

        (await Desk.AskAsync($"transfer 1/PS1 --from Ada --to {name}", status: 2)).ExpectError(words);
    }

    [Fact]
    public async Task Old_keys_with_invisible_characters_are_found_and_never_guessed_between()
    {
        await Desk.RegisterTwoLotsAsync();
        AsEarlierRelease("""
            insert into ladm.la_party (begin_dealing, id, type, name, lookup_key)
            values (dealing, 901, 'unstated', U&'B\200Bo', U&'B\200BO'), (dealing, 902, 'unstated', U&'A\00ADda', U&'A\00ADDA')
            """);

        (await Desk.AskAsync("transfer 1/PS1 --from Ada --to Bo", status: 2)).ExpectError("#902");
        (await Desk.AskAsync("report portfolio Ada", status: 2)).ExpectError("Several parties");
        await Lodge("mortgage 1/PS1 --to Bo");
        Assert.Equal(["901 mortgage"], await Desk.RowsAsync("select party_id, interest from portfolio('Bo')"));
    }

    [Fact]
    public async Task A_plan_can_state_two_parties_of_one_name()
    {
        const string Namesakes = "[{'name': 'Jo', 'externalId': 'J1'}, {'name': 'Jo', 'externalId': 'J2'}]";

        (await Desk.AskAsync($"register {Plan("PS1", ["Jo"], Namesakes)}", status: 2)).ExpectError("ext:J1, ext:J2");
        await Lodge($"register {Plan("PS1", ["ext:J1", "ext:J2"], Namesakes)}");
        Assert.Equal(["2/PS1"], await Desk.RowsAsync("select unit_id from portfolio('ext:J2')"));
    }

    [Fact]
    public async Task A_pID_tells_namesakes_apart_and_joins_no_other_names()
    {
        await Lodge(
            $"register {Plan("A", ["Jo"], "[{'name': 'Jo', 'pID': '1'}]")}",
            $"register {Plan("B", ["Jo"], "[{'name': 'Jo', 'pID': '2'}]")}",
            $"register {Plan("C", ["JO"], "[{'name': 'Jo', 'pID': '1'}]")}",
            $"register {Plan("D", ["Bo"], "[{'name': 'Bo', 'pID': '1'}]")}");

        Assert.Equal(
            ["Jo AC", "Jo B", "Bo D"],
            await Desk.RowsAsync("select party, string_agg(plan, '' order by plan) from ownership group by party, party_id order by 2"));
    }

    [Theory]
    [InlineData("pID", "2", 2)]
    [InlineData("pID", "1", 1)]
    [InlineData("externalId", "2", 2)]
    [InlineData("externalId", "1", 1)]
    public async Task A_race_joins_namesakes_only_if_their_ids_agree(string member, string second, int parties)
    {
        await Lodge($"register {Plan("PS1", ["Ada"])}");
        var outcomes = await Race(
            $"register {Plan("A", ["Jo"], $"[{{'name': 'Jo', '{member}': '1'}}]")}",
            $"register {Plan("B", ["Jo"], $"[{{'name': 'Jo', '{member}': '{second}'}}]")}");

        Assert.All(outcomes, outcome => outcome.Expect(0));
        Assert.Equal([$"{parties}"], await Desk.RowsAsync("select count(distinct party_id) from ownership where party = 'Jo'"));
    }

    [Fact]
    public async Task Show_lists_members_and_a_portfolio_gives_each_its_own_share()
    {
        await Lodge(
            "party add Couple --member Bo --member Cy",
            "party add Family --member Ada=1/3 --member Couple=2/3",
            $"register {Plan("PS1", ["Family"])}",
            "transfer 1/PS1 --from Family --to Di --share 1/4",
            "mortgage 1/PS1 --to Couple");

        Assert.Contains("Ada 1/3, Couple 2/3 (Bo, Cy, jointly)", (await Desk.RunAsync("show 1/PS1")).Output);
        Assert.Equal("Cy", (string?)(await Desk.AskAsync("show 1/PS1")).Json["owners"]![1]!["members"]![1]!["members"]![1]!["party"]);
        const string Columns = "interest, share, through, is_joint, coalesce(holder_share, '-')";
        Assert.Equal(["ownership 1/4 Family false 3/4"], await Desk.RowsAsync($"select {Columns} from portfolio('Ada')"));
        Assert.Equal(
            ["mortgage 1/2 Couple true -", "ownership 1/4 Family true 3/4"],
            await Desk.RowsAsync($"select {Columns} from portfolio('Bo') order by 1"));
    }

    [Fact]
    public async Task A_portfolio_gives_a_lenders_own_share_of_what_a_mortgage_covers()
    {
        await Lodge(
            $"register {Plan("PS1", ["Ada"])}",
            "transfer 1/PS1 --from Ada --to Bo --share 1/3",
            "mortgage 1/PS1 --of Bo --to Bank --with Cy --with Di",
            "mortgage 1/PS1 --to Bank --with Cy=1/4");

        Assert.Equal(
            ["1/3 true 1/3", "3/4 false -"],
            await Desk.RowsAsync("select share, is_joint, coalesce(covered_share, '-') from portfolio('Bank') order by 1"));
    }
}
