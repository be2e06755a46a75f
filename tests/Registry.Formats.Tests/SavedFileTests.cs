using System.Text;
using System.Text.RegularExpressions;
using Registry.Model.Findings;

namespace Registry.Formats.Tests;

/// <summary>Files as programs really save them, and files that are not plans.</summary>
public class SavedFileTests
{
    private static readonly string Xml = Checkout.Sample("subdivision.xml").With("Example Water", "Société des Eaux – Sud");

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Any_Unicode_encoding_gives_the_same_plan(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (var text in new[] { Xml, Checkout.Sample("flats.city.json"), Checkout.Sample("tunnel.json") })
        {
            byte[] saved = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"\r\n{text.ReplaceLineEndings("\r\n")}\u001a")];

            Assert.True(PlanFiles.Recognises(saved));
            Assert.Equal(Read.Text(text).Described(), Read.Bytes(saved).Described());
        }
    }

    [Fact]
    public void A_code_page_is_followed_if_declared_and_never_guessed()
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        Assert.Equal(Read.Text(Xml).Described(), Read.Bytes(windows.GetBytes(Xml.With("UTF-8", "ISO-8859-1"))).Described());
        Assert.Equal(Read.Text(Xml).Described(), Read.Text(Xml.With("UTF-8", "ISO-8859-1")).Described());
        Read.Refuses(() => Read.Bytes(windows.GetBytes(Xml)), "byte 0xE9 is not UTF-8");
        Read.Refuses(() => Read.Bytes(windows.GetBytes(Checkout.Sample("flats.city.json"))), "line 18: byte 0xEB is not UTF-8");
    }

    [Theory]
    [InlineData("LandXML-1.2", "LandXML-2.0")]
    [InlineData(" xmlns=\"[^\"]*\"", "")]
    [InlineData("(</?)(Parcel|Line|CgPoint)( |>)", "$1$2\n$3")]
    [InlineData("state=\"created\"", "STATE=\"\n Created \"")]
    [InlineData("(</?)CoordGeom", "$1coordgeom")]
    [InlineData("([0-9]) (32[0-9.]+)</CgPoint>", "$1\t<!-- easting --> $2\n</CgPoint>")]
    [InlineData("(?s)(<CgPoints.*</CgPoints>)(.*)(</LandXML>)", "$2$1$3")]
    public void Namespace_letter_case_white_space_and_order_do_not_matter(string pattern, string replacement)
    {
        var changed = Regex.Replace(Xml, pattern, replacement);

        Assert.NotEqual(Xml, changed);
        Assert.Equal(Read.Text(Xml).Described(), Read.Text(changed).Described());
    }

    [Fact]
    public void Elements_may_have_a_prefix() => Assert.Equal(
        Read.Text(Xml).Described(), Read.Text(Regex.Replace(Xml, "<(/?)([A-Z])", "<$1x:$2").With("xmlns=", "xmlns:x=")).Described());

    [Fact]
    public void A_schema_violation_is_a_warning()
    {
        var plan = Read.Text(Xml.With(" date=\"2026-03-02\"", "").With("area=\"840\"", "area=\"840 m2\""));

        plan.Says(Severity.Warning, "lacks its date");
        plan.Says(Severity.Warning, "'840 m2' is not a number");
        Assert.Empty(plan.Errors());
    }

    [Fact]
    public void A_DTD_is_never_followed()
    {
        using var bench = new Workbench();
        File.WriteAllText(bench["outside.dtd"], "<!ATTLIST Parcel owner CDATA 'Intruder'><!ENTITY name 'Intruder'>");
        var outside = new Uri(bench["outside.dtd"]).AbsoluteUri;
        string Declared(string doctype) => Xml.With("<LandXML ", $"<!DOCTYPE LandXML {doctype}><LandXML ");

        Assert.Equal(Read.Text(Xml).Described(), Read.Text(Declared($"SYSTEM '{outside}'")).Described());
        Read.Refuses(() => Read.Text(Declared($"[<!ENTITY name SYSTEM '{outside}'>]").With("MAIN ROAD", "&name;")), "entity 'name'");
        Read.Refuses(() => Read.Text(Declared("[<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]").With("MAIN ROAD", "&b;")), "entity 'b'");
    }

    [Fact]
    public void Terrain_is_streamed_past_without_being_kept()
    {
        var points = string.Concat(Enumerable.Range(0, 300_000).Select(id => $"<P id='{id}'>5813000.123 321000.456 20.789</P>\n"));
        var surface = $"<Surfaces><Surface name='Ground'><Definition><Pnts>{points}</Pnts></Definition></Surface></Surfaces>";
        var content = Encoding.UTF8.GetBytes(Xml.With("<Survey>", $"{surface}<Survey>"));
        var expected = Read.Text(Xml).Described();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var plan = Read.Bytes(content);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(expected, plan.Described());
        Assert.InRange(allocated, 0, content.Length / 4);
    }

    [Theory]
    [InlineData(" \n", "the file is empty")]
    [InlineData("lot,area\n1,600", "the content is not LandXML")]
    [InlineData("<gpx/>", "this XML is 'gpx', not LandXML")]
    [InlineData("<LandXML>\n<Parcels>", "line 2: the XML is broken or cut short")]
    [InlineData("<LandXML/>", "neither creates nor extinguishes")]
    [InlineData("{\"type\": \"Topology\"}", "this JSON is not a plan")]
    [InlineData("{\"type\": \"FeatureCollection\",\n\"features\": [", "the JSON is broken or cut short")]
    [InlineData("{\"type\": \"FeatureCollection\", \"features\": [], \"features\": []}", "appears twice")]
    [InlineData("PK\u0003\u0004 not a zip", "the content is not LandXML")]
    public void What_is_not_a_plan_is_refused(string text, string cause) => Read.Refuses(() => Read.Text(text), cause);

    [Fact]
    public void Deep_nesting_is_refused()
    {
        Read.Refuses(() => Read.Text("<LandXML>" + string.Concat(Enumerable.Repeat("<Parcels>", 100_000))), "more than 64 deep");
        Read.Refuses(() => Read.Text("{\"features\":" + new string('[', 100_000)), "depth of 64");
    }

    [Fact]
    public void An_option_for_another_format_is_refused()
    {
        Read.Refuses(() => Read.Text(Xml, Read.Plainly with { Layer = "lots" }), "--layer is for");
        Read.Refuses(() => Read.Text(Xml, Read.Plainly with { NameField = "desc" }), "--name-field is for");
        Read.Refuses(() => Read.Text(Checkout.Sample("tunnel.json"), Read.Plainly with { Profile = "nsw" }), "--profile is for");
    }
}
