using System.Text.RegularExpressions;
using Dapper;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Schema;

public sealed partial class InForceTests : RegisterTest
{
    [Fact]
    public void No_query_gives_an_effective_time_to_the_function_that_ignores_corrections()
    {
        var files = Directory.EnumerateFiles(DbFolder.PathOf("sql"), "*.sql", SearchOption.AllDirectories)
            .Concat(Directory.EnumerateFiles(DbFolder.PathOf("../src"), "*.sql", SearchOption.AllDirectories))
            .Concat(Directory.EnumerateFiles(DbFolder.PathOf("../src"), "*.cs", SearchOption.AllDirectories));
        var calls = files.SelectMany(file => CallOfInForce().Matches(File.ReadAllText(file))).Select(call => call.Value).ToList();

        Assert.NotEmpty(calls);
        Assert.All(calls, call => Assert.True(call.EndsWith("null)", StringComparison.Ordinal), $"Use ladm.row_in_force for {call}"));
    }

    [Fact]
    public async Task The_present_is_tested_as_the_partial_indexes_test_it()
    {
        await using var connection = Database.Connect();
        var plan = string.Join('\n', await connection.QueryAsync<string>("explain select * from report.ownership, report.lineage"));

        Assert.Contains("end_dealing IS NULL", plan);
        Assert.DoesNotMatch("in_force|had_happened|had_begun", plan);
    }

    [GeneratedRegex(@"(?<!function )ladm\.in_force\([^)]*\)")]
    private static partial Regex CallOfInForce();
}
