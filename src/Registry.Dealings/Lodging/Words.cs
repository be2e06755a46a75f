using Registry.Model;

namespace Registry.Dealings.Lodging;

/// <summary>Users' text on the way in, and lists on the way out.</summary>
internal static class Words
{
    private const int MaxListed = 8;

    public static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>Null leaves a value as it was, and empty text clears it.</summary>
    public static string? Amended(string? old, string? given) => given is null ? old : OrNull(given);

    public static string Name(string? text, string what) =>
        OrNull(text) is { } name && !name.Any(char.IsControl) ? name : throw new InputException($"{what} needs text, on one line.");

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
