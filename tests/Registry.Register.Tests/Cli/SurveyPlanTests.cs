using System.Globalization;
using System.Text.RegularExpressions;

namespace Registry.Register.Tests.Cli;

/// <summary>The sample subdivision, lodged against its parent as surveyors really draw it.</summary>
public sealed partial class SurveyPlanTests : IDisposable
{
    private static readonly string Sample = new StreamReader(
        typeof(Registry.Cli.CommandLine).Assembly.GetManifestResourceStream("samples/subdivision.xml")!).ReadToEnd();

    private readonly Desk desk = new();

    [Fact]
    public async Task A_local_plan_with_3_cm_of_noise_is_fitted_and_snapped_onto_its_parent()
    {
        await RegisterParentAsync();
        desk.Files.Write("local.xml", Resurveyed(degrees: 20));

        (await desk.AskAsync("check ~/local.xml", status: 2)).ExpectError("names no CRS");
        Assert.Contains("gap", (await desk.AskAsync("check ~/local.xml --fit", status: 1)).BrokenRules);
        var report = await desk.AskAsync("register ~/local.xml --fit --snap 0.1");

        Assert.Contains(report.Lines("findings", "rule", "message"), line => line.StartsWith("fit Fitted on 4", StringComparison.Ordinal));
        Assert.Contains(report.Lines("findings", "rule", "message"), line => line.StartsWith("snap Moved E", StringComparison.Ordinal));
        var land = report.Items("units").Where(unit => (string?)unit["class"] is "lot" or "road");
        Assert.Equal(9600, land.Sum(unit => (double)unit["area"]!), 0.02);
        Assert.Equal("1/PS900100", (string?)(await desk.AskAsync("at 321000.001 5813079.999 0")).Json["unit"]);
        var lodged = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(desk.Files["local.xml"])));
        Assert.Contains(lodged, await desk.RowsAsync("select encode(sha256, 'hex') from ladm.la_source"));
        await desk.AskAsync("audit");
    }

    [Fact]
    public async Task A_rotation_settles_which_way_round_a_plan_goes()
    {
        await RegisterParentAsync();
        desk.Files.Write("local.xml", Resurveyed(degrees: 100));

        Assert.Contains("fit", (await desk.AskAsync("check ~/local.xml --fit --snap 0.1", status: 1)).BrokenRules);
        await desk.AskAsync("register ~/local.xml --fit --snap 0.1 --rotation 90");

        Assert.Equal("1/PS900100", (string?)(await desk.AskAsync("at 321010 5813070 0")).Json["unit"]);
    }

    [Fact]
    public async Task Parents_are_suggested_and_taken_only_when_asked()
    {
        await desk.RegisterTwoLotsAsync();
        var plan = desk.Plan("PS2", (0, 0, 20.04, 10), (0, 10, 20.04, 30));

        var refusal = await desk.AskAsync($"check {plan}", status: 1);
        await desk.AskAsync($"register {plan} --find-parents --snap 0.05");

        Assert.Contains("add --extinguishes 1/PS1 or --find-parents", refusal.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("--extinguishes 2/PS1", refusal.Output, StringComparison.Ordinal);
        Assert.Equal(["1/PS2 Ada 1/1", "2/PS1 Ada 1/1", "2/PS2 Ada 1/1"], await desk.OwnershipAsync());
    }

    [Fact]
    public async Task A_plan_without_parents_snaps_to_its_neighbours_but_cannot_be_fitted()
    {
        await desk.RegisterTwoLotsAsync();
        var plan = desk.Plan("PS2", (0, 29.97, 40, 50));

        (await desk.AskAsync($"check {plan} --fit", status: 2)).ExpectError("name them with --extinguishes");
        (await desk.AskAsync($"check {plan} --snap 50", status: 2)).ExpectError("at most 5");
        (await desk.AskAsync($"check {plan} --snap 0.05 --alone", status: 2)).ExpectError("cannot go with --alone");
        await desk.AskAsync($"check {plan}", status: 1);
        Assert.Equal(800, (double)(await desk.AskAsync($"register {plan} --snap 0.05")).Items("units").Single()["area"]!, 3);
    }

    [Fact]
    public async Task What_the_surveyor_states_reaches_its_tables()
    {
        const string Limit = """<Parcel name="DL1\PS900100" class="Depth Limitation" state="existing" desc="15 m down"/>""";
        desk.Files.Write("plan.xml", Sample.Insert(Sample.LastIndexOf("</Parcels>", StringComparison.Ordinal), Limit));
        desk.Files.Write("strict.json", """{"extends": "victoria", "rules": {"VR034": "error"}}""");

        await desk.AskAsync("check ~/plan.xml --adopt-parents --profile ~/strict.json", status: 1);
        await desk.AskAsync("register ~/plan.xml --adopt-parents --owner Ada");

        async Task ExpectAsync(string expected, string sql) => Assert.Equal(expected, string.Join("; ", await desk.RowsAsync(sql)));
        await ExpectAsync("Sam Example", "select surveyor from ladm.plan where id = 'PS900100'");
        await ExpectAsync("2026-02-16 1000 LGA: EXAMPLE CITY", "select surveyed_on, licence, notations[2] from ladm.survey");
        await ExpectAsync("21 3", "select count(*) as points, count(mark_type) as marks from ladm.survey_point");
        await ExpectAsync("24 -8", "select count(*), min(radius) from ladm.observation");
        await ExpectAsync("9000/001", "select titles[1] from ladm.baunit_detail where unit_id = '1/LP90001'");
        await ExpectAsync("2 SAMPLE Court, EXAMPLEVILLE", "select address from ladm.baunit_detail where unit_id = '3/PS900100'");
        await ExpectAsync("Example City Council", "select party from report.ownership where unit_id = 'R1/PS900100'");
        await ExpectAsync(
            "DL1/PS900100 burdens 5; EAS1/PS900100 burdens 2; RST1/PS900100 benefits 1; RST1/PS900100 burdens 1",
            "select unit_id, type, count(*) from ladm.la_required_relationship_baunit group by 1, 2 order by 1, 2");
    }

    public void Dispose() => desk.Dispose();

    /// <summary>In coordinates of its own, with every point but an arc's 3 cm out, and so without its dimensions and areas.</summary>
    private static string Resurveyed(double degrees)
    {
        var random = new Random(1);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(-degrees));
        return Stated().Replace(Point().Replace(Sample, point =>
        {
            double Number(string name) => double.Parse(point.Groups[name].Value, CultureInfo.InvariantCulture);
            var noise = point.Groups["name"].Value is "13" or "14" or "C1" ? 0 : 0.03;
            var (up, across) = Math.SinCos(random.NextDouble() * Math.Tau);
            var (x, y) = (Number("east") - 321_000 + (noise * across), Number("north") - 5_813_000 + (noise * up));
            return $"{point.Groups["tag"]}{5000 + (x * sin) + (y * cos):0.000} {1000 + (x * cos) - (y * sin):0.000}";
        }), "");
    }

    [GeneratedRegex("""(?<tag><CgPoint name="(?<name>\w+)"[^>]*>)(?<north>[0-9.]+) (?<east>[0-9.]+)""")]
    private static partial Regex Point();

    [GeneratedRegex("""<CoordinateSystem[^>]*>| area="\d+"|<ObservationGroup.*</ObservationGroup>""", RegexOptions.Singleline)]
    private static partial Regex Stated();

    private Task<Outcome> RegisterParentAsync() => desk.AskAsync($"register {desk.Plan("LP90001", (1000, 1000, 1120, 1080))} --owner Ada");
}
