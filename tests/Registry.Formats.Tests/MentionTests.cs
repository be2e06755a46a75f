using System.Text;
using Registry.Formats.Tables;
using Registry.Model;
using Registry.Model.Messages;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests;

/// <summary>An option that a message names reaches the front end as data, through whatever wraps the message.</summary>
public sealed class MentionTests : IDisposable
{
    private static readonly string Outline = Land.Box(0, 0, 10, 10);
    private static readonly string NewLot = Land.Parcel("name='1'", Outline);

    private readonly Workbench bench = new();

    [Fact]
    public void An_option_that_the_format_does_not_use_is_mentioned()
    {
        Mentions(
            Refusal(() => Read.Text(Lot(Polygon), Read.Plainly with { Profile = "nsw" })),
            "P1.file: --profile is for LandXML, which this file is not.");
        Mentions(
            Refusal(() => Read.Text(Lot(Polygon), Read.Plainly with { Layer = "lots" })),
            "P1.file: --layer is for a GeoPackage or a zip of Shapefiles, which this file is not.");
        Mentions(
            Refusal(() => Read.Text(Land.File(NewLot), Read.Plainly with { NameField = "pin" })),
            "P1.file: --name-field is for JSON, a GeoPackage or a Shapefile, which this file is not.");
    }

    [Fact]
    public void A_nameless_feature_mentions_the_name_field() =>
        Mentions(Refusal(() => Read.Text(Collection("", Feature("'pin':7")))), "choose one of 'pin' with --name-field.");

    [Fact]
    public void A_layer_mentions_its_options()
    {
        File.WriteAllText(bench["lots.geojson"], Collection(Mga, Feature("'pin':7")));
        bench.Run("ogr2ogr", "lots.shp", "lots.geojson");
        bench.Run("ogr2ogr", "lots.gpkg", "lots.geojson");
        File.WriteAllText(bench["lots.prj"], "PROJCS[\"Town_Grid\"]");

        Mentions(Refusal(() => bench.Plan("lots.shp")), "choose one of 'pin' with --name-field.");
        Mentions(Refusal(() => bench.Plan("lots.gpkg", Read.Plainly with { Layer = "roads" })), "the layers 'lots' with --layer.");
        Mentions(bench.Plan("lots.shp", Read.Plainly with { NameField = "pin" }).Findings.Single().Wording, "unless --crs gives one");
    }

    [Fact]
    public void LandXML_mentions_its_options()
    {
        var easement = Land.Parcel("name='E1' class='Easement' state='extinguished'", Outline);
        var unknownClass = Land.File(Land.Parcel("name='1' class='Orchard'", Outline));
        var strict = Read.Plainly with { Profile = """{"classes": {"*": null}}""" };
        var prose = Read.Plainly with { Profile = """{"parentsInProse": true}""" };

        Mentions(Refusal(() => Read.Text(unknownClass, strict)), "correct it, or use --skip or --profile.");
        Mentions(
            Read.Text(Land.File(NewLot + easement)).Findings.Single(finding => finding.Wording.HasMentions).Wording,
            "name them with --extinguishes: 'E1'.");
        Mentions(
            Read.Text(Land.File(NewLot, Land.Header("name='P1' desc='Lot 9'")), prose).Findings[0].Wording,
            "give them with --extinguishes or --find-parents.");
        Mentions(Refusal(() => Read.Text(Land.File(easement))), "name them with --extinguishes: 'E1').");
    }

    [Fact]
    public void A_table_mentions_its_encoding()
    {
        Mentions(
            OwnerTable.Read(Encoding.Latin1.GetBytes("Unit,Owner\n1/PS1,Zoë"), "o.csv").Findings.Single().Wording,
            "--encoding names another code page.");
        Mentions(
            Refusal(() => OwnerTable.Read(Encoding.Latin1.GetBytes("Unit,Owner\n1/PS1,Èâàí"), "o.csv")),
            "such as windows-1250, with --encoding.");
    }

    public void Dispose() => bench.Dispose();

    private static Message Refusal(Func<object> read) => Assert.Throws<InputException>(read).Wording;

    /// <summary>Demands these words as the command line gives them, with none of their flags held as plain text.</summary>
    private static void Mentions(Message message, string words)
    {
        Assert.Contains(words, message.ToString(), StringComparison.Ordinal);
        Assert.True(message.HasMentions);
        Assert.DoesNotContain(message.Parts, part => part.Text?.Contains("--", StringComparison.Ordinal) == true);
    }
}
