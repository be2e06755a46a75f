using System.Globalization;
using Registry.Cli;
using Registry.Cli.Parsing;
using Registry.Dealings.Catalogue;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

public sealed class UsageTests
{
    public static TheoryData<string> Commands => [.. Family(CommandLine.Root()).Select(verb => verb.FullName)];

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task Every_command_has_help_with_an_example_that_parses(string command)
    {
        var help = (await Desk.RunWordsAsync([.. command.Split(' ')[1..], "--help"])).Expect(0).Output;

        var examples = help.Split('\n').Where(line => line.StartsWith("  registry ", StringComparison.Ordinal)).ToList();
        Assert.Contains(examples, example => example.StartsWith($"  {command}", StringComparison.Ordinal));
        Assert.All(examples, example => Assert.Null(Usage.MistakeIn(CommandLine.Root().Parse([.. Quoting.Split(example)[1..]]))));
    }

    [Theory]
    [InlineData("discharge --help", "--party, --to PARTY")]
    [InlineData("withdraw -h", "--party, --by PARTY")]
    [InlineData("help", "--help, -h")]
    [InlineData("help party add Ada", "Usage: registry party add NAME")]
    public async Task Help_is_asked_for_in_any_usual_way_and_gives_every_spelling(string line, string expected) =>
        Assert.Contains(expected, (await Desk.RunWordsAsync(line.Split(' '))).Expect(0).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("at -37.8 -144 -.5")]
    [InlineData("check a.json --skip -old --rotation -10")]
    [InlineData("party add -- -Ada")]
    public void A_value_may_begin_with_a_hyphen(string line) => Assert.Null(Usage.MistakeIn(CommandLine.Root().Parse(line.Split(' '))));

    [Theory]
    [InlineData("regster a.json", "There is no command 'regster' (did you mean register?)")]
    [InlineData("db", "A command is missing; see 'registry db --help'")]
    [InlineData("check --alon a.json", "There is no option --alon (did you mean --alone?)")]
    [InlineData("check -alone a.json", "There is no option -alone (did you mean --alone?)")]
    [InlineData("transfer 1/PS1 —from Ada —to Bo", "There is no option —from (did you mean --from?)")]
    [InlineData("-v", "There is no option -v;")]
    [InlineData("check --html a.json b.json", "--html cannot be 'a.json': write a name that ends in .html")]
    [InlineData("sample a.ifc --storeys few", "--storeys cannot be 'few'")]
    [InlineData("check", "FILE is missing")]
    [InlineData("check no-such.json", "no-such.json: there is no such file")]
    [InlineData("check .", ".: this is a folder")]
    [InlineData("transfer 1/PS1 --from Ada", "--to PARTY is missing")]
    [InlineData("transfer 1/PS1 --from Ada --to", "--to needs its PARTY")]
    [InlineData("transfer 1/PS1 --from --to Bo", "--from needs its PARTY")]
    [InlineData("transfer 1/PS1 --from Ada --to Bo --to Cy", "--to is given more than once")]
    [InlineData("transfer 1/PS1 --from Ada --to Bo Example", "'Example' is one word too many")]
    [InlineData("transfer 1/PS1 --from Ada --to Bo --share half", "--share cannot be 'half'")]
    [InlineData("show PS1", "'PS1' is not a unit id")]
    [InlineData("show 1/PS1 --as-of 03/04/2026", "--as-of cannot be '03/04/2026'")]
    [InlineData("at 320000,5 5812000", "E cannot be '320000,5'")]
    [InlineData("at 1 2 NaN", "H cannot be 'NaN'")]
    [InlineData("split 1/PS1 --plan PS2 --height 3 --line 0,0,1,1", "exactly one of")]
    [InlineData("split 1/PS1 --plan PS2 --line 0,0,1", "write E,N,E,N")]
    [InlineData("release 1/PS1 3", "write one of mortgage")]
    [InlineData("query x --format xlsx", "--output")]
    [InlineData("audit --db Host=/nowhere", "not both")]
    public async Task A_mistake_gets_one_sentence_and_starts_no_database(string line, string expected)
    {
        using var scratch = new ScratchFolder();
        string[] words = [.. line.Split(' '), "--data", scratch["data"]];

        var (plain, json) = ((await Desk.RunWordsAsync(words)).Expect(2), (await Desk.RunWordsAsync([.. words, "--json"])).Expect(2));

        Assert.Equal("", plain.Output);
        Assert.Equal($"registry: {json.Json["error"]}\n", plain.Errors);
        Assert.Contains(expected, plain.Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch["data"]));
    }

    [Theory]
    [InlineData("--version", "version")]
    [InlineData("--help", "help")]
    [InlineData("rules", "rules")]
    public async Task Whatever_is_asked_json_is_one_object(string word, string member) =>
        Assert.NotNull((await Desk.RunWordsAsync(word, "--json")).Expect(0).Json[member]);

    [Theory]
    [InlineData("one")]
    [InlineData("one", "two")]
    public async Task A_server_that_is_not_there_is_a_failure_and_its_password_is_not_shown(params string[] servers)
    {
        using var scratch = new ScratchFolder();
        var sockets = string.Join(',', servers.Select(server => scratch[server]));

        var outcome = await Desk.RunWordsAsync("audit", "--db", $"Host={sockets};Password=secret");

        Assert.StartsWith("registry: The database cannot be reached", outcome.Expect(3).Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", outcome.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("inner exception", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2026-03-01T14:30Z", "2026-03-01T14:30:00Z")]
    [InlineData("2026-03-01 14:30:05+11:00", "2026-03-01T03:30:05Z")]
    [InlineData("2026-03-01 14:30:05.123456+00", "2026-03-01T14:30:05.123456Z")]
    [InlineData("2026-03-01", "2026-03-01T23:59:59.999999")]
    public void Times_are_read_as_people_and_psql_write_them(string text, string expected) =>
        Assert.Equal(DateTimeOffset.Parse(expected, CultureInfo.InvariantCulture), Values.EndOf(text, AssumedZone.Local));

    [Theory]
    [InlineData("""caveat 9\PS1  --by "Zoë O'Hara" """, "caveat", @"9\PS1", "--by", "Zoë O'Hara")]
    [InlineData("--use \"\" --to=\"A \"\"B\"\" C\"", "--use", "", "--to=A \"B\" C")]
    public void A_batch_line_splits_at_spaces_outside_quotes(string line, params string[] words) =>
        Assert.Equal(words, Quoting.Split(line));

    private static IEnumerable<Verb> Family(Verb verb) => verb.Subcommands.Cast<Verb>().SelectMany(Family).Prepend(verb);
}
