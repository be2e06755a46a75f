using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>
/// PostGIS's extended well-known binary, little-endian, for the shapes that NetTopologySuite does not model: polyhedral surfaces, arcs,
/// outlines with arcs, and faces in space, whose heights may be infinite. Nothing is rounded. <see cref="Geometries"/> has the rest.
/// </summary>
internal static class Ewkb
{
    private const uint PolygonType = 3, ArcType = 8, SurfaceType = 15;
    private const byte LittleEndian = 1;
    private const uint HasZ = 0x8000_0000, HasM = 0x4000_0000, HasSrid = 0x2000_0000;

    [ThreadStatic]
    private static BinaryWriter? scratch;

    /// <summary>An arc in plan.</summary>
    public static byte[] Arc(Point3 start, Point3 middle, Point3 end, int srid) => Write(ArcType, srid, writer =>
    {
        writer.Write(3);
        writer.Xy(start);
        writer.Xy(middle);
        writer.Xy(end);
    });

    public static byte[] Polygon(Face face, int srid) => Write(PolygonType | HasZ, srid, writer => writer.Rings(face.Rings));

    /// <summary>A prism's rings, with each corner's bulge as its measure.</summary>
    public static byte[] Outline(Prism prism, int srid) => Write(PolygonType | HasM, srid, writer => writer.Rings(
        [.. prism.Rings.Select(ring => ring.Corners.Select(corner => corner.At(corner.Bulge)).ToArray())]));

    public static byte[] Surface(IReadOnlyList<Face> faces, int srid) => Write(SurfaceType | HasZ, srid, writer =>
    {
        writer.Write(faces.Count);
        foreach (var face in faces)
        {
            writer.Write(LittleEndian);
            writer.Write(PolygonType | HasZ);
            writer.Rings(face.Rings);
        }
    });

    /// <summary>Null for a polygon that has no ring, or a ring that does not close.</summary>
    public static Face? ReadFace(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var rings = reader.ClosedRings();
        return rings.Length > 0 && rings.All(ring => ring.Length > 1 && ring[0] == ring[^1])
            ? new(Array.ConvertAll(rings, ring => ring[..^1]))
            : null;
    }

    public static Prism ReadOutline(byte[] bytes, double lower, double upper)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var rings = reader.Polygon().Select(ring => new Ring([.. ring.Select(node => new Corner(node.X, node.Y, node.Z))]));
        return new([.. rings], lower, upper);
    }

    public static Polyhedron ReadSurface(byte[] bytes, int[] shellSizes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        reader.SkipHeader();
        var faces = new Queue<Face>(Repeat(reader.ReadInt32(), () => new Face(reader.Polygon())));
        return new([.. shellSizes.Select(size => Repeat(Math.Clamp(size, 0, faces.Count), faces.Dequeue))]);
    }

    private static byte[] Write(uint type, int srid, Action<BinaryWriter> body)
    {
        var writer = scratch ??= new(new MemoryStream());
        writer.BaseStream.SetLength(0);
        writer.Write(LittleEndian);
        writer.Write(type | HasSrid);
        writer.Write(srid);
        body(writer);
        return ((MemoryStream)writer.BaseStream).ToArray();
    }

    private static void Xy(this BinaryWriter writer, Point3 point)
    {
        writer.Write(point.X);
        writer.Write(point.Y);
    }

    private static void Xyz(this BinaryWriter writer, Point3 point)
    {
        writer.Xy(point);
        writer.Write(point.Z);
    }

    private static void Rings(this BinaryWriter writer, IReadOnlyList<IReadOnlyList<Point3>> rings)
    {
        writer.Write(rings.Count);
        foreach (var ring in rings)
        {
            // PostGIS wants four points in a ring. One of two arcs has only two corners, so its first is repeated once more.
            var count = Math.Max(ring.Count + 1, 4);
            writer.Write(count);
            for (var i = 0; i < count; i++)
            {
                writer.Xyz(ring[i < ring.Count ? i : 0]);
            }
        }
    }

    private static void SkipHeader(this BinaryReader reader)
    {
        reader.ReadByte();
        if ((reader.ReadUInt32() & HasSrid) != 0)
        {
            reader.ReadInt32();
        }
    }

    /// <summary>A polygon's rings, without the repeats of the first node that close them.</summary>
    private static Point3[][] Polygon(this BinaryReader reader) =>
        Array.ConvertAll(reader.ClosedRings(), ring => ring[..(Array.FindLastIndex(ring, node => node != ring[0]) + 1)]);

    private static Point3[][] ClosedRings(this BinaryReader reader)
    {
        reader.SkipHeader();
        return Repeat(reader.ReadInt32(), () => Repeat(reader.ReadInt32(), reader.Xyz));
    }

    private static Point3 Xyz(this BinaryReader reader) => new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());

    private static T[] Repeat<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
