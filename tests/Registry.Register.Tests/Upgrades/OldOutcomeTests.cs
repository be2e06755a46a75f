using Registry.Data.Server;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model.Findings;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>A register in which release 0.1.0 made each wrong outcome, beside sound ones. The script <c>make</c> says how.</summary>
public sealed class OldOutcomeTests : IDisposable
{
    private readonly TestDatabase database = TestDatabase.CopyOf(Restore);

    public void Dispose() => database.Dispose();

    [Fact]
    public async Task The_audit_warns_of_each_wrong_outcome_and_of_no_other_dealing()
    {
        await using var register = await LandRegister.OpenAsync(database.ConnectionString);
        var expected = await register.QueryAsync("select number, unnest(string_to_array(reason, '|')) from report.dealing");

        var warnings = await WarningsAsync(register);

        Assert.NotEmpty(expected.Rows);
        foreach (var row in expected.Rows)
        {
            var removed = warnings.RemoveAll(warning =>
                warning.StartsWith($"Dealing {row[0]},", StringComparison.Ordinal)
                && warning.Contains($"{row[1]}", StringComparison.Ordinal));
            Assert.True(removed == 1, $"Dealing {row[0]} has {removed} warnings with '{row[1]}'. The rest: {string.Join('\n', warnings)}");
        }

        Assert.Empty(warnings);
    }

    [Fact]
    public async Task Correcting_an_old_dealing_ends_its_warning()
    {
        await using var register = await LandRegister.OpenAsync(database.ConnectionString);
        Assert.Contains(await WarningsAsync(register), warning => warning.Contains("on 1/A2", StringComparison.Ordinal));

        Assert.True((await register.LodgeAsync(new Correction(3))).Accepted);

        Assert.DoesNotContain(await WarningsAsync(register), warning => warning.Contains("on 1/A2", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_chain_of_old_corrections_leaves_the_past_right()
    {
        await using var register = await LandRegister.OpenAsync(database.ConnectionString);

        var owners = await register.QueryAsync(
            """
            select (select string_agg(party, ', ') from report.ownership_as_of(null, day) where unit_id = '1/Z1')
            from generate_series('2009-06-01'::timestamptz, '2016-06-01', '1 year') day
            """);

        Assert.Equal(Enumerable.Repeat("Ada", 8), owners.Rows.Select(row => $"{row[0]}"));
    }

    private static void Restore(string connectionString) =>
        Backups.Restore(connectionString, Path.Combine(AppContext.BaseDirectory, "Upgrades", "Release-0.1.0-outcomes", "register.backup"));

    private static async Task<List<string>> WarningsAsync(LandRegister register)
    {
        var audit = await register.AuditAsync();
        Assert.DoesNotContain(audit.Findings, finding => finding.Severity == Severity.Error);
        return [.. audit.Findings.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Message)];
    }
}
