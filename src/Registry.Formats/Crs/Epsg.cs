using System.Globalization;
using System.Text.RegularExpressions;

namespace Registry.Formats.Crs;

/// <summary>What readers and writers must know about EPSG codes without a database.</summary>
internal static partial class Epsg
{
    public const int Wgs84 = 4326;

    private static readonly Lazy<(int First, int Last)[]> NorthingFirst = new(LoadNorthingFirst);

    public static string Uri(int code) => $"http://www.opengis.net/def/crs/EPSG/0/{code}";

    public static bool IsNorthingFirst(int code) => NorthingFirst.Value.Any(range => range.First <= code && code <= range.Last);

    /// <summary>Reads an OGC URI or URN, a safe CURIE or <c>EPSG:n</c>. Of a compound reference, gives the horizontal part.</summary>
    public static NamedCrs? TryParse(string name)
    {
        if (Code().Match(name) is { Success: true } match && !name.AsSpan(0, match.Index).Contains("CRS84", StringComparison.Ordinal))
        {
            var code = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            return new(code, IsNorthingFirst(code));
        }

        return name.Contains("CRS84", StringComparison.OrdinalIgnoreCase) ? new(Wgs84, IsNorthingFirst: false)
            : name.Contains("Engineering", StringComparison.OrdinalIgnoreCase) ? NamedCrs.Local
            : null;
    }

    /// <summary>The code of a CRS in well-known text: the one that it cites, else the one that Esri's name for it stands for.</summary>
    public static int? OfWellKnownText(string text)
    {
        if (CitedCode().Match(text) is { Success: true } cited && !text.StartsWith("COMP", StringComparison.OrdinalIgnoreCase))
        {
            return int.Parse(cited.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        }

        var name = HorizontalName().Match(text).Groups[1].Value;
        using var file = new StreamReader(typeof(Epsg).Assembly.GetManifestResourceStream("esri-names.txt")!);
        while (file.ReadLine()?.Split(' ', 2) is [var code, var known])
        {
            if (known.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return int.Parse(code, CultureInfo.InvariantCulture);
            }
        }

        return null;
    }

    private static (int, int)[] LoadNorthingFirst()
    {
        using var file = new StreamReader(typeof(Epsg).Assembly.GetManifestResourceStream("northing-first.txt")!);
        file.ReadLine();
        return
        [
            .. file.ReadToEnd().Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(range => Array.ConvertAll(range.Split('-'), code => int.Parse(code, CultureInfo.InvariantCulture)))
                .Select(ends => (ends[0], ends[^1])),
        ];
    }

    [GeneratedRegex(@"EPSG(?:[:/][0-9.]*[:/]|\.xml#|[^0-9]{0,3})([0-9]{4,6})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    [GeneratedRegex("""(?:AUTHORITY|ID)\["EPSG", ?"?([0-9]{4,6})"?\]\s*\]\s*$""", RegexOptions.IgnoreCase)]
    private static partial Regex CitedCode();

    [GeneratedRegex("""(?:PROJCS|GEOGCS)\["([^"]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex HorizontalName();
}

/// <summary>A CRS that a file names, and the order of its coordinates there.</summary>
internal sealed record NamedCrs(int? Srid, bool IsNorthingFirst)
{
    public static NamedCrs Local { get; } = new(null, false);

    public override string ToString() => Srid is { } code ? $"EPSG:{code}" : "local coordinates";
}
