namespace Registry.Formats.Tests.Support;

/// <summary>Writes small GeoJSON and JSON-FG files. Single quotes stand for double ones.</summary>
internal static class Geo
{
    public const string Square = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";
    public const string Polygon = "{'type':'Polygon','coordinates':[" + Square + "]}";
    public const string Mga = "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::7855'}},";

    public static string Feature(string properties, string shape = Polygon, string member = "geometry") =>
        $"{{'type':'Feature','properties':{{{properties}}},'{member}':{shape}}}".Replace('\'', '"');

    public static string Box(double west, double south, double east, double north) =>
        $"{{'type':'Polygon','coordinates':[[[{west},{south}],[{east},{south}],[{east},{north}],[{west},{north}],[{west},{south}]]]}}";

    /// <summary>Each feature is on a line of its own, from line 2.</summary>
    public static string Collection(string header, params string[] features) =>
        $"{{'type':'FeatureCollection',{header}'features':[\n".Replace('\'', '"') + string.Join(",\n", features) + "]}";

    public static string Lot(string shape, string header = "") => Collection(header, Feature("'name':'1'", shape, "place"));
}
