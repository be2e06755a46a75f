namespace Registry.Data.Office;

internal enum CredentialKind
{
    /// <summary>For the API. It does not expire.</summary>
    Token,

    /// <summary>Signs its holder in once.</summary>
    Link,

    Session,

    /// <summary>A session that a link began, in which a password can be set without the current one.</summary>
    Reset,
}

internal sealed record TokenRow(long Id, string Account, string? Label, DateTime Created);

/// <summary>The hashes of the secrets that stand for accounts.</summary>
internal sealed class CredentialStore(OfficeStatements statements)
{
    /// <summary>False if there is no such account. Also removes the account's expired credentials.</summary>
    public Task<bool> AddAsync(string account, CredentialKind kind, byte[] hash, TimeSpan? life, string? label) => statements.ChangeAsync(
        """
        with expired as (delete from office.credential where account = @account and expires_at < now())
        insert into office.credential (account, kind, hash, label, expires_at)
        select name, @kind, @hash, @label, coalesce(now() + @seconds * interval '1 second', 'infinity')
        from office.account where name = @account
        """,
        new { account, kind = CodeOf(kind), hash, label, seconds = life?.TotalSeconds });

    /// <summary>The enabled account that an unexpired credential of one of these kinds stands for.</summary>
    public Task<AccountRow?> HolderAsync(byte[] hash, CredentialKind[] kinds) => statements.FirstAsync<AccountRow>(
        $"""
        select {AccountRow.Columns} from office.credential c join office.account a on a.name = c.account
        where c.hash = @hash and c.kind = any (@kinds) and c.expires_at > now() and a.is_enabled
        """,
        new { hash, kinds = Array.ConvertAll(kinds, CodeOf) });

    /// <summary>Of several callers at once, only one gets true.</summary>
    public Task<bool> RemoveAsync(byte[] hash) => statements.ChangeAsync("delete from office.credential where hash = @hash", new { hash });

    public Task RemoveLinksAsync(string account) =>
        statements.ChangeAsync("delete from office.credential where account = @account and kind = 'link'", new { account });

    /// <summary>Those of one account, or of all.</summary>
    public Task<List<TokenRow>> TokensAsync(string? account) => statements.ListAsync<TokenRow>(
        """
        select id, account, label, created_at as created from office.credential
        where kind = 'token' and account = coalesce(@account, account) order by id
        """,
        new { account });

    /// <summary>False if there is no such token, or it is not that account's.</summary>
    public Task<bool> RemoveTokenAsync(long id, string? account) => statements.ChangeAsync(
        "delete from office.credential where kind = 'token' and id = @id and account = coalesce(@account, account)", new { id, account });

    private static string CodeOf(CredentialKind kind) => kind.ToString().ToLowerInvariant();
}
