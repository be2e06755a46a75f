using Registry.Model;

namespace Registry.Dealings.Lodging;

/// <summary>Tidies and checks the text that users give.</summary>
internal static class UserText
{
    public static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>Null leaves a value as it was, and empty text clears it.</summary>
    public static string? Amended(string? old, string? given) => given is null ? old : OrNull(given);

    public static string Name(string? text, string what) =>
        OrNull(text) is { } name && !name.Any(char.IsControl) ? name : throw new InputException($"{what} needs text, on one line.");
}
