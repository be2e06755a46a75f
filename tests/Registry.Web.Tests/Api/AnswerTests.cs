using System.Text;
using System.Text.Json;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Web.Hosting;

namespace Registry.Web.Tests.Api;

public sealed class AnswerTests
{
    [Fact]
    public void The_API_words_options_and_gives_them_as_data()
    {
        var plain = Rules.LeftOut.Note("Lot --1 is left out.");
        var mentioning = Rules.LeftOut.Note($"{Mention.Option("fit")} needs {Mention.Option("crs")}, and any {Mention.Option("snap")}.");

        var findings = JsonNode.Parse(ApiJson.Of(new Report([plain, mentioning])))!["findings"]!;

        Assert.Equal("Lot --1 is left out.", findings[0]!.Text("message"));
        Assert.Null(findings[0]!["messageParts"]);
        Assert.Equal("The option 'fit' needs the option 'crs', and any option 'snap'.", findings[1]!.Text("message"));
        Assert.Equal(["fit", "", "crs", "", "snap", ""], findings[1]!.Each("messageParts", "option"));
    }

    [Fact]
    public void Measures_are_rounded_infinity_is_null_and_markup_is_escaped()
    {
        var finding = Rules.LeftOut.Note("</script>") with { Area = 0.1 + 0.2, Depth = 1.23456e-6, Volume = double.PositiveInfinity };

        var json = Encoding.UTF8.GetString(ApiJson.Of(new Report([finding])));

        Assert.Contains("\"area\":0.3,\"volume\":null,\"depth\":1.235E-06", json, StringComparison.Ordinal);
        Assert.DoesNotContain("<", json, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_report_reaches_the_stream_before_its_last_unit_is_made()
    {
        const int Count = 20_000;
        using var output = new MemoryStream();
        using var json = new Utf8JsonWriter(output);
        var maxPending = 0;
        var units = Enumerable.Range(1, Count).Select(number =>
        {
            maxPending = Math.Max(maxPending, json.BytesPending);
            return new ReportUnit($"{number}/PS1", $"{number}", null, "lot", "base", 600, null, null, []);
        });

        AnswerJson.Write(json, new PlanReport("PS1", true, null, units, [], [], false));

        Assert.InRange(maxPending, 1, 100_000);
        Assert.Equal(Count, JsonNode.Parse(output.ToArray())!["units"]!.AsArray().Count);
    }

    [Fact]
    public void A_load_adds_its_members_after_those_of_the_report()
    {
        var rejects = new EmbeddedJson(json => json.WriteRawValue("""{"type":"FeatureCollection"}"""));

        var answer = Encoding.UTF8.GetString(ApiJson.Of(new LoadReport<EmbeddedJson>(new([]), ApiWording.Instance, rejects)));

        Assert.EndsWith("""[],"rejected":0,"rejects":{"type":"FeatureCollection"}}""", answer, StringComparison.Ordinal);
    }
}
