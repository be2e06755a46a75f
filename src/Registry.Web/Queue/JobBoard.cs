using System.Threading.Channels;
using Registry.Data;
using Registry.Web.Hosting;

namespace Registry.Web.Queue;

/// <summary>One attempt at the work that is asked for on a lodgement.</summary>
internal sealed record Job(
    long Id, Guid Claim, string Kind, int Attempt, bool IsCancelled, bool IsInspected, string File, string Options, string Surveyor,
    string? Registrar, string RequestKey);

/// <summary>What an attempt came to. With neither a report nor an error, it was cancelled or had been done before.</summary>
internal sealed record Outcome(
    string? Plan = null, bool? Accepted = null, byte[]? Report = null, byte[]? Scene = null, string? Error = null);

/// <summary>Hands jobs to whichever process asks first, and to another if that one falls silent.</summary>
internal sealed class JobBoard(Database database)
{
    private const string IsOurs = "id = @Id and job_claim = @Claim";

    private static readonly TimeSpan Round = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> bell = Channel.CreateBounded<bool>(1);

    /// <summary>Spares this process the wait for its next round.</summary>
    public void Ring() => bell.Writer.TryWrite(true);

    public async Task WaitAsync(CancellationToken cancel)
    {
        using var round = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        round.CancelAfter(Round);
        await ((Task)bell.Reader.ReadAsync(round.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public Task<Job?> ClaimAsync(CancellationToken cancel) => database.OneAsync<Job>(
        """
        update office.lodgement set job_claim = gen_random_uuid(), job_seen_at = now(), job_attempts = job_attempts + 1
        where id = (
            select id from office.lodgement
            where job is not null and (job_claim is null or job_seen_at < now() - interval '20 seconds')
            order by job_asked_at limit 1 for update skip locked)
        returning id, job_claim as claim, job as kind, job_attempts as attempt, job_is_cancelled as iscancelled,
            inspection is not null as isinspected, file_name as file, options, surveyor, registrar, request_key as requestkey
        """,
        null,
        cancel);

    public Task<byte[]?> ContentAsync(Job job) => database.OneAsync<byte[]>($"select content from office.lodgement where {IsOurs}", job);

    /// <summary>Shows that the attempt lives, and tells whether it should go on.</summary>
    public Task<bool> IsWantedAsync(Job job) =>
        database.OneAsync<bool>($"update office.lodgement set job_seen_at = now() where {IsOurs} returning not job_is_cancelled", job);

    public Task KeepInspectionAsync(Job job, string inspection) =>
        database.ChangeAsync($"update office.lodgement set inspection = @inspection where {IsOurs}", new { job.Id, job.Claim, inspection });

    /// <summary>Leaves the job for another process, as if this attempt had not been made.</summary>
    public Task ReleaseAsync(Job job) =>
        database.ChangeAsync($"update office.lodgement set job_claim = null, job_attempts = job_attempts - 1 where {IsOurs}", job);

    /// <summary>Only the register can say whether the plan is in it: an earlier attempt may have committed just before it died.</summary>
    public Task FinishAsync(Job job, Outcome outcome) => database.ChangeAsync(
        $"""
        update office.lodgement l set state = 'registered', dealing = d.number, decided_at = d.recorded_at
        from ladm.dealing d where d.request_key = l.request_key and l.id = @Id;
        update office.lodgement
        set job = null, job_claim = null, job_asked_at = null, error = case when dealing is null then @Error end,
            plan = coalesce(@Plan, plan), is_accepted = coalesce(@Accepted, is_accepted),
            report = coalesce(@Report, report), scene = coalesce(@Scene, scene)
        where {IsOurs}
        """,
        new { job.Id, job.Claim, outcome.Plan, outcome.Accepted, outcome.Report, outcome.Scene, outcome.Error });
}
