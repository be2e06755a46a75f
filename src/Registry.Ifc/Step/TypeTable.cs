using System.Text;

namespace Registry.Ifc.Step;

/// <summary>The type names in a file, each stored once, with the records of each.</summary>
internal sealed class TypeTable
{
    private const int LongestName = 100;
    private const int MostTypes = 10_000;

    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly List<(string Name, List<int> Records)> types = [];

    public string this[int type] => types[type].Name;

    /// <summary>Files a record under its type and gives the type's number, or -1 for a name that no schema could hold.</summary>
    public int Add(ReadOnlySpan<byte> name, int record)
    {
        Span<char> buffer = stackalloc char[LongestName];
        if (name.Length > LongestName || types.Count > MostTypes)
        {
            return -1;
        }

        Ascii.ToUpper(name, buffer, out var length);
        if (!numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(buffer[..length], out var type))
        {
            types.Add((buffer[..length].ToString(), []));
            numbers[types[^1].Name] = type = types.Count - 1;
        }

        types[type].Records.Add(record);
        return type;
    }

    public IEnumerable<int> RecordsOf(string name) => numbers.TryGetValue(name, out var type) ? types[type].Records : [];
}
