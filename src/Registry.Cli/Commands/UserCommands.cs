using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Catalogue;
using Registry.Formats.Tables;
using Registry.Model;
using Registry.Model.Records;
using Registry.Web.Access;

namespace Registry.Cli.Commands;

/// <summary>The back office's accounts. Whoever can reach the database as its owner needs no account to use these.</summary>
internal static class UserCommands
{
    private const string RoleNames = "viewer, surveyor, registrar or admin.";

    public static Verb Create() => new Verb("user", "Manage who may use the back office and the API.")
        .Example("user add ada --role registrar")
        .Group("Commands",
        [
            OnUser("add", "Add an account, with an API token and a link to sign in and set a password.")
                .Example("user add ada --role registrar").Required("--role", "ROLE", RoleNames).Answers(AddAsync),
            new Verb("list", "List the accounts and their tokens.").Example("user list").Answers(ListAsync),
            OnUser("set", "Change an account's role, or disable or enable it.")
                .Example("user set ada --enabled no").Option("--role", "ROLE", RoleNames)
                .Option("--enabled", "yes|no", "Whether it may sign in and use its tokens.").Answers(SetAsync),
            OnUser("link", "Issue a link that signs in once, as for a forgotten password.").Example("user link ada").Answers(LinkAsync),
            OnUser("token", "Issue another API token.")
                .Example("user token ada --label nightly").Option("--label", "TEXT", "What it is for.").Answers(TokenAsync),
            new Verb("revoke", "Revoke an API token.")
                .Example("user revoke 3").Argument("TOKEN", "Its number, which 'user list' gives.").Answers(RevokeAsync),
        ]);

    private static Verb OnUser(string name, string description) => new Verb(name, description).Argument("NAME", "The user's name.");

    private static Task<Answer> AddAsync(Call call)
    {
        var role = call.Get("--role", Values.Choice<Role>);
        return WithAccounts(call, async accounts =>
        {
            var name = (await accounts.AddAsync(call["NAME"], role)).Name;
            var added = new AddedUserAnswer(name, role.Code(), await accounts.IssueTokenAsync(name), await accounts.IssueLinkAsync(name));
            return new(
                page =>
                {
                    page.Facts(("name", added.Name), ("role", added.Role), ("token", added.Token), ("link", added.Link));
                    ExplainLink(page);
                },
                CommandJson.Of(added));
        });
    }

    private static Task<Answer> ListAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var tokens = (await accounts.TokensAsync()).ToLookup(token => token.Account, token => $"{token.Id} {token.Label}".Trim());
        var rows = (await accounts.ListAsync()).Select(user =>
            (object?[])[user.Name, user.Role.Code(), user.IsEnabled, user.HasPassword, string.Join("; ", tokens[user.Name])]);
        var table = new QueryResult(["name", "role", "enabled", "password", "tokens"], [.. rows]);
        return new(page => page.Table(table), json => JsonTable.Write(table, json));
    });

    private static Task<Answer> SetAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var account = await accounts.ChangeAsync(
            call["NAME"], call.Value("--role", Values.Choice<Role>), call.Value("--enabled", Values.YesOrNo));
        var changed = new ChangedUserAnswer(account.Name, account.Role.Code(), account.IsEnabled);
        return new(
            page => page.Facts(("name", changed.Name), ("role", changed.Role), ("enabled", changed.Enabled ? "yes" : "no")),
            CommandJson.Of(changed));
    });

    private static Task<Answer> LinkAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var link = await accounts.IssueLinkAsync(call["NAME"]);
        return new(
            page =>
            {
                page.Facts(("link", link));
                ExplainLink(page);
            },
            CommandJson.Of(new LinkAnswer(link)));
    });

    private static Task<Answer> TokenAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var token = await accounts.IssueTokenAsync(call["NAME"], call.Text("--label"));
        return new(page => page.Facts(("token", token)), CommandJson.Of(new TokenAnswer(token)));
    });

    private static Task<Answer> RevokeAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var token = call.Get("TOKEN", Values.Serial);
        if (!await accounts.RevokeAsync(token))
        {
            throw new InputException($"There is no token {token}.");
        }

        return Answer.Saying($"Token {token} is revoked.", new RevokeAnswer(token));
    });

    private static Task<Answer> WithAccounts(Call call, Func<AccountBook, Task<Answer>> use) =>
        AccountBook.UseAsync(call.ConnectionString(), use, call.Cancel);

    private static void ExplainLink(Page page)
    {
        page.Gap();
        page.Line("The link follows the server's address, as in http://127.0.0.1:5152/sign-in#... It works once, within a day.");
    }
}
