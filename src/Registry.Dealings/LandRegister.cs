using Registry.Data;
using Registry.Data.Queries;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Export;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Dealings.Questions;
using Registry.Dealings.Released;
using Registry.Dealings.Requests;
using Registry.Formats.Writing;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings;

/// <summary>
/// A register, and all that can be done to it or asked of it. One instance serves any number of callers at once.
/// A rule's refusal is a <see cref="Report"/>; what cannot be judged at all is an <see cref="InputException"/>.
/// </summary>
public sealed partial class LandRegister : IAsyncDisposable
{
    private readonly Database database;

    private LandRegister(Database database) => this.database = database;

    /// <summary>Connects, and migrates the database if it is empty or older than this program.</summary>
    public static async Task<LandRegister> OpenAsync(string connectionString, CancellationToken cancel = default) =>
        new(await Database.OpenAsync(connectionString, cancel));

    /// <summary>Examines a plan by itself, with the outlines that its file gives as its parents.</summary>
    /// <param name="plan">The file and its options.</param>
    /// <param name="open">Called only if the plan must be reprojected. The caller disposes of what it gives.</param>
    /// <param name="cancel">Stops the check.</param>
    public static Task<Report> CheckAloneAsync(
        PlanDealing plan, Func<CancellationToken, Task<LandRegister>> open, CancellationToken cancel = default) =>
        CheckAloneAsync(plan.ToPlanRequest(), open, cancel);

    /// <summary>Gives the report that lodging would, and writes nothing.</summary>
    public Task<Report> CheckAsync(Dealing dealing, CancellationToken cancel = default) => CheckAsync(dealing.ToRequest(), cancel);

    public Task<Report> LodgeAsync(Dealing dealing, CancellationToken cancel = default) => LodgeAsync([dealing], cancel);

    /// <summary>Commits all of the dealings or none. Each sees the register as those before it left it.</summary>
    public Task<Report> LodgeAsync(IReadOnlyList<Dealing> batch, CancellationToken cancel = default) =>
        CommitAsync([.. batch.Select(ReleasedRequests.ToRequest)], beforeCommit: null, cancel);

    /// <summary>
    /// <paramref name="beforeCommit"/> sees what is about to commit, once for each attempt. If it throws, or the caller cancels before
    /// it returns, nothing commits.
    /// </summary>
    public Task<Report> LodgeAsync(IReadOnlyList<Dealing> batch, Func<Report, Task> beforeCommit, CancellationToken cancel) =>
        CommitAsync([.. batch.Select(ReleasedRequests.ToRequest)], beforeCommit, cancel);

    public Task<UnitRecord> ShowAsync(UnitId id, AsOf asOf = default, CancellationToken cancel = default) =>
        AskAsync(asOf, (session, time) => session.ShowAsync(id, time), cancel);

    public Task<UnitHistory> HistoryAsync(UnitId id, AsOf asOf = default, CancellationToken cancel = default) =>
        AskAsync(asOf, (session, time) => session.HistoryAsync(id, time), cancel);

    /// <summary>Whose space a point is or, without a height, a whole vertical line.</summary>
    public Task<Location> AtAsync(double east, double north, double? height, AsOf asOf = default, CancellationToken cancel = default) =>
        AskAsync(asOf, (session, time) => Locator.AtAsync(session, east, north, height, time), cancel);

    /// <summary>Runs one statement as the reporting role.</summary>
    public Task<QueryResult> QueryAsync(string sql, CancellationToken cancel = default) =>
        AskAsync(default, (session, _) => session.UntrustedAsync(sql), cancel);

    /// <summary>Runs one of <see cref="NamedReport.All"/>.</summary>
    public Task<QueryResult> ReportAsync(
        string name, IReadOnlyList<string> values, AsOf asOf = default, CancellationToken cancel = default) =>
        AskAsync(asOf, (session, time) => NamedReport.Called(name).RunAsync(session, values, time), cancel);

    /// <summary>Gives units with their shapes, owners and interests, all in memory, as a plan that could be registered again.</summary>
    public Task<Plan> ExportAsync(Selection selection, CancellationToken cancel = default) =>
        ExtractAsync(selection, extract => extract.ReadPlanAsync(selection.WithElements), cancel);

    /// <summary>Passes the same plan to <paramref name="use"/>. Here too, all its units are in memory.</summary>
    public async Task<T> ExportAsync<T>(Selection selection, Func<Plan, T> use, CancellationToken cancel = default) =>
        use(await ExportAsync(selection, cancel));

    /// <summary>Writes any number of units, which are read in pages from one snapshot. Returns the writer's notes.</summary>
    internal Task<IReadOnlyList<string>> ExportAsync(Selection selection, IPlanWriter writer, Stream output, CancellationToken cancel) =>
        ExtractAsync(
            selection,
            async extract => await writer.WriteAsync(await extract.ReadHeaderAsync(writer.WantsElements), extract, output),
            cancel);

    /// <summary>Validates the whole register again from one snapshot of what is stored.</summary>
    public async Task<Report> AuditAsync(CancellationToken cancel = default)
    {
        await using var session = await database.InspectAsync(cancel);
        return await Audit.RunAsync(session);
    }

    public ValueTask DisposeAsync() => database.DisposeAsync();

    private Task<T> ExtractAsync<T>(Selection selection, Func<Extract, Task<T>> use, CancellationToken cancel) =>
        AskAsync(selection.AsOf, async (session, time) => await use(await Extract.SelectAsync(session, selection, time)), cancel);

    internal static Task<Report> CheckAloneAsync(
        PlanRequest plan, Func<CancellationToken, Task<LandRegister>> open, CancellationToken cancel) =>
        LoneCheck.RunAsync(plan, async () => await (await open(cancel)).database.InspectAsync(cancel), cancel);

    internal Task<Report> CheckAsync(DealingRequest request, CancellationToken cancel = default) =>
        new DealingTransaction(database, [request], cancel).CheckAsync();

    internal Task<Report> CommitAsync(
        IReadOnlyList<DealingRequest> batch, Func<Report, Task>? beforeCommit = null, CancellationToken cancel = default) =>
        new DealingTransaction(database, batch, cancel).CommitAsync(beforeCommit);

    private async Task<T> AskAsync<T>(AsOf asOf, Func<Session, AsOf, Task<T>> ask, CancellationToken cancel)
    {
        try
        {
            await using var session = await database.ReadAsync(cancel, isAboutPast: asOf != default);
            return await ask(session, new(asOf.Recorded?.ToUniversalTime(), asOf.Effective?.ToUniversalTime()));
        }
        catch (Exception error) when (DatabaseErrors.UnstorableText(error) is { } fault)
        {
            throw fault;
        }
    }
}
