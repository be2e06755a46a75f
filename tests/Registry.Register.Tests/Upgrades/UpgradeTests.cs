using Dapper;
using Npgsql;
using Registry.Data;
using Registry.Data.Server;
using Registry.Data.Upgrading;
using Registry.Db;
using Registry.Dealings.Requests;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Upgrades;

public sealed class UpgradeTests : RegisterTest
{
    private const string OpenDealing =
        """
        begin;
        set local role registry_dealings;
        select set_config('registry.schema_version', max(version)::text, true) from public.schema_version;
        insert into internal.open_dealing (id, kind, summary, lodged_by, settings) values (9000, 'party', '', '', '{}');
        insert into ladm.la_party (begin_dealing, id, type, name, lookup_key) values (9000, 9001, 'person', 'Cy', 'CY');
        """;

    private static readonly SchemaScripts Shipped = SchemaScripts.Shipped;

    [Fact]
    public async Task A_changed_view_reaches_an_old_register_and_one_no_longer_shipped_goes()
    {
        var later = Shipped
            .WithWiderLineage()
            .WithoutFile("sql/report/plan_total.sql")
            .WithFile("sql/report/added.sql", "-- Comes first, and uses a later file.\ncreate view report.added as table report.lineage;");
        using var fresh = TestDatabase.Empty();

        Upgrade.Run(Database.ConnectionString, later);
        Upgrade.Run(fresh.ConnectionString, later);

        Assert.Equal(["0"], await Rows("select count(later) from report.added"));
        Assert.DoesNotContain("plan_total", SchemaDump.Of(Database), StringComparison.Ordinal);
        Assert.Equal(SchemaDump.Of(fresh).Split('\n'), SchemaDump.Of(Database).Split('\n'));
    }

    [Fact]
    public void An_older_program_does_not_put_back_its_own_views()
    {
        Upgrade.Run(Database.ConnectionString, Shipped.WithWiderLineage());

        var refusal = Assert.Throws<DatabaseException>(() => RegisterSchema.Ensure(Database.ConnectionString));

        Assert.Contains("upgrade the program", refusal.Message, StringComparison.Ordinal);
        Execute("select later from report.lineage");
    }

    [Theory]
    [InlineData("select 1 / 0", "select 1")]
    [InlineData("create table ladm.later ()", "select 1 / 0")]
    public void A_failure_in_a_migration_or_in_the_last_script_changes_nothing(string migration, string lastScript)
    {
        using var old = ReleasedRegister.Restore();
        var before = SchemaDump.Of(old);
        var broken = Shipped.WithMigration(migration).WithFile("sql/last.sql", lastScript);

        var failure = Assert.Throws<DatabaseException>(() => Upgrade.Run(old.ConnectionString, broken));

        Assert.Equal("The register could not be upgraded, and is unchanged: division by zero.", failure.Message);
        Assert.Equal(before, SchemaDump.Of(old));
        using var connection = old.Connect();
        Assert.Equal(3, connection.QuerySingle<int>("select max(version) from schema_version"));
        connection.Execute(OpenDealing + "commit");
    }

    [Fact]
    public async Task Programs_that_start_at_once_wait_for_a_dealing_in_flight_and_upgrade_once()
    {
        using var old = ReleasedRegister.Restore();
        using var clerk = old.Connect();
        using var observer = old.Connect();
        await clerk.ExecuteAsync(OpenDealing);

        var upgrades = Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => RegisterSchema.Ensure(old.ConnectionString))));
        await Waiting.UntilAsync(
            () => observer.ExecuteScalarAsync<bool>(
                "select count(*) > 0 from pg_stat_activity where datname = current_database() and wait_event = 'relation'"),
            "an upgrade waits");
        await clerk.ExecuteAsync("commit");
        await upgrades;

        // The same connection goes on as a server of the old release would, with the plans that it has cached.
        await clerk.ExecuteAsync(OpenDealing.Replace("900", "910", StringComparison.Ordinal) + "commit");

        Assert.Equal([1, 2], await observer.QueryAsync<int>("select hash_version from ladm.dealing where id >= 9000 order by number"));
        Assert.Empty(OutsideVerifier.Faults(old));
    }

    [Fact]
    public void An_upgrade_that_never_gets_its_turn_says_who_is_in_the_way()
    {
        using var reader = Database.Connect();
        reader.Execute("begin; select from report.unit");

        var refusal = Assert.Throws<DatabaseException>(
            () => Upgrade.Run(Database.ConnectionString, Shipped.WithWiderLineage(), maxLockAttempts: 2));

        Assert.Contains($"process {reader.ProcessID} of", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("registry_dealings")]
    [InlineData("registry_reporting")]
    [InlineData("registry_office")]
    public void A_login_with_one_role_can_check_the_schema_but_not_upgrade_it(string role)
    {
        var login = NewLogin($"in role {role}");
        using var connection = new NpgsqlConnection(As(login, Database));
        connection.Open();
        using var old = ReleasedRegister.Restore();

        Assert.True(RegisterSchema.IsCurrent(connection));
        var refusal = Assert.Throws<DatabaseException>(() => RegisterSchema.Ensure(As(login, old)));
        Assert.Contains("as the register's owner", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_owner_who_is_no_superuser_can_upgrade_beneath_another_logins_view()
    {
        var owner = NewLogin("in role registry_migration, registry_dealings, registry_reporting, registry_office");
        using var database = TestDatabase.Empty();
        using var superuser = database.Connect();
        superuser.Execute($"create extension postgis; alter database {superuser.Database} owner to {owner}");
        RegisterSchema.Ensure(As(owner, database));
        superuser.Execute("create view report.private as select * from report.lineage");

        Upgrade.Run(As(owner, database), Shipped.WithWiderLineage().WithMigration("alter table ladm.plan add later text"));

        Assert.Equal(0, superuser.QuerySingle<int>("select count(later) from report.lineage natural join report.private"));
    }

    [Fact]
    public async Task A_new_kind_of_dealing_needs_no_migration()
    {
        Execute(OpenDealing.Replace("'party'", "'unheard-of'", StringComparison.Ordinal) + "commit");

        Assert.Equal(["unheard-of"], await Rows("select code from ladm.dealing_type join report.dealing on kind = code"));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_correction_brings_back_the_values_of_a_later_column()
    {
        Upgrade.Run(Database.ConnectionString, Shipped.WithMigration(
            "alter table ladm.la_rrr add later double precision; alter table ladm.la_rrr alter later set default random()"));
        Execute($"delete from public.schema_version where version > {Shipped.Version}"); // This program stands in for the later one.
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada")));
        var before = await Rows("select later::text from ladm.la_right");

        await Accepted(new Transfer(Id("1/PS1"), "Ada", "Bo"), new Correction(2) { Reason = "A slip" });

        Assert.Equal(before, await Rows("select later::text from ladm.la_right where end_dealing is null"));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_program_that_was_running_before_an_upgrade_can_read_but_not_lodge()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada")));
        Upgrade.Run(Database.ConnectionString, Shipped.WithMigration("alter table ladm.plan add later text"));

        var refusal = await Assert.ThrowsAsync<PostgresException>(() => Register.LodgeAsync(new Transfer(Id("1/PS1"), "Ada", "Bo")));

        Assert.Contains("has been upgraded", refusal.MessageText, StringComparison.Ordinal);
        Assert.Equal("Ada 1/1", await Owners("1/PS1"));
    }

    [Fact]
    public void A_dealing_opened_as_the_first_release_opens_it_is_refused()
    {
        var refusal = Assert.Throws<PostgresException>(() => Execute(
            """
            set local role registry_dealings;
            insert into internal.open_dealing (kind, summary, lodged_by, settings) values ('party', '', '', '{}')
            """));

        Assert.Contains("has been upgraded", refusal.MessageText, StringComparison.Ordinal);
    }

    private static string As(string login, TestDatabase database) =>
        new NpgsqlConnectionStringBuilder(database.ConnectionString) { Username = login, Password = login }.ConnectionString;

    private string NewLogin(string options)
    {
        var login = $"login_{Guid.NewGuid():N}";
        Execute($"create role {login} login password '{login}' {options}");
        return login;
    }
}
