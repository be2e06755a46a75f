using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Registry.Web.Tests.Support;

/// <summary>As much of an OpenID Connect provider as a server needs to trust its tokens: a discovery document and a key.</summary>
internal sealed class MockProvider : IAsyncDisposable
{
    public const string Audience = "registry";

    private readonly RsaSecurityKey key = NewKey();
    private readonly WebApplication app;

    private MockProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        app = builder.Build();
        var open = JsonWebKeyConverter.ConvertFromRSASecurityKey(new(key.Rsa.ExportParameters(includePrivateParameters: false)));
        app.MapGet("/.well-known/openid-configuration", () => new { issuer = Issuer, jwks_uri = $"{Issuer}/keys" });
        app.MapGet("/keys", () => new { keys = new[] { new { kty = "RSA", kid = key.KeyId, n = open.N, e = open.E } } });
    }

    public string Issuer => app.Urls.First();

    public static RsaSecurityKey NewKey() => new(RSA.Create(2048)) { KeyId = "only" };

    public static async Task<MockProvider> StartAsync()
    {
        var provider = new MockProvider();
        await provider.app.StartAsync();
        return provider;
    }

    public string Token(string[] roles, Action<SecurityTokenDescriptor>? spoil = null)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = Audience,
            Claims = new Dictionary<string, object> { ["sub"] = "u-17", ["groups"] = roles },
            NotBefore = DateTime.UtcNow.AddHours(-2),
            SigningCredentials = new(key, SecurityAlgorithms.RsaSha256),
        };
        spoil?.Invoke(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
