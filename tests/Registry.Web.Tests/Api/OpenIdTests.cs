using Microsoft.IdentityModel.Tokens;

namespace Registry.Web.Tests.Api;

public sealed class OpenIdTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task A_providers_token_gives_its_greatest_role_and_its_subject_is_recorded()
    {
        await using var provider = await MockProvider.StartAsync();
        var caller = await TrustingAsync(provider);

        caller.Token = provider.Token(["staff", "viewer", "registrar"]);
        await caller.PostAsync("transfers", new { unit = "1/PS1", from = "Ada", to = "Cy" });
        await caller.GetAsync("users", 403);
        await caller.PostAsync("tokens", new { }, 403);
        Assert.Equal("oidc:u-17", (await caller.GetAsync("dealings")).Each("items", "lodgedBy")[0]);

        caller.Token = provider.Token(["staff"]);
        await caller.GetAsync("register", 403);

        caller.Token = (await office.AsAsync(Role.Viewer)).Token;
        await caller.GetAsync("register");
    }

    [Fact]
    public async Task A_token_that_is_wrong_in_any_way_is_refused()
    {
        await using var provider = await MockProvider.StartAsync();
        var (caller, elsewhere) = (await TrustingAsync(provider), office.Stranger());
        Action<SecurityTokenDescriptor>[] faults =
        [
            token => token.Audience = "another program",
            token => token.Issuer = "another provider",
            token => token.Expires = DateTime.UtcNow.AddMinutes(-10),
            token => token.SigningCredentials = new(MockProvider.NewKey(), SecurityAlgorithms.RsaSha256),
            token => token.SigningCredentials = null,
            token => token.Claims.Remove("sub"),
        ];

        foreach (var fault in faults)
        {
            caller.Token = provider.Token(["admin"], fault);
            await caller.GetAsync("register", 401);
        }

        elsewhere.Token = provider.Token(["admin"]);
        await elsewhere.GetAsync("register", 401);
    }

    private async Task<Caller> TrustingAsync(MockProvider provider)
    {
        var caller = office.Stranger();
        caller.Server = await office.StartAsync(
            options => options with { Provider = new(new(provider.Issuer), MockProvider.Audience, "groups") });
        return caller;
    }
}
