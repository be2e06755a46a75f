using System.Text;

namespace Registry.Register.Tests.Cli;

/// <summary>Each option reaches the register, and comes back in what <c>show</c> and <c>history</c> say.</summary>
public sealed class DealingCommandTests : IAsyncLifetime
{
    private readonly Desk desk = new();

    public async ValueTask InitializeAsync() => await desk.RegisterTwoLotsAsync();

    public ValueTask DisposeAsync()
    {
        desk.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task Encumbrances_are_laid_and_lifted()
    {
        await desk.AskAsync("mortgage 1/PS1 --to Bank --amount 450000.50 --rank 2");
        await desk.AskAsync("lease 1/PS1 --to Cafe --start 2090-01-01 --end 2094-12-31");
        await desk.AskAsync("easement 1/PS1 --benefits 2/PS1 --description Way");
        await desk.AskAsync("covenant 1/PS1 --to Council --description Trees");
        await desk.AskAsync("responsibility 1/PS1 --of Ada --description Wall");
        await desk.AskAsync("caveat 1/PS1 --by Cy");

        var unit = await desk.AskAsync("show 1/PS1");
        Assert.Equal(
            [
                "caveat Cy", "covenant Council Trees", "easement Way", "lease Cafe 2090-01-01 2094-12-31", "mortgage Bank 2 450000.50",
                "responsibility Ada Wall",
            ],
            unit.Lines("encumbrances", "kind", "party", "rank", "amount", "from", "until", "description").Order());
        Assert.Equal(["caveat"], (await desk.AskAsync("transfer 1/PS1 --from Ada --to Bo", status: 1)).BrokenRules);

        string[] releases = ["lease", "easement", "covenant --party Council", "responsibility"];
        foreach (var line in releases.Select(kind => $"release 1/PS1 {kind}").Append("discharge 1/PS1").Append("withdraw 1/PS1"))
        {
            await desk.AskAsync(line);
        }

        Assert.Empty((await desk.AskAsync("show 1/PS1")).Items("encumbrances"));
    }

    [Theory]
    [InlineData("mortgage", "discharge", "--to")]
    [InlineData("caveat", "withdraw", "--by")]
    public async Task The_option_that_lays_an_encumbrance_also_says_whose_to_lift(string lay, string lift, string option)
    {
        await desk.AskAsync($"{lay} 1/PS1 {option} Bo");
        await desk.AskAsync($"{lay} 1/PS1 {option} Cy");
        await desk.AskAsync($"{lift} 1/PS1 {option} Bo");

        Assert.Equal(["Cy"], (await desk.AskAsync("show 1/PS1")).Lines("encumbrances", "party"));
    }

    [Fact]
    public async Task A_correction_leaves_both_dealings_in_the_history_and_the_past_as_it_was()
    {
        desk.Files.Write("deed.txt", "Sold.");
        var sale = await desk.AskAsync("transfer 1/PS1 --from Ada --to Bo --share 25% --lodged-by Clerk --reason Sale --source ~/deed.txt");
        await desk.AskAsync("correct 2 --reason Mistake --lodged-by Registrar");

        var history = (await desk.AskAsync("history 1\\ps1")).Lines("dealings", "lodgedBy", "reason", "source", "corrects", "correctedBy");
        var then = await desk.AskAsync($"show 1/PS1 --as-of {sale.Lines("dealings", "recorded").Single()}");

        Assert.Equal(["Clerk Sale deed.txt 3", "Registrar Mistake 2"], history.Skip(1));
        Assert.Equal(["Ada 3/4", "Bo 1/4"], then.Lines("owners", "party", "share").Order());
        Assert.Equal(["1/PS1 Ada 1/1", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());
    }

    [Fact]
    public async Task A_shared_name_lists_the_candidates_and_an_external_id_chooses()
    {
        await desk.AskAsync("party add Bo --type person --external-id B-1");
        await desk.AskAsync("party add Bo --external-id B-2");

        (await desk.AskAsync("transfer 1/PS1 --from Ada --to Bo", status: 2)).ExpectError("B-1").ExpectError("B-2");
        await desk.AskAsync("party amend ext:B-2 --name Bob");
        await desk.AskAsync("party add Both --member ext:B-1=1/4 --member Bob=3/4");
        await desk.AskAsync("transfer 1/PS1 --from Ada --to Both");

        Assert.Equal(["1/PS1 Both 1/1", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());
        Assert.Equal(["Bo 1/4; Bob 3/4"], await desk.RowsAsync("select members from report.party where party = 'Both'"));
    }

    [Fact]
    public async Task A_batch_commits_whole_or_not_at_all_and_a_mistake_names_its_line()
    {
        const string Settlement = "# Settlement\r\n\r\nregistry transfer 1/PS1 --from Ada --to \"Zoë B\"\r\nmortgage 1/PS1 --to Bank\r\n";
        desk.Files.Write("refused.txt", $"{Settlement}transfer 2/PS1 --from Bank --to Ada");
        desk.Files.Write("misspelt.txt", $"{Settlement}morgage 2/PS1 --to Bank");
        desk.Files.Write("question.txt", $"{Settlement}show 2/PS1");
        await File.WriteAllTextAsync(desk.Files["good.txt"], Settlement, Encoding.Unicode);

        await desk.AskAsync("batch ~/refused.txt", status: 1);
        (await desk.AskAsync("batch ~/misspelt.txt", status: 2)).ExpectError("line 5: There is no command 'morgage'");
        (await desk.AskAsync("batch ~/question.txt", status: 2)).ExpectError("line 5: 'show' is not a dealing");

        Assert.Equal(["2", "3"], (await desk.AskAsync("batch ~/good.txt")).Lines("dealings", "number"));
        Assert.Equal(["1/PS1 Zoë B 1/1", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());
    }

    [Fact]
    public async Task Owners_are_imported_only_when_every_row_is_good()
    {
        desk.Files.Write("bad.csv", "Unit,Owner,Share\n1/PS1,Bo,1/1\n9/PS1,Cy,1/1\n2/PS1,Di,lots\n");
        desk.Files.Write("good.csv", "Roll\n\nLOT;Plan;Owner;Share\n1;ps1;Bo;0,5\n1;PS1;Cy;50%\n");

        var refusal = (await desk.RunAsync("import-owners ~/bad.csv --replace")).Expect(1).Output;
        Assert.Contains("row 3", refusal, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("row 4", refusal, StringComparison.OrdinalIgnoreCase);
        await desk.AskAsync("import-owners ~/good.csv", status: 1);
        Assert.Equal(["1/PS1 Ada 1/1", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());

        await desk.AskAsync("import-owners ~/good.csv --replace");
        Assert.Equal(["1/PS1 Bo 1/2", "1/PS1 Cy 1/2", "2/PS1 Ada 1/1"], await desk.OwnershipAsync());
    }
}
