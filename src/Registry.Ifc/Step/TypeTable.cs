using System.Text;

namespace Registry.Ifc.Step;

/// <summary>The type names in a file, each stored once, with the records of each.</summary>
internal sealed class TypeTable
{
    private const int MaxNameLength = 100;
    private const int MaxTypes = 10_000;

    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly List<(string Name, List<int> Records)> types = [];

    // A few types make up most of a file, and the length of a name nearly always tells those apart.
    private readonly (byte[]? Spelling, int Type)[] latestOfLength = new (byte[]?, int)[MaxNameLength + 1];

    public string this[int type] => types[type].Name;

    /// <summary>Files a record under its type and gives the type's number, or -1 for a name that no schema could hold.</summary>
    public int Add(ReadOnlySpan<byte> name, int record)
    {
        if (name.Length is 0 or > MaxNameLength || types.Count > MaxTypes)
        {
            return -1;
        }

        ref var latest = ref latestOfLength[name.Length];
        if (!name.SequenceEqual(latest.Spelling))
        {
            latest.Spelling ??= new byte[name.Length];
            name.CopyTo(latest.Spelling);
            latest.Type = NumberOf(name);
        }

        types[latest.Type].Records.Add(record);
        return latest.Type;
    }

    public IEnumerable<int> RecordsOf(string name) => numbers.TryGetValue(name, out var type) ? types[type].Records : [];

    private int NumberOf(ReadOnlySpan<byte> name)
    {
        Span<char> capitals = stackalloc char[name.Length];
        Ascii.ToUpper(name, capitals, out _);
        if (!numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(capitals, out var type))
        {
            type = types.Count;
            types.Add((capitals.ToString(), []));
            numbers[types[type].Name] = type;
        }

        return type;
    }
}
