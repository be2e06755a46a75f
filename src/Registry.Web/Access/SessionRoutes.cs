using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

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

    private static async Task<object> DescribeAsync(HttpContext http, IAntiforgery forgery, AccountBook accounts, BackOfficeOptions options)
    {
        var mayResetPassword = await MayResetAsync(http.User, accounts);
        var forgeryToken = forgery.GetAndStoreTokens(http).RequestToken;
        return new { user = http.User.Identity?.Name, role = http.User.Role(), mayResetPassword, forgeryToken, options.MostMegabytes };
    }

    private static async Task SignInAsync(SignIn asked, HttpContext http, Passwords passwords, AccountBook accounts)
    {
        if (!await passwords.IsRightAsync(asked.Name, asked.Password, http))
        {
            throw new ProblemException(401, "The name or the password is wrong.");
        }

        await BeginAsync(http, accounts, asked.Name, "session");
    }

    private static async Task FollowLinkAsync(Link link, HttpContext http, AccountBook accounts)
    {
        if (await accounts.HolderAsync(link.Secret, "link") is not { } account || !await accounts.SpendAsync(link.Secret))
        {
            throw new ProblemException(401, "This link has been used or has expired. Ask an administrator for another.");
        }

        await BeginAsync(http, accounts, account.Name, "reset");
    }

    private static async Task SignOutAsync(HttpContext http, AccountBook accounts)
    {
        if (http.User.FindFirstValue(Schemes.SessionClaim) is { } session)
        {
            await accounts.SpendAsync(session);
        }

        await http.SignOutAsync(Schemes.Cookie);
    }

    private static async Task SetPasswordAsync(NewPassword asked, HttpContext http, Passwords passwords, AccountBook accounts)
    {
        var name = http.User.Name();
        if (!await MayResetAsync(http.User, accounts) && !await passwords.IsRightAsync(name, asked.Current ?? "", http))
        {
            throw new ProblemException(400, "The current password is wrong.");
        }

        await passwords.SetAsync(name, asked.Password);
        await BeginAsync(http, accounts, name, "session");
    }

    private static async Task<bool> MayResetAsync(ClaimsPrincipal user, AccountBook accounts) =>
        user.FindFirstValue(Schemes.SessionClaim) is { } session && await accounts.HolderAsync(session, "reset") is not null;

    private static async Task BeginAsync(HttpContext http, AccountBook accounts, string name, string kind)
    {
        var session = new Claim(Schemes.SessionClaim, await accounts.IssueAsync(name, kind, SessionLife));
        await http.SignInAsync(Schemes.Cookie, new(new ClaimsIdentity([session], Schemes.Cookie)));
    }

    private sealed record SignIn(string Name, string Password);

    private sealed record Link(string Secret);

    private sealed record NewPassword(string Password, string? Current = null);
}
