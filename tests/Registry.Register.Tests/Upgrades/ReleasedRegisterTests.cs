using System.Text.RegularExpressions;
using Dapper;
using Registry.Data;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>A register made by release 0.1.0, opened by this program.</summary>
public sealed partial class ReleasedRegisterTests : IDisposable
{
    private const string LastHash = "93bc78c2d8fec0b47bec7a5b3eb328d58ec94660c531bf18fd39b6467957f7f5";

    private readonly TestDatabase database = ReleasedRegister.Restore();
    private readonly Desk desk = new();

    public ReleasedRegisterTests() => desk.Elsewhere = $"--db \"{database.ConnectionString}\"";

    public void Dispose()
    {
        desk.Dispose();
        database.Dispose();
    }

    [Fact]
    public async Task It_is_sound_and_keeps_every_row_hash_and_report()
    {
        using var connection = database.Connect();
        var queries = connection.Query<string>(
            """
            select format('select row(%s)::text from %I.%I', string_agg(quote_ident(column_name), ', '), table_schema, table_name)
            from information_schema.columns
            where table_schema = 'report' or table_schema = 'ladm' and table_name in (
                select name from internal.versioned_table union select 'dealing')
            group by table_schema, table_name
            """).ToList();
        var before = queries.ConvertAll(query => connection.Query<string>(query).Order(StringComparer.Ordinal).ToList());
        Assert.All(before, Assert.NotEmpty);

        var audit = await desk.AskAsync("audit");

        Assert.Contains($"{ReleasedRegister.Dealings} dealings. The last hash is {LastHash}.", audit.Output, StringComparison.Ordinal);
        foreach (var (query, rows) in queries.Zip(before))
        {
            var after = connection.Query<string>(query).Order(StringComparer.Ordinal);

            // That release named no owner for the elements in a remainder, so this view gains rows.
            var mayGrow = query.EndsWith("report.element_owner", StringComparison.Ordinal);
            Assert.Equal(rows, mayGrow ? after.Where(rows.Contains) : after);
        }
    }

    [Fact]
    public void Its_upgraded_schema_and_code_lists_equal_those_of_a_new_register()
    {
        using var fresh = TestDatabase.CopyOf(RegisterSchema.Ensure);

        RegisterSchema.Ensure(database.ConnectionString);

        Assert.Equal(SchemaDump.Of(fresh).Split('\n'), SchemaDump.Of(database).Split('\n'));
        Assert.Equal(ShippedRows(fresh), ShippedRows(database));
    }

    [Fact]
    public async Task Every_old_key_is_known_again()
    {
        ReleasedRegister.WriteFiles(database, desk.Files);
        var keyed = File.ReadLines(desk.Files["commands.txt"]).Where(line => line.Contains(" --key ", StringComparison.Ordinal));

        var repeated = new List<string>();
        foreach (var line in keyed)
        {
            var answer = await desk.AskAsync(FileName().Replace(line, "~/$0"));
            Assert.True((bool?)answer.Json["repeated"], line);
            repeated.AddRange(answer.Lines("dealings", "hash"));
        }

        var stored = await desk.RowsAsync("select encode(hash, 'hex') from ladm.dealing where request_key is not null order by number");
        Assert.Equal(stored, repeated);
        Assert.Equal([$"{ReleasedRegister.Dealings}"], await desk.RowsAsync("select count(*) from ladm.dealing"));
    }

    [Fact]
    public async Task An_old_key_still_refuses_another_request() =>
        (await desk.AskAsync("mortgage W/PC900800 --to \"Second Bank\" --rank 3 --key K-mortgage-ranked", status: 2))
            .ExpectError("asked for something else");

    [Fact]
    public async Task Old_dealings_can_be_corrected_and_built_on()
    {
        await desk.AskAsync("correct 40 --reason \"The wrong lot\"");
        await desk.AskAsync("correct 39 --reason \"The wrong plan\"");
        await desk.AskAsync("merge A1/LEGACY A2/LEGACY --plan PC1");

        Assert.Equal(["The Crown 1/1"], await desk.RowsAsync("select party, share from report.ownership where unit_id = '1/PC1'"));
        await desk.AskAsync("audit");
    }

    /// <summary>The rows of the tables that migrations fill.</summary>
    private static List<string> ShippedRows(TestDatabase register)
    {
        using var connection = register.Connect();
        var tables = connection.Query<string>(
            """
            select 'ladm.' || tablename from pg_tables
            where schemaname = 'ladm' and tablename not in (select name from internal.versioned_table union select 'dealing')
            union values ('internal.versioned_table'), ('internal.definition'), ('public.schema_revision')
            order by 1
            """);
        return [.. tables.SelectMany(table => connection.Query<string>($"select '{table}' || t::text from {table} t order by 1"))];
    }

    [GeneratedRegex(@"(?<= )[\w.-]+\.(xml|json|geojson|ifc|csv|txt)\b")]
    private static partial Regex FileName();
}
