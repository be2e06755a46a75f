using System.Text.Json;
using Registry.Model.Units;

namespace Registry.Data;

/// <summary>How the model's values are spelled in the database.</summary>
internal static class Codes
{
    /// <summary>For example <c>building-unit</c>.</summary>
    public static string Code<T>(this T value)
        where T : struct, Enum => Spellings<T>.Of[value];

    public static T Parse<T>(string code)
        where T : struct, Enum => Enum.Parse<T>(code.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

    public static string Key(this UnitId id) => id.ToString().ToUpperInvariant();

    public static string[] Keys(this IEnumerable<UnitId> ids) => [.. ids.Select(Key)];

    /// <summary>The ids must be spelled as the register has them.</summary>
    public static string[] Texts(this IEnumerable<UnitId> ids) => [.. ids.Select(id => id.ToString())];

    private static class Spellings<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Of =
            Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));
    }
}
