using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Registry.Data.Office;

namespace Registry.Web.Access;

/// <summary>The three ways to sign in: a cookie, one of the register's tokens, and a token from an OpenID Connect provider.</summary>
internal static class SignInSchemes
{
    public const string Cookie = "cookie";
    public const string Provider = "oidc";
    public const string SessionClaim = "session";
    private const string Token = "token";
    private const string Any = "any";

    public static IServiceCollection AddAccess(this IServiceCollection services, BackOfficeOptions options)
    {
        services.AddSingleton(provider => new AccountBook(provider.GetRequiredService<OfficeStores>())).AddSingleton<Passwords>();
        services.AddDataProtection().SetApplicationName("registry");
        services.AddOptions<KeyManagementOptions>()
            .Configure<OfficeStores>((keys, office) => keys.XmlRepository = new KeyRing(office.ProtectionKeys));
        services.AddAntiforgery(forgery =>
        {
            forgery.HeaderName = "X-CSRF-Token";
            forgery.Cookie.Name = "registry-forgery";
            forgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services.AddAuthorizationBuilder().AddFallbackPolicy("closed", policy => policy.RequireAssertion(_ => false));

        var schemes = services.AddAuthentication(Any)
            .AddPolicyScheme(Any, null, any => any.ForwardDefaultSelector = http => SchemeFor(http.Request, options))
            .AddScheme<AuthenticationSchemeOptions, TokenHandler>(Token, null)
            .AddCookie(Cookie, UseSessions);
        if (options.Provider is { } provider)
        {
            schemes.AddJwtBearer(Provider, bearer => TrustProvider(bearer, provider));
        }

        return services;
    }

    private static string SchemeFor(HttpRequest request, BackOfficeOptions options) => TokenHandler.TokenOf(request) switch
    {
        null => Cookie,
        var token when options.Provider is null || token.StartsWith(Secrets.Prefix, StringComparison.Ordinal) => Token,
        _ => Provider,
    };

    /// <summary>The cookie holds only a session's secret. Whose it is, and their role, are looked up on every request.</summary>
    private static void UseSessions(CookieAuthenticationOptions cookie)
    {
        cookie.Cookie.Name = "registry-session";
        cookie.ForwardChallenge = Token;
        cookie.ForwardForbid = Token;
        cookie.Events.OnValidatePrincipal = async context =>
        {
            var session = context.Principal!.FindFirst(SessionClaim)!;
            var accounts = context.HttpContext.RequestServices.GetRequiredService<AccountBook>();
            if (await accounts.HolderAsync(session.Value, CredentialKind.Session, CredentialKind.Reset) is { } account)
            {
                context.ReplacePrincipal(Roles.Principal(Cookie, account.Name, account.Role, session));
            }
            else
            {
                context.RejectPrincipal();
            }
        };
    }

    private static void TrustProvider(JwtBearerOptions bearer, OpenIdProvider provider)
    {
        bearer.Authority = provider.Authority.AbsoluteUri;
        bearer.Audience = provider.Audience;
        bearer.RequireHttpsMetadata = !provider.Authority.IsLoopback;
        bearer.MapInboundClaims = false;
        bearer.TokenValidationParameters.RoleClaimType = provider.RoleClaim;
        bearer.TokenValidationParameters.ClockSkew = TimeSpan.FromMinutes(1);
        bearer.Events = new()
        {
            OnTokenValidated = context =>
            {
                // Only the subject is sure to be unique and lasting.
                if (context.Principal!.FindFirstValue("sub") is [_, ..] subject)
                {
                    context.Principal = Roles.Principal(Provider, $"{Provider}:{subject}", context.Principal!.Role());
                }
                else
                {
                    context.Fail("The token names no subject.");
                }

                return Task.CompletedTask;
            },
        };
    }
}
