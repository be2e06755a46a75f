using System.Text;
using Registry.Dealings.Catalogue;

namespace Registry.Web.Tests.Api;

/// <summary>The routes that the catalogue gives to dealings with lists, files and other dealings in them.</summary>
public sealed class CatalogueRouteTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task Every_dealing_is_described_with_all_of_its_fields()
    {
        var viewer = await office.AsAsync(Role.Viewer);
        var document = await viewer.GetAsync("/openapi/v1.json");
        var forms = (await viewer.GetAsync("dealing-types")).AsArray();

        Assert.All(RequestCatalogue.All, type => Assert.NotNull(document["paths"]![$"/api/v1/{type.About.Route}"]!["post"]));
        Assert.Equal(
            ["unit", "to", "start", "end", "description", "reason", "source", "effective"],
            document["components"]!["schemas"]!["LeaseRequest"]!["properties"]!.AsObject().Select(member => member.Key)
                .Intersect(["unit", "to", "start", "end", "description", "reason", "source", "effective", "key", "lodgedBy"]));
        Assert.Contains("Tenant", forms.Single(form => form!.Text("name") == "lease")!.Each("fields", "label"));
    }

    [Fact]
    public async Task Parties_corporations_and_a_split_by_a_plane()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.UploadAsync(
            "registrations",
            Sketch.Plan("PS2", Sketch.Lot("1", 100, 120, "Cy"), Sketch.Lot("CM", 120, 130) with { Class = "common-property" }));
        double[] plane =
            [Sketch.Easting, Sketch.Northing, 5, Sketch.Easting + 9, Sketch.Northing, 5, Sketch.Easting, Sketch.Northing + 9, 5];

        var group = await registrar.PostAsync("parties", new { name = "Both", externalId = "G-1", members = new[] { "Di=1/4", "Ed=3/4" } });
        await registrar.PostAsync("party-amendments", new { party = "ext:G-1", name = "Di and Ed" });
        await registrar.PostAsync("splits", new { unit = "1/PS2", plan = "PS3", plane, names = "Low,High" });
        await registrar.PostAsync("incorporations", new { name = "OC", common = new[] { "CM/PS2" }, members = new[] { "Low/PS3=60,50" } });
        await registrar.PostAsync("mortgages", new { unit = "Low/PS3", to = "ext:G-1", amount = 1.5e5 });

        var lot = await registrar.GetAsync("units/PS3/Low");
        Assert.Equal(["New party Both, a group of Di and Ed."], group.Each("dealings", "summary"));
        Assert.Equal(("5", "50"), (lot.Each("parts", "upper")[0], lot.Each("memberships", "liability")[0]));
        Assert.Equal(("Di and Ed", "150000"), (lot.Each("encumbrances", "party")[0], lot.Each("encumbrances", "amount")[0]));
    }

    [Fact]
    public async Task A_table_of_owners_is_the_body_and_is_kept_as_the_source()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.UploadAsync("registrations", Sketch.Plan("PS4", Sketch.Lot("1", 200, 220, "Cy")));
        ByteArrayContent Table() => new("Unit;Owner\n1/PS4;Fay\n"u8.ToArray());

        var refusal = await registrar.PostAsync("owner-imports?file=roll.csv", Table(), 422);
        await registrar.PostAsync("owner-imports?file=roll.csv&replace", Table());

        Assert.Contains("the option 'replace' lets", refusal.Each("findings", "message")[0]);
        Assert.Equal(["Fay"], (await registrar.GetAsync("units/PS4/1")).Each("owners", "party"));
        Assert.Contains("roll.csv", (await registrar.GetAsync("histories/PS4/1")).Each("dealings", "source"));
    }

    [Fact]
    public async Task A_load_answers_with_its_rejects()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var fabric = Sketch.Plan("L1", Sketch.Lot("1", 300, 320), Sketch.Lot("2", 320, 340), Sketch.Lot("3", 339, 360));

        var trial = await registrar.UploadAsync("loads", fabric, "dry-run");
        await registrar.GetAsync("units/L1/1", 404);
        var report = await registrar.UploadAsync("loads", fabric, "owner=Gus");

        Assert.Equal(("2", "2"), (trial.Text("rejected"), report.Text("rejected")));
        Assert.Equal(["2", "3"], report["rejects"]!["features"]!.AsArray().Select(feature => feature!["properties"]!.Text("name")));
        Assert.Equal(["Gus"], (await registrar.GetAsync("units/L1/1")).Each("owners", "party"));
        await registrar.UploadAsync("loads", fabric, "fit", 400);
    }

    [Fact]
    public async Task A_batch_commits_whole_and_once()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var file = new { name = "PS5.json", content = Sketch.Plan("PS5", Sketch.Lot("1", 400, 420, "Cy")).File.Content };
        object plan = new { command = "register", file }, sale = new { command = "transfer", unit = "1/PS5", from = "Cy", to = "Hal" };

        await registrar.PostAsync("batches", new { dealings = new[] { plan, sale, sale } }, 422);
        await registrar.GetAsync("units/PS5/1", 404);
        registrar.Headers["Idempotency-Key"] = "settlement";
        var first = await registrar.PostAsync("batches", new { dealings = new[] { plan, sale }, reason = "Settlement" });
        var second = await registrar.PostAsync("batches", new { dealings = new[] { plan, sale }, reason = "Settlement" });

        Assert.Equal(("false", "true"), (first.Text("repeated"), second.Text("repeated")));
        Assert.Equal(["Settlement", "Settlement"], (await registrar.GetAsync("histories/PS5/1")).Each("dealings", "reason"));
    }

    [Theory]
    [InlineData("""{"command": "init", "node": 0.002}""", 403, "your role does not allow 'init'")]
    [InlineData("""{"command": "load"}""", 400, "Dealing 1 of the batch: 'load' cannot be part of a batch.")]
    [InlineData("""{"command": "sell"}""", 400, "must be one of")]
    [InlineData("""{"command": "caveat", "unit": "1/PS1", "by": "Cy", "lodgedBy": "Bo"}""", 400, "There is no member 'lodgedBy'.")]
    [InlineData("""{"command": "caveat", "unit": "1/PS1", "by": "\ud800"}""", 400, "The value of 'by' cannot be used.")]
    [InlineData("7", 400, "must be an object")]
    public async Task A_batch_cannot_do_what_its_user_could_not(string dealing, int status, string cause)
    {
        var body = new StringContent($$"""{"dealings": [{{dealing}}]}""", Encoding.UTF8, "application/json");

        Assert.Contains(cause, (await (await office.AsAsync(Role.Registrar)).PostAsync("batches", body, status)).Text("detail"));
    }

    [Fact]
    public async Task A_plan_lodged_with_its_options_in_another_order_can_be_checked_again()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var path = await surveyor.DraftAsync(Sketch.Plan("PS6", Sketch.Lot("1", 500, 520)), "plan=PS6&crs=7855");
        await surveyor.PostAsync($"{path}/lodge");
        await office.SqlAsync<int>("update office.lodgement set options = 'file=PS6.json&plan=PS6&crs=7855' where file_name = 'PS6.json'");

        await surveyor.PostAsync($"{path}/check?file=PS6.json&plan=PS6&crs=7855");

        Assert.Equal("true", (await surveyor.SettledAsync(path)).Text("accepted"));
    }
}
