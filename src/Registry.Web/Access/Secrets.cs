using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Registry.Web.Access;

/// <summary>Secrets have 256 random bits, so a plain hash keeps them safe.</summary>
internal static class Secrets
{
    /// <summary>Tells our tokens from a provider's, and lets a scanner find one that has leaked.</summary>
    public const string Prefix = "reg_";

    public static string New() => Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));
}
