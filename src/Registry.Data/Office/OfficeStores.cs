namespace Registry.Data.Office;

/// <summary>All that the back office keeps beside the register. Nothing here can write the register itself.</summary>
internal sealed class OfficeStores(Database database)
{
    private readonly OfficeStatements statements = new(database);

    public AccountStore Accounts => new(statements);

    public CredentialStore Credentials => new(statements);

    public PasswordAttemptStore PasswordAttempts => new(statements);

    public ProtectionKeyStore ProtectionKeys => new(statements);

    public LodgementStore Lodgements => new(statements);

    public JobStore Jobs => new(statements);

    /// <summary>Whether the server that should be the primary is only a standby.</summary>
    public Task<bool> IsStandbyAsync(CancellationToken cancel) => statements.FirstAsync<bool>("select pg_is_in_recovery()", cancel: cancel);
}
