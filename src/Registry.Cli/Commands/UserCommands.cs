using Registry.Cli.Output;
using Registry.Cli.Parsing;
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
            return Facts(
                ("name", name), ("role", Code(role)), ("token", await accounts.IssueTokenAsync(name)),
                ("link", await accounts.IssueLinkAsync(name)));
        });
    }

    private static Task<Answer> ListAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var tokens = (await accounts.TokensAsync()).ToLookup(token => token.Account, token => $"{token.Id} {token.Label}".Trim());
        var rows = (await accounts.ListAsync()).Select(user =>
            (object?[])[user.Name, Code(user.Role), user.IsEnabled, user.HasPassword, string.Join("; ", tokens[user.Name])]);
        var table = new QueryResult(["name", "role", "enabled", "password", "tokens"], [.. rows]);
        return new(page => page.Table(table), json => JsonTable.Write(table, json));
    });

    private static Task<Answer> SetAsync(Call call) => WithAccounts(call, async accounts =>
    {
        var account = await accounts.ChangeAsync(
            call["NAME"], call.Value("--role", Values.Choice<Role>), call.Value("--enabled", Values.YesOrNo));
        return Facts(("name", account.Name), ("role", Code(account.Role)), ("enabled", account.IsEnabled));
    });

    private static Task<Answer> LinkAsync(Call call) =>
        WithAccounts(call, async accounts => Facts(("link", await accounts.IssueLinkAsync(call["NAME"]))));

    private static Task<Answer> TokenAsync(Call call) =>
        WithAccounts(call, async accounts => Facts(("token", await accounts.IssueTokenAsync(call["NAME"], call.Text("--label")))));

    private static Task<Answer> RevokeAsync(Call call) => WithAccounts(call, async accounts =>
        call.Get("TOKEN", Values.Serial) is var token && await accounts.RevokeAsync(token)
            ? Answer.Saying($"Token {token} is revoked.", "revoked", json => json.WriteNumberValue(token))
            : throw new InputException($"There is no token {token}."));

    private static Task<Answer> WithAccounts(Call call, Func<AccountBook, Task<Answer>> use) =>
        AccountBook.UseAsync(call.ConnectionString(), use, call.Cancel);

    private static string Code(Role role) => role.ToString().ToLowerInvariant();

    private static Answer Facts(params (string Name, object Value)[] facts) => new(
        page =>
        {
            page.Facts([.. facts.Select(fact => (fact.Name, fact.Value is bool flag ? flag ? "yes" : "no" : fact.Value.ToString()))]);
            if (facts.Any(fact => fact.Name == "link"))
            {
                page.Gap();
                page.Line("The link follows the server's address, as in http://127.0.0.1:5152/sign-in#... It works once, within a day.");
            }
        },
        json =>
        {
            json.WriteStartObject();
            foreach (var (name, value) in facts)
            {
                if (value is bool flag)
                {
                    json.WriteBoolean(name, flag);
                }
                else
                {
                    json.WriteString(name, value.ToString());
                }
            }

            json.WriteEndObject();
        });
}
