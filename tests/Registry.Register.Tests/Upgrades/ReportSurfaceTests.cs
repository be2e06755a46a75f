using Dapper;
using Registry.Data;
using Registry.Data.Upgrading;
using Registry.Db;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>
/// The schema <c>report</c> of release 0.1.0, read from its backup, is the pin. Views, functions, columns at the end, and parameters at
/// the end that have defaults may be added. Nothing else may change.
/// </summary>
public sealed class ReportSurfaceTests
{
    private const string Surface =
        """
        with function as (select * from pg_proc where pronamespace = 'report'::regnamespace)
        select format('view %s column %s: %s %s', relname, attnum, attname, format_type(atttypid, atttypmod))
        from pg_class c join pg_attribute on attrelid = c.oid
        where relnamespace = 'report'::regnamespace
        union all
        select format('function %s needs %s arguments and returns %s%s', proname, pronargs - pronargdefaults,
            case when proretset then 'setof ' end, prorettype::regtype)
        from function
        union all
        select format('function %s %s %s: %s %s %s', proname, case when place <= pronargs then 'parameter' else 'column' end,
            case when place <= pronargs then place else place - pronargs end, name, type::regtype,
            pg_get_function_arg_default(oid, place::int))
        from function, unnest(proargnames, coalesce(proallargtypes, proargtypes::oid[])) with ordinality argument (name, type, place)
        """;

    [Fact]
    public void All_that_was_released_is_still_there()
    {
        using var current = TestDatabase.CopyOf(RegisterSchema.Ensure);

        Assert.Empty(Lost(current));
    }

    [Fact]
    public void An_added_column_passes_and_a_renamed_one_does_not()
    {
        using var later = TestDatabase.CopyOf(RegisterSchema.Ensure);
        Upgrade.Run(later.ConnectionString, SchemaScripts.Shipped
            .WithWiderLineage()
            .WithEdit("sql/report/plan_total.sql", "primary_units", "lots"));

        string[] expected = ["function plan_total_as_of column 2: primary_units bigint", "view plan_total column 2: primary_units bigint"];
        Assert.Equal(expected, Lost(later));
    }

    private static List<string> Lost(TestDatabase current)
    {
        using var released = ReleasedRegister.Restore();
        using var before = released.Connect();
        using var after = current.Connect();
        return [.. before.Query<string>(Surface).Except(after.Query<string>(Surface)).Select(line => line.Trim()).Order()];
    }
}
