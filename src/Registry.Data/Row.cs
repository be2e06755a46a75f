using System.Data.Common;
using System.Numerics;
using Registry.Model.Units;

namespace Registry.Data;

/// <summary>The current row of a query's result, read by column name. It is valid only until the next row is read.</summary>
internal sealed class Row(DbDataReader reader)
{
    /// <summary>Throws if the column is null, unless the type is a nullable value type.</summary>
    public T Get<T>(string column) => reader.GetFieldValue<T>(reader.GetOrdinal(column));

    public T? GetOrNull<T>(string column)
        where T : class
    {
        var ordinal = reader.GetOrdinal(column);
        return reader.IsDBNull(ordinal) ? null : reader.GetFieldValue<T>(ordinal);
    }

    public string Text(string column) => Get<string>(column);

    public string? TextOrNull(string column) => GetOrNull<string>(column);

    public UnitId Unit(string column) => UnitId.Parse(Text(column));

    public UnitId[] Units(string column) => Array.ConvertAll(Get<string[]>(column), UnitId.Parse);

    public T Code<T>(string column)
        where T : struct, Enum => Codes.Parse<T>(Text(column));

    /// <summary>Two columns, such as <c>share_numerator</c> and <c>share_denominator</c>, which may be of any length.</summary>
    public Share? Share(string name = "share") =>
        Get<BigInteger?>($"{name}_numerator") is { } numerator && Get<BigInteger?>($"{name}_denominator") is { } denominator
            ? new(numerator, denominator)
            : null;
}
