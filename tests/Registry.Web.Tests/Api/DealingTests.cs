using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Dealings.Json;

namespace Registry.Web.Tests.Api;

public sealed class DealingTests(Office office) : IClassFixture<Office>
{
    private static readonly JsonSerializerOptions Exactly = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true,
    };

    [Fact]
    public async Task A_refused_plan_is_200_to_check_and_422_to_register()
    {
        var (registrar, plan) = (await office.AsAsync(Role.Registrar), Sketch.Plan("PS2", Sketch.Lot("1", 39.9, 60, "Cy")));

        var check = (await registrar.UploadAsync("checks", plan)).Deserialize<PlanReport>(Exactly)!;
        var refusal = await registrar.UploadAsync("registrations", plan, status: 422);

        Assert.Equal(["1/PS2", "2/PS1"], check.Findings.Single(finding => finding.Rule == "overlap").Units.Order());
        Assert.Contains("overlap", refusal.Each("findings", "rule"));
        Assert.Equal("true", (await registrar.UploadAsync("checks", plan, "alone")).Text("accepted"));
        await registrar.GetAsync("units/PS2/1", 404);
    }

    [Fact]
    public async Task A_registration_takes_its_options_and_records_its_user()
    {
        var registrar = await office.AsAsync(Role.Registrar);

        var report = await registrar.UploadAsync(
            "registrations", Sketch.Plan("x", Sketch.Lot("A/1", 100, 120)), "plan=PS3&Owner=Di%20%26%20Ed");

        Assert.Single(report.Deserialize<PlanReport>(Exactly)!.Dealings);
        Assert.Equal(["Di & Ed"], (await registrar.GetAsync("units/ps3/a%2F1")).Each("owners", "party"));
        Assert.Equal([registrar.Name], (await registrar.GetAsync("histories/PS3/A/1")).Each("dealings", "lodgedBy"));
    }

    [Fact]
    public async Task A_name_that_looks_encoded_is_found_as_it_was_written()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.UploadAsync("registrations", Sketch.Plan("PS31", Sketch.Lot("é#?/%2F1", 900, 920, "Di")));

        Assert.Equal("é#?/%2F1/PS31", (await registrar.GetAsync($"units/PS31/{Uri.EscapeDataString("é#?/%2F1")}")).Text("id"));
    }

    [Theory]
    [InlineData("multipart/form-data")]
    [InlineData("application/x-www-form-urlencoded")]
    public async Task A_file_is_read_whatever_its_content_type_says(string type)
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var body = new ByteArrayContent(Sketch.Plan("PS32", Sketch.Lot("1", 940, 960, "Di")).File.Content);
        body.Headers.ContentType = new(type);

        Assert.Equal("PS32", (await surveyor.PostAsync("checks?plan=PS32", body)).Text("plan"));
    }

    [Theory]
    [InlineData("extinguish=1/PS1", "no option 'extinguish'")]
    [InlineData("plan=A&plan=B", "twice")]
    [InlineData("origin=1", "E,N")]
    [InlineData("snap=NaN", "a number")]
    [InlineData("adoptParents=perhaps", "true or false")]
    [InlineData("owner=a%00b", "")]
    public async Task An_option_that_cannot_be_used_is_named(string options, string cause)
    {
        var registrar = await office.AsAsync(Role.Registrar);

        var problem = await registrar.UploadAsync("registrations", Sketch.Plan("PS4", Sketch.Lot("1", 200, 220)), options, 400);

        Assert.Contains(cause, problem.Text("detail"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_dealing_sent_twice_under_one_key_happens_once()
    {
        var (first, second) = (await office.AsAsync(Role.Registrar), await office.AsAsync(Role.Registrar));
        var sale = new { unit = "1/PS1", from = "Ada", to = "Cy", share = "1/4" };
        first.Headers["Idempotency-Key"] = second.Headers["Idempotency-Key"] = "sale 1";

        var twice = await Task.WhenAll(first.PostAsync("transfers", sale), first.PostAsync("transfers", sale));
        await first.PostAsync("transfers", sale with { share = "1/8" }, 400);
        await second.PostAsync("transfers", sale);

        Assert.Equal(["false", "true"], twice.Select(report => report.Text("repeated")).Order());
        Assert.Equal(["1/2", "1/2"], (await first.GetAsync("units/PS1/1")).Each("owners", "share"));
    }

    [Fact]
    public async Task Every_other_dealing_has_a_route()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        await registrar.UploadAsync("registrations", Sketch.Plan("PS5", Sketch.Lot("1", 300, 320, "Fay")));

        await registrar.PostAsync("encumbrances", new { unit = "1/PS5", kind = "caveat", party = "Gus" });
        var stopped = await registrar.PostAsync("transfers", new { unit = "1/PS5", from = "Fay", to = "Hal" }, 422);
        var source = new { name = "deed.txt", content = "aGk=" };
        await registrar.PostAsync("releases", new { unit = "1/PS5", kind = "caveat", source });
        await registrar.PostAsync("splits", new { unit = "1/PS5", plan = "PS6", height = 10 });
        await registrar.PostAsync("merges", new { units = new[] { "1/PS6", "2/PS6" }, plan = "PC7" });
        var mistake = await registrar.PostAsync("descriptions", new { unit = "1/PC7", address = "1 Wrong Way" });
        Assert.Equal("1 Wrong Way", (await registrar.GetAsync("units/PC7/1")).Text("address"));
        await registrar.PostAsync("corrections", new { dealing = (long)mistake["dealings"]![0]!["number"]!, reason = "Another lot's" });

        Assert.Equal(["caveat"], stopped.Each("findings", "rule"));
        Assert.Null((await registrar.GetAsync("units/PC7/1"))["address"]);
        Assert.Contains("deed.txt", (await registrar.GetAsync("histories/PS5/1")).Each("dealings", "source"));
    }
}
