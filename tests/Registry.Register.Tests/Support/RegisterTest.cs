using System.Globalization;
using Dapper;
using Registry.Data;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;

namespace Registry.Register.Tests.Support;

/// <summary>Gives each test an empty register of its own.</summary>
public abstract class RegisterTest : IAsyncLifetime
{
    private protected TestDatabase Database { get; } = TestDatabase.CopyOf(RegisterSchema.Ensure);

    protected LandRegister Register { get; private set; } = null!;

    public virtual async ValueTask InitializeAsync() => Register = await LandRegister.OpenAsync(Database.ConnectionString);

    public async ValueTask DisposeAsync()
    {
        await Register.DisposeAsync();
        Database.Dispose();
    }

    protected static IEnumerable<Finding> Errors(Report report) => report.Findings.Where(finding => finding.Severity == Severity.Error);

    /// <summary>Lodges dealings one by one, asserts that each is accepted, and gives the last one's report.</summary>
    protected async Task<Report> Accepted(params Dealing[] dealings)
    {
        Report report = new([]);
        foreach (var dealing in dealings)
        {
            report = await Register.LodgeAsync(dealing);
            Assert.Empty(Errors(report).Select(error => error.Message));
        }

        return report;
    }

    /// <summary>Asserts that only this rule refuses the batch and that nothing is written. Gives the first error's message.</summary>
    protected async Task<string> Refused(Rule rule, params Dealing[] batch)
    {
        var before = await Rows("select count(*) from ladm.dealing");
        var report = await Register.LodgeAsync(batch);
        Assert.Equal([rule.Name], Errors(report).Select(error => error.Rule).Distinct());
        Assert.Equal(before, await Rows("select count(*) from ladm.dealing"));
        return Errors(report).First().Message;
    }

    protected async Task<string> Unusable(Dealing dealing) =>
        (await Assert.ThrowsAsync<InputException>(() => Register.LodgeAsync(dealing))).Message;

    protected Task<UnitRecord> Show(string id, AsOf asOf = default) => Register.ShowAsync(Sketch.Id(id), asOf);

    /// <summary>For example <c>Ada 1/3, Bo 2/3</c>.</summary>
    protected async Task<string> Owners(string id, AsOf asOf = default) =>
        string.Join(", ", (await Show(id, asOf)).Owners.Select(owner => $"{owner.Party} {owner.Share}"));

    protected Task<Location> At(double east, double north, double? height = null, AsOf asOf = default) =>
        Register.AtAsync(Sketch.Easting + east, Sketch.Northing + north, height, asOf);

    /// <summary>A query's rows, each with bars between its cells.</summary>
    protected async Task<string[]> Rows(string sql) => Lines(await Register.QueryAsync(sql));

    protected static string[] Lines(QueryResult result) =>
    [
        .. result.Rows.Select(row => string.Join('|', row.Select(cell =>
            Convert.ToString(cell is double number ? Math.Round(number, 2) : cell, CultureInfo.InvariantCulture)))),
    ];

    /// <summary>Runs SQL as the server's superuser, bypassing the program.</summary>
    protected void Execute(string sql)
    {
        using var connection = Database.Connect();
        connection.Execute(sql);
    }

    protected async Task AuditIsClean() =>
        Assert.Empty((await Register.AuditAsync()).Findings
            .Where(finding => finding.Severity != Severity.Note).Select(fault => fault.Message));
}
