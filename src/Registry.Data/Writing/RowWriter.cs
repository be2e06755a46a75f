using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using Registry.Data.Shapes;
using Registry.Model.Units;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;

namespace Registry.Data.Writing;

/// <summary>
/// Lays out rows for a binary COPY, cell by cell from the left. Npgsql's importer, which looks up a converter for each cell,
/// took a sixth of the program's time for a plan of 100,000 parcels.
/// </summary>
internal sealed class RowWriter
{
    private const int Null = -1;
    private const int BigintOid = 20, IntegerOid = 23, TextOid = 25, DoubleOid = 701, UuidOid = 2950;

    private static readonly int FirstDay = new DateOnly(2000, 1, 1).DayNumber;
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly ArrayBufferWriter<byte> bytes = new(4096);
    private readonly long[] newIds;

    public RowWriter(long[] newIds)
    {
        this.newIds = newIds;

        // The signature, then no flags and no extension.
        bytes.Write<byte>([.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8]);
        Int64(0);
    }

    public int Length => bytes.WrittenCount;

    public RowWriter StartRow(short cells)
    {
        BinaryPrimitives.WriteInt16BigEndian(Next(sizeof(short)), cells);
        return this;
    }

    public void EndRows() => StartRow(Null);

    /// <summary>What was written since the last call. It is valid until the next cell is written.</summary>
    public ReadOnlyMemory<byte> Take()
    {
        var written = bytes.WrittenMemory;
        bytes.ResetWrittenCount();
        return written;
    }

    public RowWriter Text(string? value)
    {
        if (value is null)
        {
            return Int32(Null);
        }

        StrictUtf8.GetBytes(value, Cell(StrictUtf8.GetByteCount(value)));
        return this;
    }

    public RowWriter Texts(IEnumerable<string>? values) =>
        List(values?.ToArray(), TextOid, StrictUtf8.GetByteCount, (row, value) => row.Text(value));

    /// <summary>A real id, or a provisional one from <see cref="ChangeSet.NewId"/>.</summary>
    public RowWriter Id(long? id) => id is { } given ? Int32(sizeof(long)).Int64(RealId(given)) : Int32(Null);

    public RowWriter Ids(long[] ids) => List(ids, BigintOid, _ => sizeof(long), (row, id) => row.Id(id));

    public RowWriter Uuid(Guid? value)
    {
        if (value is not { } id)
        {
            return Int32(Null);
        }

        id.TryWriteBytes(Cell(16), bigEndian: true, out _);
        return this;
    }

    public RowWriter Uuids(Guid[]? values) => List(values, UuidOid, _ => 16, (row, id) => row.Uuid(id));

    public RowWriter Boolean(bool value) => Bytes([value ? (byte)1 : (byte)0]);

    public RowWriter Integer(int? value) => value is { } number ? Int32(sizeof(int)).Int32(number) : Int32(Null);

    public RowWriter Integers(int[]? values) => List(values, IntegerOid, _ => sizeof(int), (row, number) => row.Integer(number));

    /// <summary>Infinity is written as null.</summary>
    public RowWriter Measure(double? value) => value is { } number && double.IsFinite(number) ? Double(number) : Int32(Null);

    /// <summary>Infinity is kept.</summary>
    public RowWriter Measures(double[]? values) => List(values, DoubleOid, _ => sizeof(double), (row, number) => row.Double(number));

    public RowWriter Numeric(decimal? value) => Bytes(value is { } number ? BinaryNumeric.Of(number) : null);

    /// <summary>Two cells.</summary>
    public RowWriter Fraction(Share? share) =>
        share is null ? Int32(Null).Int32(Null) : Bytes(BinaryNumeric.Of(share.Numerator)).Bytes(BinaryNumeric.Of(share.Denominator));

    public RowWriter Date(DateOnly? value) => Integer(value?.DayNumber - FirstDay);

    public RowWriter Geometry(NtsGeometry value) => Bytes(Geometries.ToEwkb(value));

    /// <summary>For <c>bytea</c>, and for EWKB into <c>geometry</c>.</summary>
    public RowWriter Bytes(byte[]? value)
    {
        if (value is null)
        {
            return Int32(Null);
        }

        value.CopyTo(Cell(value.Length));
        return this;
    }

    // The provisional ids -1, -2, ... stand for the real ones in order.
    private long RealId(long id) => id < 0 ? newIds[-id - 1] : id;

    private RowWriter List<T>(T[]? items, int itemOid, Func<T, int> sizeOf, Action<RowWriter, T> write)
    {
        if (items is null)
        {
            return Int32(Null);
        }

        var size = 5 * sizeof(int);
        foreach (var item in items)
        {
            size += sizeof(int) + sizeOf(item);
        }

        // One dimension, no nulls, and counted from 1.
        Int32(size).Int32(1).Int32(0).Int32(itemOid).Int32(items.Length).Int32(1);
        foreach (var item in items)
        {
            write(this, item);
        }

        return this;
    }

    private RowWriter Double(double value) => Int32(sizeof(double)).Int64(BitConverter.DoubleToInt64Bits(value));

    private RowWriter Int32(int value)
    {
        BinaryPrimitives.WriteInt32BigEndian(Next(sizeof(int)), value);
        return this;
    }

    private RowWriter Int64(long value)
    {
        BinaryPrimitives.WriteInt64BigEndian(Next(sizeof(long)), value);
        return this;
    }

    private Span<byte> Cell(int size) => Int32(size).Next(size);

    private Span<byte> Next(int size)
    {
        var next = bytes.GetSpan(size)[..size];
        bytes.Advance(size);
        return next;
    }
}
