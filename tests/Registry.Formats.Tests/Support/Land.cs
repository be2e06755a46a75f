namespace Registry.Formats.Tests.Support;

/// <summary>Writes small LandXML files. Points are given as LandXML gives them: northing, then easting.</summary>
internal static class Land
{
    public const string Metres = "<Metric linearUnit='meter' areaUnit='squareMeter' volumeUnit='cubicMeter'/>";

    public static string File(string parcels, string more = "", string units = Metres) =>
        $"<LandXML version='1.2' date='2026-01-01' time='09:00:00'><Units>{units}</Units>\n<Parcels>{parcels}</Parcels>{more}</LandXML>";

    public static string Parcel(string attributes, string lines, string more = "") =>
        $"<Parcel {attributes}><CoordGeom>{lines}</CoordGeom>{more}</Parcel>";

    public static string Header(string attributes) => $"<Survey><SurveyHeader {attributes}/></Survey>";

    public static string Line(string from, string to) => $"<Line><Start>{from}</Start><End>{to}</End></Line>";

    public static string Through(params string[] points) => string.Concat(points.Zip(points.Skip(1), Line));

    public static string Box(double west, double south, double east, double north) =>
        Through($"{south} {west}", $"{south} {east}", $"{north} {east}", $"{north} {west}", $"{south} {west}");
}
