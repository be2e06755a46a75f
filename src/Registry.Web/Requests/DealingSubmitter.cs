using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Requests;

/// <summary>Lodges dealings in the name of an HTTP request's user, under its idempotency key.</summary>
internal sealed record DealingSubmitter(
    LandRegister Register,
    Telemetry Telemetry,
    ClaimsPrincipal User,
    [FromHeader(Name = "Idempotency-Key")] string? Key,
    CancellationToken Cancel)
{
    /// <summary>Each user has keys of their own, so nobody can take or probe another's.</summary>
    private string? UsersKey => string.IsNullOrWhiteSpace(Key) ? null : $"{User.Name()} {Key}";

    public static int StatusOf(Report report) => report.Accepted ? StatusCodes.Status200OK : StatusCodes.Status422UnprocessableEntity;

    public static IResult Answer(Report report) => ApiJson.Answer(ApiJson.Of(report), StatusOf(report));

    public Task<Report> LodgeAsync(DealingRequest request) => CommitAsync([request with { LodgedBy = User.Name(), Key = UsersKey }]);

    public Task<Report> LodgeAsync(CommonFields batch, IEnumerable<DealingRequest> requests) =>
        CommitAsync(DealingBatch.Of(batch with { LodgedBy = User.Name(), Key = UsersKey }, requests));

    private async Task<Report> CommitAsync(List<DealingRequest> requests) =>
        Telemetry.Counted(await Register.CommitAsync(requests, beforeCommit: null, Cancel));
}
