using Dapper;
using Npgsql;
using Registry.Data;
using Registry.Data.Server;
using Registry.Data.Upgrading;
using Registry.Db;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>What becomes of the objects that an analyst built on a register of release 0.1.0.</summary>
public sealed class OwnObjectTests : IDisposable
{
    private const string OwnObjects =
        """
        create view mine.plain as select * from report.lineage;
        create view mine.calling with (security_barrier) as select * from report.lineage_as_of('2100-01-01');
        create view mine.stacked as select child_id from mine.calling where child_id like '%;%' or true;
        create view report."My View" as select count(*) from report.lineage_as_of();
        create materialized view mine.kept as select child_id, parent_id from report.lineage_as_of();
        create unique index kept_key on mine.kept (child_id, parent_id);
        create view mine.on_kept as select child_id from mine.kept;
        create materialized view mine.kept_twice as select * from mine.on_kept;
        create materialized view mine.unfilled as select child_id from report.lineage_as_of() with no data;
        create materialized view mine.snapshot as select child_id, clock_timestamp() from report.lineage;
        create function mine.counted() returns bigint language sql begin atomic select count(*) from report.lineage_as_of(); end;
        create function report.lineage_as_of(a int, b int, c int) returns int language sql return a + b + c;
        comment on view mine.calling is 'It''s mine';
        comment on column mine.calling.child_id is 'A child';
        comment on materialized view mine.kept is 'Kept';
        comment on column mine.kept.parent_id is 'A parent';
        comment on index mine.kept_key is 'Its key';
        comment on function mine.counted is 'Counts';
        grant select on mine.plain, mine.calling, mine.kept to registry_office with grant option;
        grant select (child_id) on mine.kept_twice to public;
        revoke all on function mine.counted from public;
        """;

    private const string OwnAnswers =
        """
        select row((select count(*) from mine.plain), (select count(*) from mine.stacked), (table report."My View"),
            (select count(*) from mine.on_kept), (select count(*) from mine.kept_twice), mine.counted(),
            (select max(clock_timestamp) from mine.snapshot), report.lineage_as_of(1, 2, 3),
            (select relispopulated from pg_class where oid = 'mine.unfilled'::regclass),
            has_table_privilege('registry_dealings', 'report."My View"', 'select'))::text
        """;

    private static readonly SchemaScripts Shipped = SchemaScripts.Shipped;

    private readonly TestDatabase database = ReleasedRegister.Restore();
    private readonly string analyst = $"analyst_{Guid.NewGuid():N}";
    private readonly NpgsqlConnection connection;

    public OwnObjectTests()
    {
        connection = database.Connect();
        connection.Execute(
            $"""
            create role {analyst} in role registry_reporting;
            create schema mine authorization {analyst};
            grant create on schema report to {analyst}
            """);
    }

    public void Dispose()
    {
        connection.Dispose();
        database.Dispose();
    }

    [Fact]
    public void They_keep_their_answers_owners_grants_and_comments_when_a_function_gains_a_column()
    {
        AsAnalyst(OwnObjects);
        var answers = connection.QuerySingle<string>(OwnAnswers);
        var dump = OwnDump();

        Upgrade.Run(database.ConnectionString, Shipped.WithWiderLineage());

        Assert.Equal(["new"], connection.Query<string>("select distinct later from report.lineage"));
        Assert.Equal(answers, connection.QuerySingle<string>(OwnAnswers));
        Assert.Equal(dump, OwnDump().Select(line => line.Replace(", later)", ")", StringComparison.Ordinal)));
        Assert.DoesNotContain("retired_", SchemaDump.Of(database), StringComparison.Ordinal);
    }

    [Fact]
    public void They_follow_a_function_that_gains_a_parameter()
    {
        AsAnalyst("create view mine.calling as select * from report.relatives('W/PC900800')");

        Upgrade.Run(database.ConnectionString, Shipped
            .WithEdit("sql/report/relatives.sql", "default null)", "default null, step integer default 10)")
            .WithEdit("sql/report/relatives.sql", "max(generation)", "max(generation) * step"));

        Assert.Equal(-10, connection.QuerySingle<int>("select max(generation) from mine.calling"));
    }

    [Fact]
    public void Grants_on_the_registers_views_and_functions_survive()
    {
        connection.Execute(
            $"""
            grant select (child_id) on report.lineage to registry_office;
            grant select (unit_id) on ladm.dealing_unit to registry_office;
            revoke execute on function report.lineage_as_of from public;
            grant execute on function report.lineage_as_of to {analyst} with grant option
            """);
        var grants = Grants();

        Upgrade.Run(database.ConnectionString, Shipped
            .WithWiderLineage()
            .WithEdit("sql/ladm/dealing_unit.sql", "as dealing_id", "as renamed"));

        Assert.Empty(grants.Except(Grants()));
    }

    [Theory]
    [InlineData("create view mine.needy as select * from report.plan_total", "view mine.needy, which belongs to analyst_")]
    [InlineData("create view report.coming as select 1", "needs the name of the view report.coming")]
    [InlineData("create table mine.rows (r report.plan_total)", "is used by column r of table mine.rows")]
    [InlineData(
        "create function mine.whole() returns setof report.lineage language sql begin atomic select * from report.lineage; end",
        "mine.whole() returns the rows of a view that gains a column")]
    public void One_that_cannot_be_kept_stops_the_upgrade_and_is_named(string sql, string expected)
    {
        AsAnalyst(sql);
        var before = SchemaDump.Of(database);
        var later = Shipped
            .WithWiderLineage()
            .WithoutFile("sql/report/plan_total.sql")
            .WithFile("sql/report/coming.sql", "create view report.coming as select 2 as two;");

        var refusal = Assert.Throws<DatabaseException>(() => Upgrade.Run(database.ConnectionString, later));

        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(before, SchemaDump.Of(database));
        RegisterSchema.Ensure(database.ConnectionString);
    }

    private void AsAnalyst(string sql) => SqlScript.Run(connection, $"set local role {analyst}; {sql}");

    private string[] OwnDump() => SchemaDump.Of(database, "--schema=mine").Split('\n');

    private List<string> Grants() =>
    [
        .. SchemaDump.Of(database, "--schema=report", "--schema=ladm").Split('\n')
            .Where(line => line.StartsWith("GRANT", StringComparison.Ordinal) || line.StartsWith("REVOKE", StringComparison.Ordinal)),
    ];
}
