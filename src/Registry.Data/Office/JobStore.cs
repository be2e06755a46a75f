using Registry.Model.Messages;

namespace Registry.Data.Office;

/// <summary>One attempt at the work that is asked for on a lodgement. Its kind is <c>check</c> or <c>register</c>.</summary>
internal sealed record LodgementJob(
    long Id, Guid Claim, string Kind, int Attempt, bool IsCancelled, bool IsInspected, string File, string Options, string Surveyor,
    string? Registrar, string RequestKey);

/// <summary>How an attempt ended. It has neither a report nor an error if the plan had been registered before.</summary>
internal sealed record JobOutcome(
    string? Plan = null, bool? Accepted = null, byte[]? Report = null, byte[]? Scene = null, string? Error = null,
    IReadOnlyList<MessagePart>? ErrorParts = null);

/// <summary>Hands each job to the first process that asks, and to another if that one shows no sign of life for 20 seconds.</summary>
internal sealed class JobStore(OfficeStatements statements)
{
    private const string IsOurs = "id = @Id and job_claim = @Claim";

    public Task<LodgementJob?> ClaimAsync(CancellationToken cancel) => statements.FirstAsync<LodgementJob>(
        """
        update office.lodgement set job_claim = gen_random_uuid(), job_seen_at = now(), job_attempts = job_attempts + 1
        where id = (
            select id from office.lodgement
            where job is not null and (job_claim is null or job_seen_at < now() - interval '20 seconds')
            order by job_asked_at limit 1 for update skip locked)
        returning id, job_claim as claim, job as kind, job_attempts as attempt, job_is_cancelled as iscancelled,
            inspection is not null as isinspected, file_name as file, options, surveyor, registrar, request_key as requestkey
        """,
        cancel: cancel);

    public Task<byte[]?> ContentAsync(LodgementJob job) =>
        statements.FirstAsync<byte[]>($"select content from office.lodgement where {IsOurs}", job);

    /// <summary>Records that the attempt is alive, and tells whether it should go on.</summary>
    public Task<bool> IsWantedAsync(LodgementJob job) =>
        statements.FirstAsync<bool>($"update office.lodgement set job_seen_at = now() where {IsOurs} returning not job_is_cancelled", job);

    public Task KeepInspectionAsync(LodgementJob job, string inspection) => statements.ChangeAsync(
        $"update office.lodgement set inspection = @inspection where {IsOurs}", new { job.Id, job.Claim, inspection });

    /// <summary>Leaves the job for another process, as if this attempt had not been made.</summary>
    public Task ReleaseAsync(LodgementJob job) =>
        statements.ChangeAsync($"update office.lodgement set job_claim = null, job_attempts = job_attempts - 1 where {IsOurs}", job);

    /// <summary>Only the register can say whether the plan is in it: an earlier attempt may have committed just before it died.</summary>
    public Task FinishAsync(LodgementJob job, JobOutcome outcome) => statements.ChangeAsync(
        $"""
        update office.lodgement l set state = 'registered', dealing = d.number, decided_at = d.recorded_at
        from ladm.dealing d where d.request_key = l.request_key and l.id = @Id;
        update office.lodgement
        set job = null, job_claim = null, job_asked_at = null, error = case when dealing is null then @Error end,
            error_parts = case when dealing is null then @ErrorParts end,
            plan = coalesce(@Plan, plan), is_accepted = coalesce(@Accepted, is_accepted),
            report = coalesce(@Report, report), scene = coalesce(@Scene, scene)
        where {IsOurs}
        """,
        new
        {
            job.Id,
            job.Claim,
            outcome.Plan,
            outcome.Accepted,
            outcome.Report,
            outcome.Scene,
            outcome.Error,
            ErrorParts = StoredMessageParts.Write(outcome.ErrorParts),
        });
}
