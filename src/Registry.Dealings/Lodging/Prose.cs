namespace Registry.Dealings.Lodging;

/// <summary>Lists and counts, as a message words them.</summary>
internal static class Prose
{
    private const int MaxListed = 8;

    /// <summary>For example <c>a, b and c</c>. A long list ends with a count.</summary>
    public static string List<T>(IEnumerable<T> items) => items.Select(item => $"{item}").ToArray() switch
    {
        [] => "nobody",
        [var only] => only,
        { Length: > MaxListed } many => $"{string.Join(", ", many[..MaxListed])} and {many.Length - MaxListed} more",
        [.. var others, var last] => $"{string.Join(", ", others)} and {last}",
    };

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
