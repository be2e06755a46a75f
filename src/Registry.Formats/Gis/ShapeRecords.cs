using System.Buffers.Binary;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using static Registry.Formats.Gis.ByteCursor;

namespace Registry.Formats.Gis;

/// <summary>
/// The polygons of a .shp file, as they were drawn, so that validation can locate a broken ring. NetTopologySuite's Shapefile reader
/// cannot serve: it ignores the .shx file, and it refuses, blanks or drops a broken ring.
/// </summary>
internal sealed class ShapeRecords
{
    private const int HeaderBytes = 100;
    private const int RecordHeaderBytes = 8;
    private const int Null = 0;
    private const int Polygon = 5;
    private const int PolygonZ = 15;
    private const int PolygonM = 25;

    private readonly byte[] shapes;
    private readonly List<long> starts = [];

    /// <param name="shapes">The .shp file.</param>
    /// <param name="index">The .shx file. It is followed if there is one, since editors leave old records behind in the .shp.</param>
    public ShapeRecords(byte[] shapes, byte[]? index)
    {
        this.shapes = shapes;
        if (index is not null)
        {
            for (var entry = HeaderBytes; entry + RecordHeaderBytes <= index.Length; entry += RecordHeaderBytes)
            {
                starts.Add(Words(index, entry));
            }

            return;
        }

        for (long start = HeaderBytes; start + RecordHeaderBytes <= shapes.Length; start += RecordHeaderBytes + Words(shapes, start + 4))
        {
            starts.Add(start);
        }
    }

    public int Count => starts.Count;

    public static bool Recognises(ReadOnlySpan<byte> content) => content is [0, 0, 0x27, 0x0A, ..] && content.Length >= HeaderBytes;

    /// <summary>Whether all records are in the file and none overlap, which would let a small file make huge shapes.</summary>
    public bool IsSound()
    {
        long[] ordered = [.. starts.Order()];
        bool EndsBy(long start, long next) => start + RecordHeaderBytes <= shapes.Length && End(start) <= Math.Min(next, shapes.Length);
        return Recognises(shapes) && ordered.Zip(ordered.Skip(1).Append(shapes.Length), EndsBy).All(fits => fits);
    }

    public (Shape[] Shapes, bool HasStrayHeights) Read(int record)
    {
        var bytes = new ByteCursor(shapes.AsMemory((int)(starts[record] + RecordHeaderBytes)..(int)End(starts[record])));
        var type = bytes.Integer();
        if (type is not (Polygon or PolygonZ or PolygonM))
        {
            return type == Null ? ([], false) : throw new ValueException("its shape is not a polygon.");
        }

        bytes.Take(4 * sizeof(double));
        var ringCount = bytes.Count(sizeof(int));
        var cornerCount = bytes.Count(2 * sizeof(double));
        var firsts = Several(ringCount, bytes.Integer);
        var corners = Several(cornerCount, () => new Corner(bytes.Coordinate(), bytes.Coordinate()));
        Ring[] rings = [.. firsts.Zip(firsts.Skip(1).Append(cornerCount), (first, end) => first >= 0 && first <= end && end <= cornerCount
            ? new Ring(corners[first..end].Unclosed())
            : throw new ValueException("its shape is damaged: its rings are out of order."))];

        // Holes run anticlockwise, but so do the outer rings that careless programs write.
        var polygons = RingNesting.Polygons(rings, mayBeHole: ring => ring.SignedArea > 0);
        var heightRange = type == PolygonZ ? Several(2, bytes.Number) : [];
        return ([.. polygons.Select(polygon => new Prism(polygon))], heightRange.Any(height => height != 0));
    }

    /// <summary>Offsets and lengths are counted in 16-bit words.</summary>
    private static long Words(byte[] file, long at) => 2L * BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)at));

    private long End(long start) => start + RecordHeaderBytes + Words(shapes, start + 4);
}
