using Npgsql;
using NpgsqlTypes;
using Registry.Model.Units;

namespace Registry.Data.Writing;

/// <summary>Writes the cells of one row of a binary COPY, from left to right.</summary>
internal sealed class RowWriter(NpgsqlBinaryImporter copy, long[] newIds)
{
    public RowWriter Text(string? value) => Cell(value, NpgsqlDbType.Text);

    public RowWriter Texts(IEnumerable<string>? values) => Cell(values?.ToArray(), NpgsqlDbType.Array | NpgsqlDbType.Text);

    public RowWriter Unit(UnitId id) => Text(id.ToString());

    /// <summary>A real id, or a provisional one from <see cref="ChangeSet.NewId"/>.</summary>
    public RowWriter Id(long? id) => Value(id is { } given ? Real(given) : id, NpgsqlDbType.Bigint);

    public RowWriter Ids(long[] ids) => Cell(Array.ConvertAll(ids, Real), NpgsqlDbType.Array | NpgsqlDbType.Bigint);

    public RowWriter Uuid(Guid? value) => Value(value, NpgsqlDbType.Uuid);

    public RowWriter Uuids(Guid[]? values) => Cell(values, NpgsqlDbType.Array | NpgsqlDbType.Uuid);

    public RowWriter Flag(bool value) => Cell(value, NpgsqlDbType.Boolean);

    public RowWriter Whole(int? value) => Value(value, NpgsqlDbType.Integer);

    public RowWriter Wholes(int[]? values) => Cell(values, NpgsqlDbType.Array | NpgsqlDbType.Integer);

    /// <summary>Infinity is written as null.</summary>
    public RowWriter Measure(double? value) => Value(value is { } number && double.IsFinite(number) ? value : null, NpgsqlDbType.Double);

    public RowWriter Measures(double[]? values) => Cell(values, NpgsqlDbType.Array | NpgsqlDbType.Double);

    public RowWriter Exact(decimal? value) => Value(value, NpgsqlDbType.Numeric);

    /// <summary>Two cells.</summary>
    public RowWriter Fraction(Share? share) =>
        Value(share?.Numerator, NpgsqlDbType.Numeric).Value(share?.Denominator, NpgsqlDbType.Numeric);

    public RowWriter Date(DateOnly? value) => Value(value, NpgsqlDbType.Date);

    /// <summary>For <c>bytea</c>, and for EWKB into <c>geometry</c>.</summary>
    public RowWriter Bytes(byte[]? value) => Cell(value, NpgsqlDbType.Bytea);

    private long Real(long id) => id < 0 ? newIds[~id] : id;

    private RowWriter Value<T>(T? value, NpgsqlDbType type)
        where T : struct => value is { } present ? Cell(present, type) : Cell<string>(null, type);

    private RowWriter Cell<T>(T? value, NpgsqlDbType type)
    {
        if (value is null)
        {
            copy.WriteNull();
        }
        else
        {
            copy.Write(value, type);
        }

        return this;
    }
}
