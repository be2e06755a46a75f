namespace Registry.Data.Office;

/// <summary>Counts of attempts to sign in. A subject is an account or a client's address.</summary>
internal sealed class PasswordAttemptStore(OfficeStatements statements)
{
    /// <summary>Adds an attempt, and gives the subject's count. A count starts again when its first attempt is that old.</summary>
    public async Task<int> CountAsync(string subject, int minutes)
    {
        await statements.ChangeAsync(
            "delete from office.password_attempt where first_at < now() - make_interval(mins => @minutes)", new { minutes });
        return await statements.FirstAsync<int>(
            """
            insert into office.password_attempt as a values (@subject, 1, now())
            on conflict (subject) do update set count = a.count + 1 returning count
            """,
            new { subject });
    }

    public Task ForgetAllAsync(string subject) =>
        statements.ChangeAsync("delete from office.password_attempt where subject = @subject", new { subject });

    public Task ForgetOneAsync(string subject) =>
        statements.ChangeAsync("update office.password_attempt set count = count - 1 where subject = @subject", new { subject });
}
