using System.Security.Claims;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

internal sealed record IssuedToken(string Token);

internal sealed record SignInLink(string Link);

internal static class AccountRoutes
{
    public static void MapAccounts(this RouteGroupBuilder api)
    {
        var tokens = api.MapGroup("/tokens").WithTags("Accounts").For(Role.Viewer);
        tokens.MapGet("", TokensAsync).WithSummary("Your API tokens, or for an administrator everyone's.");
        tokens.MapPost("", IssueTokenAsync).WithSummary("Issue a token for your account. Its secret is given this once.");
        tokens.MapDelete("/{id:long}", RevokeAsync).WithSummary("Revoke a token.");

        var users = api.MapGroup("/users").WithTags("Accounts").For(Role.Admin);
        users.MapGet("", async (AccountBook accounts, [AsParameters] Paging paging) => PageOf(await accounts.ListAsync(), paging))
            .WithSummary("The local accounts.");
        users.MapPost("", (NewUser user, AccountBook accounts) => accounts.AddAsync(user.Name, user.Role)).WithSummary("Add an account.");
        users.MapPatch("/{name}", ChangeAsync).WithSummary("Change an account's role, or disable or enable it.");
        users.MapPost("/{name}/link", LinkAsync).WithSummary("Issue a link that signs the user in once, to set a password.");
    }

    private static async Task<ListPage<Token>> TokensAsync(ClaimsPrincipal user, AccountBook accounts, [AsParameters] Paging paging) =>
        PageOf(await accounts.TokensAsync(TokenOwner(user)), paging);

    private static async Task<IssuedToken> IssueTokenAsync(NewToken token, ClaimsPrincipal user, AccountBook accounts)
    {
        if (user.Identity!.AuthenticationType == SignInSchemes.Provider)
        {
            throw new ProblemException(403, "Your tokens come from your OpenID Connect provider.");
        }

        return new(await accounts.IssueTokenAsync(user.Name(), token.Label));
    }

    private static async Task<IResult> RevokeAsync(long id, ClaimsPrincipal user, AccountBook accounts)
    {
        if (!await accounts.RevokeAsync(id, TokenOwner(user)))
        {
            throw new ProblemException(404, $"You have no token {id}.");
        }

        return Results.NoContent();
    }

    private static Task<Account> ChangeAsync(string name, UserChange change, ClaimsPrincipal user, AccountBook accounts)
    {
        if (AccountBook.Key(name) == user.Name())
        {
            throw new ProblemException(409, "You cannot change your own account, lest no administrator be left.");
        }

        return accounts.ChangeAsync(name, change.Role, change.IsEnabled).OrNotFoundAsync();
    }

    private static async Task<SignInLink> LinkAsync(string name, AccountBook accounts) =>
        new(await accounts.IssueLinkAsync(name).OrNotFoundAsync());

    /// <summary>Whose tokens the user may see and revoke. Null is everyone's.</summary>
    private static string? TokenOwner(ClaimsPrincipal user) => user.Role() == Role.Admin ? null : user.Name();

    private static ListPage<T> PageOf<T>(IEnumerable<T> all, Paging paging) =>
        paging.PageOf([.. all.Skip(paging.Offset).Take(paging.Rows.Count)]);

    private sealed record NewToken(string? Label = null);

    private sealed record NewUser(string Name, Role Role);

    private sealed record UserChange(Role? Role = null, bool? IsEnabled = null);
}
