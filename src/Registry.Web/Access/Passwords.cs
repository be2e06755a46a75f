using Microsoft.AspNetCore.Identity;
using Registry.Data;
using Registry.Model;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>Tests and sets passwords, and limits how fast they can be guessed.</summary>
internal sealed class Passwords(Database database)
{
    public const int MaxForAccount = 10;
    public const int MaxForAddress = 50;
    private const int Minutes = 15;
    private const int Shortest = 12;
    private const int Longest = 200;

    private static readonly PasswordHasher<string> Hasher = new();

    /// <summary>Tested in place of a missing one, so that the time taken does not tell which names exist.</summary>
    private static readonly Lazy<string> Decoy = new(() => Hasher.HashPassword("", Secrets.New()));

    public async Task<bool> IsRightAsync(string name, string password, HttpContext http)
    {
        var key = AccountBook.Key(name);
        var attempt = new
        {
            account = $"account {Convert.ToHexString(Secrets.Hash(key))}",
            address = $"address {http.Connection.RemoteIpAddress}",
        };
        if (await CountAsync(attempt.address) > MaxForAddress || await CountAsync(attempt.account) > MaxForAccount)
        {
            http.Response.Headers.RetryAfter = $"{Minutes * 60}";
            throw new ProblemException(429, $"Too many wrong passwords. Wait {Minutes} minutes, or ask for a sign-in link.");
        }

        var hash = await database.OneAsync<string>(
            "select password_hash from office.account where name = @key and is_enabled", new { key });
        if (Hasher.VerifyHashedPassword(key, hash ?? Decoy.Value, password) == PasswordVerificationResult.Failed)
        {
            return false;
        }

        await database.ChangeAsync("delete from office.password_attempt where subject = @account", attempt);
        await database.ChangeAsync("update office.password_attempt set count = count - 1 where subject = @address", attempt);
        return true;
    }

    /// <summary>Ends the account's sessions and links, which somebody else may hold.</summary>
    public Task SetAsync(string name, string password) => password.Length is < Shortest or > Longest
        ? throw new InputException($"A password needs from {Shortest} to {Longest} characters.")
        : database.ChangeAsync(
            """
            update office.account set password_hash = @hash where name = @name;
            delete from office.credential where account = @name and kind <> 'token'
            """,
            new { name, hash = Hasher.HashPassword(name, password) });

    /// <summary>An attempt is counted before it is tested, so that many at once gain nothing.</summary>
    private async Task<int> CountAsync(string subject)
    {
        await database.ChangeAsync(
            "delete from office.password_attempt where first_at < now() - make_interval(mins => @Minutes)", new { Minutes });
        return await database.OneAsync<int>(
            """
            insert into office.password_attempt as a values (@subject, 1, now())
            on conflict (subject) do update set count = a.count + 1 returning count
            """,
            new { subject });
    }
}
