using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Registry.Data.Office;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>Who is signed in, if anybody, and what a page needs before it can send a change or a file.</summary>
internal sealed record SessionAnswer(string? User, Role? Role, bool MayResetPassword, string? ForgeryToken, int MostMegabytes);

/// <summary>How the pages sign in and out. These routes are theirs alone, and no part of the API.</summary>
internal static class SessionRoutes
{
    private static readonly TimeSpan SessionLife = TimeSpan.FromHours(12);

    public static void MapSession(this IEndpointRouteBuilder app)
    {
        var session = app.MapGroup("/session").AddEndpointFilter<ForgeryGuard>().ExcludeFromDescription();
        session.MapGet("", DescribeAsync).AllowAnonymous();
        session.MapPost("", SignInAsync).AllowAnonymous();
        session.MapPost("/link", FollowLinkAsync).AllowAnonymous();
        session.MapDelete("", SignOutAsync).AllowAnonymous();
        session.MapPut("/password", SetPasswordAsync).For(Role.Viewer);
    }

    private static async Task<SessionAnswer> DescribeAsync(
        HttpContext http, IAntiforgery forgery, AccountBook accounts, BackOfficeOptions options)
    {
        var mayResetPassword = await MayResetAsync(http.User, accounts);
        var forgeryToken = forgery.GetAndStoreTokens(http).RequestToken;
        return new(http.User.Identity?.Name, http.User.Role(), mayResetPassword, forgeryToken, options.MostMegabytes);
    }

    private static async Task SignInAsync(SignInRequest request, HttpContext http, Passwords passwords, AccountBook accounts)
    {
        if (!await passwords.IsRightAsync(request.Name, request.Password, http))
        {
            throw new ProblemException(401, "The name or the password is wrong.");
        }

        await BeginAsync(http, accounts, request.Name, CredentialKind.Session);
    }

    private static async Task FollowLinkAsync(LinkRequest link, HttpContext http, AccountBook accounts)
    {
        if (await accounts.HolderAsync(link.Secret, CredentialKind.Link) is not { } account || !await accounts.SpendAsync(link.Secret))
        {
            throw new ProblemException(401, "This link has been used or has expired. Ask an administrator for another.");
        }

        await BeginAsync(http, accounts, account.Name, CredentialKind.Reset);
    }

    private static async Task SignOutAsync(HttpContext http, AccountBook accounts)
    {
        if (http.User.FindFirstValue(SignInSchemes.SessionClaim) is { } session)
        {
            await accounts.SpendAsync(session);
        }

        await http.SignOutAsync(SignInSchemes.Cookie);
    }

    private static async Task SetPasswordAsync(PasswordRequest request, HttpContext http, Passwords passwords, AccountBook accounts)
    {
        var name = http.User.Name();
        if (!await MayResetAsync(http.User, accounts) && !await passwords.IsRightAsync(name, request.Current ?? "", http))
        {
            throw new ProblemException(400, "The current password is wrong.");
        }

        await passwords.SetAsync(name, request.Password);
        await BeginAsync(http, accounts, name, CredentialKind.Session);
    }

    private static async Task<bool> MayResetAsync(ClaimsPrincipal user, AccountBook accounts) =>
        user.FindFirstValue(SignInSchemes.SessionClaim) is { } session
        && await accounts.HolderAsync(session, CredentialKind.Reset) is not null;

    private static async Task BeginAsync(HttpContext http, AccountBook accounts, string name, CredentialKind kind)
    {
        var session = new Claim(SignInSchemes.SessionClaim, await accounts.IssueAsync(name, kind, SessionLife));
        await http.SignInAsync(SignInSchemes.Cookie, new(new ClaimsIdentity([session], SignInSchemes.Cookie)));
    }

    private sealed record SignInRequest(string Name, string Password);

    private sealed record LinkRequest(string Secret);

    private sealed record PasswordRequest(string Password, string? Current = null);
}
