using System.Text.RegularExpressions;
using Registry.Data.Office;
using Registry.Dealings;
using Registry.Model;

namespace Registry.Web.Access;

public sealed record Account(string Name, Role Role, bool IsEnabled, bool HasPassword);

/// <summary>An API token, without its secret.</summary>
public sealed record Token(long Id, string Account, string? Label, DateTime Created);

/// <summary>The local accounts and their tokens. Letter case does not tell two names apart.</summary>
public sealed partial class AccountBook
{
    private static readonly TimeSpan LinkLife = TimeSpan.FromHours(24);

    private readonly OfficeStores office;

    internal AccountBook(OfficeStores office) => this.office = office;

    public static async Task<T> UseAsync<T>(string connectionString, Func<AccountBook, Task<T>> use, CancellationToken cancel = default)
    {
        await using var register = await LandRegister.OpenAsync(connectionString, cancel);
        return await use(new(register.Office));
    }

    /// <summary>The account has no password: its holder sets one after following a link.</summary>
    public async Task<Account> AddAsync(string name, Role role)
    {
        if (!NamePattern().IsMatch(Key(name)))
        {
            throw new InputException(
                $"'{name}' cannot be a user's name: write up to 64 letters, digits and . _ @ -, with a letter or digit first.");
        }

        var added = await office.Accounts.AddAsync(Key(name), role.Code());
        return AccountOf(added ?? throw new InputException($"There is already a user {Key(name)}."));
    }

    public async Task<IReadOnlyList<Account>> ListAsync() => (await office.Accounts.ListAsync()).ConvertAll(AccountOf);

    /// <summary>What is null stays as it was. The change holds from the account's next request.</summary>
    public async Task<Account> ChangeAsync(string name, Role? role, bool? isEnabled) =>
        AccountOf(await office.Accounts.ChangeAsync(Key(name), role?.Code(), isEnabled) ?? throw Unknown(name));

    /// <summary>The secret is given this once.</summary>
    public Task<string> IssueTokenAsync(string name, string? label = null) => IssueAsync(name, CredentialKind.Token, life: null, label);

    /// <summary>A path that signs its holder in once, within a day, to set a password. Earlier links stop working.</summary>
    public async Task<string> IssueLinkAsync(string name)
    {
        await office.Credentials.RemoveLinksAsync(Key(name));

        // A browser never sends a fragment, so no log holds the secret and no mail scanner uses it up.
        return $"/sign-in#{await IssueAsync(name, CredentialKind.Link, LinkLife)}";
    }

    /// <summary>Those of one account, or of all.</summary>
    public async Task<IReadOnlyList<Token>> TokensAsync(string? account = null) =>
        (await office.Credentials.TokensAsync(account)).ConvertAll(row => new Token(row.Id, row.Account, row.Label, row.Created));

    /// <summary>False if there is no such token, or it is not that account's.</summary>
    public Task<bool> RevokeAsync(long token, string? account = null) => office.Credentials.RemoveTokenAsync(token, account);

    internal static string Key(string name) => name.Trim().ToLowerInvariant();

    internal async Task<string> IssueAsync(string name, CredentialKind kind, TimeSpan? life, string? label = null)
    {
        var secret = Secrets.New();
        var isIssued = await office.Credentials.AddAsync(Key(name), kind, Secrets.Hash(secret), life, label);
        return isIssued ? secret : throw Unknown(name);
    }

    /// <summary>The enabled account that an unexpired secret of one of these kinds stands for.</summary>
    internal async Task<Account?> HolderAsync(string secret, params CredentialKind[] kinds) =>
        await office.Credentials.HolderAsync(Secrets.Hash(secret), kinds) is { } row ? AccountOf(row) : null;

    /// <summary>Makes a secret useless. Of several callers at once, only one gets true.</summary>
    internal Task<bool> SpendAsync(string secret) => office.Credentials.RemoveAsync(Secrets.Hash(secret));

    private static Account AccountOf(AccountRow row) =>
        new(row.Name, Enum.Parse<Role>(row.Role, ignoreCase: true), row.IsEnabled, row.HasPassword);

    private static InputException Unknown(string name) => new($"There is no user {Key(name)}.");

    // No colon, which marks the users of an OpenID Connect provider.
    [GeneratedRegex(@"\A[\p{L}\p{N}][\p{L}\p{N}._@-]{0,63}\z")]
    private static partial Regex NamePattern();
}
