using System.Text;

namespace Registry.Web.Tests.Api;

/// <summary>A request that cannot be used is told why, in the API's own terms.</summary>
public sealed class MistakeTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task A_known_route_names_the_methods_and_the_type_that_it_takes()
    {
        var registrar = await office.AsAsync(Role.Registrar);

        using var answer = await registrar.SendAsync("GET", "transfers");
        var problem = await registrar.ExpectAsync("PUT", "lodgements/1", null, 405);
        var form = await registrar.PostAsync("transfers", new FormUrlEncodedContent([]), 415);

        Assert.Equal((405, "POST"), ((int)answer.StatusCode, answer.Content.Headers.Allow.Single()));
        Assert.Equal("This address takes only DELETE, GET.", problem.Text("detail"));
        Assert.Equal("Send the body as application/json.", form.Text("detail"));
        await registrar.PostAsync("units/PS1/1", status: 405);
        await registrar.PostAsync("nothing", status: 404);
        await registrar.PostAsync("/nothing", status: 404);
    }

    [Theory]
    [InlineData("""{"unit": "1/PS1"}""", "The body lacks 'from', 'to'.")]
    [InlineData("""{"shares": "1/2"}""", "There is no member 'shares'.")]
    [InlineData("""{"share": "1/2", "share": "1/3"}""", "The member 'share' is given twice.")]
    [InlineData("""{"share": 0.5}""", "The value of 'share' cannot be used.")]
    [InlineData("""{"unit": null, "from": "Ada", "to": "Cy"}""", "The value of 'unit' cannot be used.")]
    [InlineData("{\n unit", "The body is not JSON: see line 2, byte 2.")]
    [InlineData("[]", "Send a JSON object as the body.")]
    [InlineData("", "Send a JSON object as the body.")]
    public async Task A_body_that_cannot_be_used_stops_a_dealing(string body, string detail)
    {
        var registrar = await office.AsAsync(Role.Registrar);

        var problem = await registrar.PostAsync("transfers", new StringContent(body, Encoding.UTF8, "application/json"), 400);

        Assert.Equal(detail, problem.Text("detail"));
    }

    [Theory]
    [InlineData("at?e=1", "The parameter 'n' is missing.")]
    [InlineData("at?e=1&n=2&h=x", "The parameter 'h' cannot be 'x'.")]
    [InlineData("dealings?limit=x", "The parameter 'limit' cannot be 'x'.")]
    public async Task A_parameter_that_cannot_be_used_is_named(string path, string detail) =>
        Assert.Equal(detail, (await (await office.AsAsync(Role.Viewer)).GetAsync(path, 400)).Text("detail"));

    [Fact]
    public async Task A_unit_or_a_user_that_does_not_exist_is_not_found_on_any_route()
    {
        var admin = await office.AsAsync(Role.Admin);

        foreach (var path in new[] { "units/PS1/9", "histories/PS1/9", "neighbours/PS1/9", "outlines/PS1/9", "scene?unit=9/PS1" })
        {
            await admin.GetAsync(path, 404);
        }

        await admin.ExpectAsync("PATCH", "users/nobody", new { role = "viewer" }, 404);
        await admin.PostAsync("users/nobody/link", status: 404);
        await admin.GetAsync("units/PS1/1?as-of=yesterday", 400);
    }

    [Fact]
    public async Task A_null_in_a_list_stops_a_dealing() =>
        await (await office.AsAsync(Role.Registrar)).PostAsync("merges", new { units = new string?[] { null }, plan = "PC1" }, 400);

    [Fact]
    public async Task A_member_that_is_put_in_the_address_stops_a_dealing()
    {
        var registrar = await office.AsAsync(Role.Registrar);

        var problem = await registrar.PostAsync("transfers?share=1/2", new { unit = "2/PS1", from = "Bo", to = "Cy" }, 400);

        Assert.Equal("There is no parameter 'share'.", problem.Text("detail"));
        Assert.Equal(["Bo"], (await registrar.GetAsync("units/PS1/2")).Each("owners", "party"));
    }

    [Fact]
    public async Task A_problem_and_a_lodgements_error_give_their_options_as_data()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var plan = Sketch.Plan("PS2", Sketch.Lot("1", 100, 120));

        var problem = await surveyor.UploadAsync("checks", plan, "profile=nsw", 400);
        var draft = await surveyor.DraftAsync(plan, "profile=nsw");
        var failed = await surveyor.GetAsync(draft);
        await surveyor.PostAsync($"{draft}/check");

        Assert.Contains("option 'profile'", problem.Text("detail"), StringComparison.Ordinal);
        Assert.Contains("profile", problem.Each("detailParts", "option"));
        Assert.Equal(problem.Text("detail"), failed.Text("error"));
        Assert.Equal(problem.Text("detailParts"), failed.Text("errorParts"));
        Assert.Null((await surveyor.SettledAsync(draft))["errorParts"]);
    }

    [Fact]
    public async Task Reports_problems_and_inspections_name_parameters_and_not_flags()
    {
        var (registrar, unowned) = (await office.AsAsync(Role.Registrar), Sketch.Plan("PS2", Sketch.Lot("1", 100, 120)));
        var unplaced = JsonNode.Parse(unowned.File.Content)!.AsObject();
        unplaced.Remove("coordRefSys");

        var problem = await registrar.UploadAsync("checks", unowned, "alone&fit", 400);
        var inspection = await registrar.UploadAsync("inspections", Sketch.Json("PS2", unplaced.ToJsonString()));
        JsonNode[] reports = [await registrar.UploadAsync("checks", unowned), await registrar.UploadAsync("registrations", unowned)];

        Assert.Matches("^The option 'find-parents', the option 'fit' .* the option 'alone'", problem.Text("detail"));
        Assert.Equal(["crs"], inspection.Each("suggestions", "option"));
        Assert.All(reports, report => Assert.Contains("the option 'owner'", string.Concat(report.Each("findings", "message"))));
    }
}
