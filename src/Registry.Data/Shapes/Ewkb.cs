using Registry.Geometry;
using Registry.Geometry.Shapes;
using MultiPolygon = NetTopologySuite.Geometries.MultiPolygon;

namespace Registry.Data.Shapes;

/// <summary>PostGIS's extended well-known binary, little-endian, which has types that NetTopologySuite lacks. Nothing is rounded.</summary>
internal static class Ewkb
{
    private const uint PointType = 1, LineType = 2, PolygonType = 3, AreasType = 6, ArcType = 8, SurfaceType = 15;
    private const uint HasZ = 0x8000_0000, HasM = 0x4000_0000, HasSrid = 0x2000_0000;

    [ThreadStatic]
    private static BinaryWriter? scratch;

    /// <summary>A point of no finite height is written in two dimensions.</summary>
    public static byte[] Point(Point3 point, int srid) => double.IsFinite(point.Z)
        ? Write(PointType | HasZ, srid, writer => writer.Xyz(point))
        : Write(PointType, srid, writer => writer.Xy(point));

    /// <summary>A line of two points or an arc of three, in plan.</summary>
    public static byte[] Curve(Point3[] points, int srid) =>
        Write(points.Length == 2 ? LineType : ArcType, srid, writer => writer.InPlan(points));

    public static byte[] Line(Point3[] points, int srid) => Write(LineType, srid, writer => writer.InPlan(points));

    public static byte[] Footprint(MultiPolygon areas, int srid) => Write(AreasType, srid, writer =>
    {
        writer.Write(areas.NumGeometries);
        foreach (var area in areas.Geometries.Cast<NetTopologySuite.Geometries.Polygon>())
        {
            writer.Write((byte)1);
            writer.Write(PolygonType);
            writer.Write(1 + area.Holes.Length);
            foreach (var ring in area.Holes.Prepend(area.Shell))
            {
                writer.InPlan(Array.ConvertAll(ring.Coordinates, corner => new Point3(corner.X, corner.Y, 0)));
            }
        }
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
            writer.Write((byte)1);
            writer.Write(PolygonType | HasZ);
            writer.Rings(face.Rings);
        }
    });

    /// <summary>The points are at height zero.</summary>
    public static Point3[] ReadLine(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        reader.SkipHeader();
        return Repeat(reader.ReadInt32(), () => new Point3(reader.ReadDouble(), reader.ReadDouble(), 0));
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
        writer.Write((byte)1);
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

    private static void InPlan(this BinaryWriter writer, Point3[] points)
    {
        writer.Write(points.Length);
        foreach (var point in points)
        {
            writer.Xy(point);
        }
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

    private static Point3[][] Polygon(this BinaryReader reader)
    {
        reader.SkipHeader();
        return Repeat(reader.ReadInt32(), () =>
        {
            var ring = Repeat(reader.ReadInt32(), () => new Point3(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()));
            return ring[..(Array.FindLastIndex(ring, node => node != ring[0]) + 1)];
        });
    }

    private static T[] Repeat<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
