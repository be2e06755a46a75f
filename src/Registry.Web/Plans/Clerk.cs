using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Plans;

/// <summary>Lodges a request's dealing in its user's name, and answers with the report.</summary>
internal sealed record Clerk(
    LandRegister Register,
    Telemetry Telemetry,
    ClaimsPrincipal User,
    [FromHeader(Name = "Idempotency-Key")] string? Key,
    CancellationToken Cancel)
{
    public async Task<IResult> LodgeAsync(Dealing dealing)
    {
        // Each user has keys of their own, so nobody can take or probe another's.
        var key = string.IsNullOrWhiteSpace(Key) ? null : $"{User.Name()} {Key}";
        var report = Telemetry.Counted(await Register.LodgeAsync(dealing with { LodgedBy = User.Name(), Key = key }, Cancel));
        return ApiJson.Answer(ApiJson.Of(report), report.Accepted ? 200 : 422);
    }
}
