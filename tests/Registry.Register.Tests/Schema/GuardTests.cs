using Npgsql;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Schema;

public sealed class GuardTests : RegisterTest
{
    private const string Open =
        "insert into internal.open_dealing (id, kind, summary, lodged_by, settings) values (900, 'transfer', '', '', '{}');";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada")), new Transfer(Id("1/PS1"), "Ada", "Bo") { Share = new(1, 3) });
    }

    [Fact]
    public async Task Even_the_owner_of_the_tables_cannot_edit_history_or_write_outside_a_dealing()
    {
        (string Sql, string Refusal)[] attempts =
        [
            ("delete from ladm.la_rrr", "history"),
            ("truncate ladm.la_spatial_unit", "history"),
            ("update ladm.dealing set reason = 'x'", "history"),
            ("update internal.source_file set content = ''", "history"),
            ("update ladm.la_rrr set end_dealing = null where end_dealing is not null", "history"),
            ("update ladm.la_baunit set end_dealing = 2", "only within a dealing"),
            ("insert into ladm.la_point values (1, null, gen_random_uuid(), 'POINT(0 0)')", "only within a dealing"),
            (Open + "update ladm.la_baunit set end_dealing = 900, area = 1", "history"),
            (Open + "insert into ladm.la_point values (1, null, gen_random_uuid(), 'POINT(0 0)')", "other than the open one"),
            (Open + "insert into ladm.lineage values (900, null, '1/PS1', '7/NOWHERE')", "la_baunit lacks"),
            (Open + "update ladm.la_rrr set end_dealing = 900 where end_dealing is null and share_numerator = 1", "do not sum to one"),
            (Open + "update ladm.la_rrr set end_dealing = 900 where end_dealing is null", "do not sum to one"),
            (Open + "insert into ladm.la_party values (900, null, 901, 'person', 'Cy', 'CY');"
                + "insert into ladm.la_rrr values (900, null, '1/PS1', 902, 'ownership', 901, 1, 1)", "do not sum to one"),
        ];
        foreach (var (sql, refusal) in attempts)
        {
            Assert.Contains(refusal, Assert.Throws<PostgresException>(() => Execute($"set role registry_migration; {sql}")).MessageText);
        }

        await AuditIsClean();
    }

    [Fact]
    public void Each_role_may_do_only_its_own_work()
    {
        (string Role, string Sql)[] attempts =
        [
            ("registry_dealings", "alter table ladm.la_rrr disable trigger all"),
            ("registry_dealings", "insert into ladm.dealing select * from ladm.dealing"),
            ("registry_dealings", "update ladm.la_party set name = 'x'"),
            ("registry_dealings", "create table ladm.other ()"),
            ("registry_reporting", Open),
            ("registry_reporting", "select from internal.source_file"),
        ];
        Assert.All(attempts, attempt => Assert.Equal(
            PostgresErrorCodes.InsufficientPrivilege,
            Assert.Throws<PostgresException>(() => Execute($"set role {attempt.Role}; {attempt.Sql}")).SqlState));
    }

    [Fact]
    public async Task A_query_cannot_write_read_credentials_or_become_another_role()
    {
        string[] attempts =
        [
            "delete from ladm.la_rrr",
            "with gone as (delete from ladm.la_rrr returning id) select * from gone",
            "select 1; delete from ladm.la_rrr",
            "commit; reset role; select rolname from pg_authid",
            "select nextval('ladm.ids')",
            "create temporary table t as select 1",
            "reset role",
            "select set_config('role', 'none', true)",
            "select set_config('session_authorization', session_user::text, true)",
            "select rolpassword from pg_authid",
            "select * from internal.source_file",
            "select pg_read_file('pg_hba.conf')",
            "select nonsense",
            "select st_transform('SRID=4326;POINT(0 99)'::geometry, 7855)",
            " ",
        ];
        foreach (var sql in attempts)
        {
            Assert.True(await Record.ExceptionAsync(() => Register.QueryAsync(sql)) is InputException, sql);
        }

        Assert.Equal(["registry_reporting"], await Rows("select current_user;"));
        Assert.Equal("Ada 2/3, Bo 1/3", await Owners("1/PS1"));
    }

    [Fact]
    public async Task A_query_gives_each_value_as_its_own_type()
    {
        var result = await Register.QueryAsync(
            """select 1, 1.50, 0.25::float8, true, null, '', 'a "b", (c) \', date '2026-06-30', 10::numeric ^ 40, st_point(0, 0)""");
        object?[] expected = [1L, 1.50m, 0.25, true, null, "", """a "b", (c) \""", new DateOnly(2026, 6, 30)];

        Assert.Equal(expected, result.Rows[0].Take(8));
        Assert.All(result.Rows[0].Skip(8), value => Assert.IsType<string>(value));
    }
}
