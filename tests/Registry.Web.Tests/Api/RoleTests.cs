using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Registry.Dealings.Catalogue;

namespace Registry.Web.Tests.Api;

public sealed partial class RoleTests(Office office) : IClassFixture<Office>
{
    private static readonly string[] Open =
    [
        "GET /healthz", "GET /readyz", "GET /openapi/{documentName}.json", "GET /assets/{name}",
        "GET /session", "POST /session", "DELETE /session", "POST /session/link",
    ];

    private static readonly Dictionary<Role, string[]> Least = new()
    {
        [Role.Viewer] =
        [
            "GET units/{plan}/{**name}", "GET histories/{plan}/{**name}", "GET neighbours/{plan}/{**name}", "GET outlines/{plan}/{**name}",
            "GET at", "GET search", "GET plans/{plan}/units", "GET parties/{id}", "GET parties/{id}/holdings", "GET dealings",
            "GET register", "GET tiles/{zoom}/{x}/{y}", "GET scene", "GET tokens", "POST tokens", "DELETE tokens/{id}",
            "GET dealing-types", "PUT /session/password",
        ],
        [Role.Surveyor] =
        [
            "POST inspections", "POST checks", "GET samples", "GET samples/{name}", "GET lodgements", "POST lodgements",
            "GET lodgements/{id}", "DELETE lodgements/{id}", "GET lodgements/{id}/file", "GET lodgements/{id}/inspection",
            "GET lodgements/{id}/report", "GET lodgements/{id}/report.html", "GET lodgements/{id}/scene",
            "POST lodgements/{id}/check", "POST lodgements/{id}/cancel", "POST lodgements/{id}/lodge", "POST lodgements/{id}/withdraw",
        ],
        [Role.Registrar] =
        [
            "POST lodgements/{id}/register", "POST lodgements/{id}/return", "POST batches",
            "GET dealings/{number}/sources", "GET dealings/{number}/sources/{document}",

            // Every dealing but the settings is a registrar's.
            .. RequestCatalogue.All.Select(type => $"POST {type.About.Route}").Except(["POST settings"]),
        ],
        [Role.Admin] = ["POST settings", "GET users", "POST users", "PATCH users/{name}", "POST users/{name}/link"],
    };

    [Fact]
    public void No_route_is_missing_from_this_table()
    {
        var routes = office.Server.Parts.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>().Select(route =>
        {
            var path = Constraint().Replace(route.RoutePattern.RawText!, "").Replace("/api/v1/", "", StringComparison.Ordinal);
            return $"{route.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods[0]} {path.TrimEnd('/')}";
        });

        Assert.Equal(Open.Concat(Least.Values.SelectMany(paths => paths)).Order(), routes.Order());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(Role.Viewer)]
    [InlineData(Role.Surveyor)]
    [InlineData(Role.Registrar)]
    [InlineData(Role.Admin)]
    public async Task Each_route_admits_its_role_and_those_above(Role? role)
    {
        var caller = role is null ? office.Stranger() : await office.AsAsync(role.Value);

        foreach (var (least, route) in Least.SelectMany(routes => routes.Value, (routes, route) => (routes.Key, route.Split(' '))))
        {
            var path = Parameter().Replace(route[1], parameter => parameter.Value == "{zoom}" ? "9" : "999");
            using var response = await caller.SendAsync(route[0], path, route[0] == "GET" ? null : new { });
            int[] expected = role is null ? [401] : role < least ? [403] : [200, 201, 400, 404];
            Assert.True(expected.Contains((int)response.StatusCode), $"{route[0]} {path} gave {response.StatusCode} to {role}");
            var type = response.Content.Headers.ContentType?.MediaType;
            Assert.True(response.IsSuccessStatusCode || type == "application/problem+json", path);
        }
    }

    [Fact]
    public async Task Health_and_the_description_are_open()
    {
        var stranger = office.Stranger();

        Assert.Equal("alive", (await stranger.GetAsync("/healthz")).Text("status"));
        Assert.Equal("ready", (await stranger.GetAsync("/readyz")).Text("status"));
        await stranger.ExpectAsync("HEAD", "/readyz", null, 200);
        await stranger.ExpectAsync("HEAD", "/", null, 200);
        var paths = (await stranger.GetAsync("/openapi/v1.json"))["paths"]!;
        Assert.Contains("adopt-parents", paths["/api/v1/registrations"]!["post"]!.Each("parameters", "name"));
        Assert.Contains("Idempotency-Key", paths["/api/v1/transfers"]!["post"]!.Each("parameters", "name"));
        Assert.Contains("as-of", paths["/api/v1/units/{plan}/{name}"]!["get"]!.Each("parameters", "name"));
    }

    [Fact]
    public async Task The_reporting_role_cannot_read_credentials()
    {
        await using var register = await Dealings.LandRegister.OpenAsync(office.Database.ConnectionString);

        foreach (var table in new[] { "account", "credential", "protection_key", "lodgement" })
        {
            var refusal = await Assert.ThrowsAnyAsync<Exception>(() => register.QueryAsync($"select * from office.{table}"));
            Assert.Contains("permission denied", refusal.Message, StringComparison.Ordinal);
        }
    }

    [GeneratedRegex(@":[^}]*")]
    private static partial Regex Constraint();

    [GeneratedRegex(@"\{.*?\}")]
    private static partial Regex Parameter();
}
