using Registry.Formats.LandXml.Profiles;
using Registry.Model.Messages;
using Registry.Model.Records;

namespace Registry.Formats.Reading;

/// <summary>An option that only some formats use. Given with another format it is refused, since the file is probably wrong.</summary>
/// <param name="IsGiven">Whether a request has the option.</param>
/// <param name="Refusal">What to say if the file's reader does not use it.</param>
internal sealed record FormatOption(Func<ReadRequest, bool> IsGiven, Message Refusal)
{
    public static FormatOption LotsAndBoundary { get; } = new(
        request => request.Lots is not null || request.Boundary is not null,
        $"{Mention.Option("lots")} and {Mention.Option("boundary")} are for IFC, and this file is not IFC.");

    public static FormatOption Profile { get; } = new(
        request => request.Options.Profile is not null,
        $"{Mention.Option("profile")} is for LandXML, which this file is not.");

    public static FormatOption NameField { get; } = new(
        request => request.Options.NameField is not null,
        $"{Mention.Option("name-field")} is for JSON, a GeoPackage or a Shapefile, which this file is not.");

    public static FormatOption Layer { get; } = new(
        request => request.Options.Layer is not null,
        $"{Mention.Option("layer")} is for a GeoPackage or a zip of Shapefiles, which this file is not.");

    public static IReadOnlyList<FormatOption> All { get; } = [LotsAndBoundary, Profile, NameField, Layer];

    public IEnumerable<string> Names => Refusal.Parts.Select(part => part.Option).OfType<string>();
}
