using Microsoft.AspNetCore.Identity;
using Registry.Data.Office;
using Registry.Model;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>Tests and sets passwords, and limits how fast they can be guessed.</summary>
internal sealed class Passwords(OfficeStores office)
{
    public const int MaxForAccount = 10;
    public const int MaxForAddress = 50;
    private const int Minutes = 15;
    private const int MinLength = 12;
    private const int MaxLength = 200;

    private static readonly PasswordHasher<string> Hasher = new();

    /// <summary>Tested in place of a missing one, so that the time taken does not tell which names exist.</summary>
    private static readonly Lazy<string> DecoyHash = new(() => Hasher.HashPassword("", Secrets.New()));

    public async Task<bool> IsRightAsync(string name, string password, HttpContext http)
    {
        var key = AccountBook.Key(name);
        var account = $"account {Convert.ToHexString(Secrets.Hash(key))}";
        var address = $"address {http.Connection.RemoteIpAddress}";

        // An attempt is counted before it is tested, so that many at once gain nothing.
        var attempts = office.PasswordAttempts;
        if (await attempts.CountAsync(address, Minutes) > MaxForAddress || await attempts.CountAsync(account, Minutes) > MaxForAccount)
        {
            http.Response.Headers.RetryAfter = $"{Minutes * 60}";
            throw new ProblemException(429, $"Too many wrong passwords. Wait {Minutes} minutes, or ask for a sign-in link.");
        }

        var hash = await office.Accounts.PasswordHashAsync(key);
        if (Hasher.VerifyHashedPassword(key, hash ?? DecoyHash.Value, password) == PasswordVerificationResult.Failed)
        {
            return false;
        }

        await attempts.ForgetAllAsync(account);
        await attempts.ForgetOneAsync(address);
        return true;
    }

    /// <summary>Ends the account's sessions and links, which somebody else may hold.</summary>
    public Task SetAsync(string name, string password)
    {
        if (password.Length is < MinLength or > MaxLength)
        {
            throw new InputException($"A password needs from {MinLength} to {MaxLength} characters.");
        }

        return office.Accounts.SetPasswordHashAsync(name, Hasher.HashPassword(name, password));
    }
}
