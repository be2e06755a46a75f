using System.Text.RegularExpressions;

namespace Registry.Formats.Reading;

/// <summary>Tells apart the parcels of a first load whose own names cannot be used. A stand-in is never registered.</summary>
internal static partial class StandInNames
{
    public static string For(string name, int feature) => $"{Excerpt.OneLine(name, Limits.MaxNameLength)} [feature {feature}]".TrimStart();

    /// <summary>The name that the file gave.</summary>
    public static string Original(string name) => Suffix().Replace(name, "");

    [GeneratedRegex(@" ?\[feature [0-9]+\]$")]
    private static partial Regex Suffix();
}
