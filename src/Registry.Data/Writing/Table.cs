using Registry.Geometry;
using Registry.Model.Units;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;

namespace Registry.Data.Writing;

/// <summary>
/// How values are written as rows of a table in schema <c>ladm</c>: each column's name beside what goes in it. The methods are named
/// for the column's type, as on <see cref="RowWriter"/>. The column <c>begin_dealing</c> is left to <see cref="OpenDealing"/>.
/// </summary>
internal sealed class Table<T>(string name)
{
    private readonly List<string> columns = [];
    private readonly List<Action<RowWriter, T>> writers = [];

    public string Name => name;

    public IReadOnlyList<string> Columns => columns;

    public Table<T> Text(string column, Func<T, string?> value) => With([column], (row, item) => row.Text(value(item)));

    public Table<T> Texts(string column, Func<T, IEnumerable<string>?> value) => With([column], (row, item) => row.Texts(value(item)));

    public Table<T> Unit(string column, Func<T, UnitId> value) => Text(column, item => value(item).ToString());

    public Table<T> Id(string column, Func<T, long?> value) => With([column], (row, item) => row.Id(value(item)));

    public Table<T> Ids(string column, Func<T, long[]> value) => With([column], (row, item) => row.Ids(value(item)));

    public Table<T> Uuid(string column, Func<T, Guid?> value) => With([column], (row, item) => row.Uuid(value(item)));

    public Table<T> Uuids(string column, Func<T, Guid[]?> value) => With([column], (row, item) => row.Uuids(value(item)));

    public Table<T> Boolean(string column, Func<T, bool> value) => With([column], (row, item) => row.Boolean(value(item)));

    public Table<T> Integer(string column, Func<T, int?> value) => With([column], (row, item) => row.Integer(value(item)));

    public Table<T> Integers(string column, Func<T, int[]?> value) => With([column], (row, item) => row.Integers(value(item)));

    public Table<T> Measure(string column, Func<T, double?> value) => With([column], (row, item) => row.Measure(value(item)));

    public Table<T> Measures(string column, Func<T, double[]?> value) => With([column], (row, item) => row.Measures(value(item)));

    public Table<T> Numeric(string column, Func<T, decimal?> value) => With([column], (row, item) => row.Numeric(value(item)));

    public Table<T> Date(string column, Func<T, DateOnly?> value) => With([column], (row, item) => row.Date(value(item)));

    public Table<T> Bytes(string column, Func<T, byte[]?> value) => With([column], (row, item) => row.Bytes(value(item)));

    public Table<T> Geometry(string column, Func<T, NtsGeometry> value) => With([column], (row, item) => row.Geometry(value(item)));

    /// <summary>Two columns, such as <c>share_numerator</c> and <c>share_denominator</c>.</summary>
    public Table<T> Share(Func<T, Share?> value, string name = "share") =>
        With([$"{name}_numerator", $"{name}_denominator"], (row, item) => row.Fraction(value(item)));

    public void WriteCells(RowWriter row, T item)
    {
        foreach (var write in writers)
        {
            write(row, item);
        }
    }

    private Table<T> With(string[] names, Action<RowWriter, T> write)
    {
        columns.AddRange(names);
        writers.Add(write);
        return this;
    }
}
