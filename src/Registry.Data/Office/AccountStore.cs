namespace Registry.Data.Office;

internal sealed record AccountRow(string Name, string Role, bool IsEnabled, bool HasPassword)
{
    /// <summary>Of <c>office.account a</c>.</summary>
    public const string Columns = "a.name, a.role, a.is_enabled as isenabled, a.password_hash is not null as haspassword";
}

/// <summary>The local accounts. Names are given in lower case.</summary>
internal sealed class AccountStore(OfficeStatements statements)
{
    /// <summary>Null if the name is taken.</summary>
    public Task<AccountRow?> AddAsync(string name, string role) => statements.FirstAsync<AccountRow>(
        $"insert into office.account as a (name, role) values (@name, @role) on conflict do nothing returning {AccountRow.Columns}",
        new { name, role });

    public Task<List<AccountRow>> ListAsync() =>
        statements.ListAsync<AccountRow>($"select {AccountRow.Columns} from office.account a order by name");

    /// <summary>What is null stays as it was. Gives null if there is no such account.</summary>
    public Task<AccountRow?> ChangeAsync(string name, string? role, bool? isEnabled) => statements.FirstAsync<AccountRow>(
        $"""
        update office.account a set role = coalesce(@role, role), is_enabled = coalesce(@isEnabled, is_enabled)
        where name = @name returning {AccountRow.Columns}
        """,
        new { name, role, isEnabled });

    /// <summary>Null unless the account is enabled and has a password.</summary>
    public Task<string?> PasswordHashAsync(string name) =>
        statements.FirstAsync<string>("select password_hash from office.account where name = @name and is_enabled", new { name });

    /// <summary>Also ends the account's sessions and links, which somebody else may hold.</summary>
    public Task SetPasswordHashAsync(string name, string hash) => statements.ChangeAsync(
        """
        update office.account set password_hash = @hash where name = @name;
        delete from office.credential where account = @name and kind <> 'token'
        """,
        new { name, hash });
}
