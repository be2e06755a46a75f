using System.Text.RegularExpressions;
using Dapper;
using Npgsql;
using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Server;
using Registry.Data.Upgrading;
using Registry.Db;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>The audit and an outside verifier must agree on a history of both versions, whatever columns and tables come later.</summary>
public sealed partial class HashTests : IDisposable
{
    private const string LaterMigration =
        """
        alter table ladm.la_party add later text;
        alter table ladm.dealing add later text;
        alter table internal.open_dealing add later text default session_user;
        create table ladm.later (
            like internal.versioned_object including all,
            words text, bytes bytea, flag boolean, small integer, large bigint, measure double precision, amount numeric, key uuid,
            day date, moment timestamptz, shape geometry, document jsonb, texts text[], counts integer[], measures double precision[]);
        insert into internal.versioned_table (name, is_hashed, is_undone) values ('later', true, false);
        """;

    // Dealing 41 is sealed before the later migration, and 42 after it.
    private const string Dealing41 =
        """
        insert into internal.open_dealing (id, kind, summary, lodged_by, settings) values (9000, 'party', '', '', '{}');
        insert into ladm.la_party (begin_dealing, id, type, name, lookup_key) values (9000, 9001, 'person', 'Cy', 'CY');
        """;

    private const string Dealing42 =
        """
        set local client_encoding = 'LATIN1'; set local timezone = 'Australia/Melbourne'; set local extra_float_digits = -5;
        set local bytea_output = 'escape';
        insert into internal.open_dealing (id, kind, summary, lodged_by, settings, request_hash)
        values (9002, 'party', U&'Zo\00EB', '', '{}', '\x00ff');
        insert into ladm.la_party (begin_dealing, id, type, name, lookup_key, later) values (9002, 9003, 'person', 'Di', 'DI', 'new');
        insert into ladm.later values
            (9002, null, U&'\682A\+01F3E0', '\x00ff', true, -1, 9007199254740993, '-0', 100.500, gen_random_uuid(), '1999-12-31',
                '1969-07-20 20:17:40.000001+00', 'SRID=7855;POINT Z(1 2 3)',
                '{"b": [1.50, 1e-9, 12345678901234567890, null, true, {}], "aa": "x\"1.0", "": []}', '{"", null, "a,b"}', '{1, -2}',
                '{Infinity, 0.1}'),
            (9002, 9002, '', '', false, 0, 0, 1e-300, 0.00, null, 'infinity', '-infinity', null, 'null', '{}', null, null);
        """;

    private readonly TestDatabase database = TestDatabase.CopyOf(PrepareHistory);

    public void Dispose() => database.Dispose();

    [Fact]
    public async Task Later_columns_and_tables_spoil_no_hash()
    {
        Assert.Empty(await AuditFaultsAsync());
        Assert.Empty(OutsideVerifier.Faults(database));

        using var connection = database.Connect();
        Assert.Equal([42], connection.Query<int>("select number from ladm.dealing where later = session_user"));
    }

    [Theory]
    [InlineData("update ladm.la_party set later = '' where name = 'Example Bank'", 15)]
    [InlineData("update ladm.la_party set later = '' where name = 'Cy'", 41)]
    [InlineData("update ladm.la_party set later = null where name = 'Di'", 42)]
    [InlineData("insert into ladm.later select id from ladm.dealing where number = 7", 7)]
    [InlineData("insert into ladm.later values (9000)", 41)]
    [InlineData("update ladm.later set document = document || '{\"aa\": 1}' where flag", 42)]
    [InlineData("update ladm.dealing set later = '' where number = 7", 7)]
    [InlineData("update ladm.dealing set later = '' where number = 41", 41)]
    [InlineData("update ladm.dealing set later = 'another' where number = 42", 42)]
    [InlineData("update ladm.dealing set hash_version = 2 where number = 7", 7)]
    [InlineData("update ladm.dealing set hash_version = 1 where number = 41", 41)]
    public async Task A_value_changed_afterwards_is_found_in_its_dealing(string sql, int dealing)
    {
        Tamper(sql);

        foreach (var faults in new[] { await AuditFaultsAsync(), OutsideVerifier.Faults(database) })
        {
            Assert.NotEmpty(faults);
            Assert.All(faults, fault => Assert.Contains($"dealing {dealing} ", fault, StringComparison.OrdinalIgnoreCase));
        }
    }

    [Theory]
    [InlineData("update ladm.dealing set hash_version = 99 where number = 42")]
    [InlineData("update ladm.later set counts = '[0:1]={1, -2}' where flag")]
    public async Task The_audit_finds_what_the_page_does_not_define(string sql)
    {
        Tamper(sql);

        Assert.Contains(await AuditFaultsAsync(), fault => fault.Contains("that dealing 42 wrote", StringComparison.Ordinal));
    }

    [Fact]
    public void A_column_of_a_type_that_has_no_bytes_is_refused()
    {
        using var old = ReleasedRegister.Restore();
        var later = SchemaScripts.Shipped.WithMigration("alter table ladm.plan add later interval");

        var refusal = Assert.Throws<DatabaseException>(() => Upgrade.Run(old.ConnectionString, later));

        Assert.Contains("r.later has the type interval", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Plans_of_every_format_are_verified_from_outside()
    {
        using var desk = new Desk();
        ReleasedRegister.WriteFiles(database, desk.Files);
        await desk.AskAsync("register ~/subdivision.xml --adopt-parents --owner Ada");
        await desk.AskAsync("register ~/tunnel.json");
        await desk.AskAsync("register ~/apartments.ifc");
        await desk.AskAsync("register ~/flats.city.json");
        await desk.AskAsync("lease 2/PS900100 --to Bo --start 2020-01-01 --end 9999-12-31 --key L1");

        Assert.Empty(OutsideVerifier.Faults(desk.Database));
    }

    [Fact]
    public void The_pages_example_is_true()
    {
        Tamper("insert into ladm.lineage (begin_dealing, child_id, parent_id) values (7, '1/B', '1/A')");
        var example = string.Concat(ExampleLine().Matches(File.ReadAllText(OutsideVerifier.Page)).Select(line => line.Value));

        using var connection = database.Connect();
        Assert.Contains(
            example.Replace(" ", "", StringComparison.Ordinal),
            connection.Query<string>("select encode(content, 'hex') from internal.hashed_row_v2 where begin_dealing = 7"));
    }

    private static void PrepareHistory(string connectionString)
    {
        ReleasedRegister.RestoreInto(connectionString);
        RegisterSchema.Ensure(connectionString);
        using var connection = new NpgsqlConnection(connectionString);
        connection.Execute(Dealing41);
        Upgrade.Run(connectionString, SchemaScripts.Shipped.WithMigration(LaterMigration));
        connection.Execute($"begin; {Dealing42} commit");
    }

    private void Tamper(string sql)
    {
        using var connection = database.Connect();
        connection.Execute($"set session_replication_role = replica; {sql}");
    }

    /// <summary>This program would refuse to open the later schema, so only the audit's query is run.</summary>
    private async Task<string[]> AuditFaultsAsync()
    {
        await using var connections = new Database(database.ConnectionString);
        await using var session = await connections.InspectAsync(CancellationToken.None);
        return [.. await session.BrokenSealsAsync()];
    }

    [GeneratedRegex("^[0-9a-f]{8}( [0-9a-f]+)+", RegexOptions.Multiline)]
    private static partial Regex ExampleLine();
}
