namespace Registry.Formats.LandXml.Xml;

/// <summary>Finds things by name: exactly if it can, else in any letter case. A name that several things have finds them all.</summary>
internal sealed class NameIndex<T>(IEnumerable<T> items, Func<T, string?> nameOf)
{
    private readonly ILookup<string, T> byName = items.ToLookup(item => nameOf(item) ?? "", StringComparer.OrdinalIgnoreCase);

    public T[] this[string? name] => name is null ? [] : byName[name].ToArray() switch
    {
        { Length: > 1 } alike when Array.FindAll(alike, item => nameOf(item) == name) is [_, ..] exact => exact,
        var alike => alike,
    };
}
