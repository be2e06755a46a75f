using System.Text.RegularExpressions;
using Registry.Data;
using Registry.Model;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

public sealed record Account(string Name, Role Role, bool IsEnabled, bool HasPassword);

/// <summary>An API token, without its secret.</summary>
public sealed record Token(long Id, string Account, string? Label, DateTime Created);

/// <summary>The local accounts and their tokens. Letter case does not tell two names apart.</summary>
public sealed partial class AccountBook
{
    internal const string Columns = "a.name, a.role, a.is_enabled as isenabled, a.password_hash is not null as haspassword";

    private static readonly TimeSpan LinkLife = TimeSpan.FromHours(24);

    private readonly Database database;

    internal AccountBook(Database database) => this.database = database;

    public static async Task<T> UseAsync<T>(string connectionString, Func<AccountBook, Task<T>> use, CancellationToken cancel = default)
    {
        await using var database = await Database.OpenAsync(connectionString, cancel);
        return await use(new(database));
    }

    /// <summary>The account has no password: its holder sets one after following a link.</summary>
    public async Task<Account> AddAsync(string name, Role role) => !NamePattern().IsMatch(Key(name))
        ? throw new InputException(
            $"'{name}' cannot be a user's name: write up to 64 letters, digits and . _ @ -, with a letter or digit first.")
        : await database.OneAsync<Account>(
            $"insert into office.account as a (name, role) values (@name, @role) on conflict do nothing returning {Columns}",
            new { name = Key(name), role = role.Code() })
        ?? throw new InputException($"There is already a user {Key(name)}.");

    public async Task<IReadOnlyList<Account>> ListAsync() =>
        await database.AllAsync<Account>($"select {Columns} from office.account a order by name", null);

    /// <summary>What is null stays as it was. The change holds from the account's next request.</summary>
    public async Task<Account> ChangeAsync(string name, Role? role, bool? isEnabled) => await database.OneAsync<Account>(
        $"""
        update office.account a set role = coalesce(@role, role), is_enabled = coalesce(@isEnabled, is_enabled)
        where name = @name returning {Columns}
        """,
        new { name = Key(name), role = role?.Code(), isEnabled }) ?? throw Unknown(name);

    /// <summary>The secret is given this once.</summary>
    public Task<string> IssueTokenAsync(string name, string? label = null) => IssueAsync(name, "token", life: null, label);

    /// <summary>A path that signs its holder in once, within a day, to set a password. Earlier links stop working.</summary>
    public async Task<string> IssueLinkAsync(string name)
    {
        await database.ChangeAsync("delete from office.credential where account = @name and kind = 'link'", new { name = Key(name) });

        // A fragment is never sent, so no log holds it and no scanner of mail spends it.
        return $"/sign-in#{await IssueAsync(name, "link", LinkLife)}";
    }

    /// <summary>Those of one account, or of all.</summary>
    public async Task<IReadOnlyList<Token>> TokensAsync(string? account = null) => await database.AllAsync<Token>(
        """
        select id, account, label, created_at as created from office.credential
        where kind = 'token' and account = coalesce(@account, account) order by id
        """,
        new { account });

    /// <summary>False if there is no such token, or it is not that account's.</summary>
    public Task<bool> RevokeAsync(long token, string? account = null) => database.ChangeAsync(
        "delete from office.credential where kind = 'token' and id = @token and account = coalesce(@account, account)",
        new { token, account });

    internal static string Key(string name) => name.Trim().ToLowerInvariant();

    internal async Task<string> IssueAsync(string name, string kind, TimeSpan? life, string? label = null)
    {
        var secret = Secrets.New();
        var isIssued = await database.ChangeAsync(
            """
            with expired as (delete from office.credential where account = @name and expires_at < now())
            insert into office.credential (account, kind, hash, label, expires_at)
            select name, @kind, @hash, @label, coalesce(now() + @seconds * interval '1 second', 'infinity')
            from office.account where name = @name
            """,
            new { name = Key(name), kind, hash = Secrets.Hash(secret), label, seconds = life?.TotalSeconds });
        return isIssued ? secret : throw Unknown(name);
    }

    /// <summary>The enabled account that a live secret of one of these kinds stands for.</summary>
    internal Task<Account?> HolderAsync(string secret, params string[] kinds) => database.OneAsync<Account>(
        $"""
        select {Columns} from office.credential c join office.account a on a.name = c.account
        where c.hash = @hash and c.kind = any (@kinds) and c.expires_at > now() and a.is_enabled
        """,
        new { hash = Secrets.Hash(secret), kinds });

    /// <summary>Of several callers at once, only one is told that it did.</summary>
    internal Task<bool> SpendAsync(string secret) =>
        database.ChangeAsync("delete from office.credential where hash = @hash", new { hash = Secrets.Hash(secret) });

    private static InputException Unknown(string name) => new($"There is no user {Key(name)}.");

    // No colon, which marks the users of an OpenID Connect provider.
    [GeneratedRegex(@"\A[\p{L}\p{N}][\p{L}\p{N}._@-]{0,63}\z")]
    private static partial Regex NamePattern();
}
