using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using static Registry.Formats.Gis.ByteCursor;

namespace Registry.Formats.Gis;

/// <summary>Reads ISO well-known binary as it was drawn. NetTopologySuite has no arcs or solids, and alters broken rings.</summary>
internal sealed class WellKnownBinary(ByteCursor bytes)
{
    private const int MinBytesInAnItem = 4;

    private bool hasHeight;
    private bool hasMeasure;

    private enum Kind
    {
        LineString = 2,
        Polygon = 3,
        MultiPolygon = 6,
        GeometryCollection = 7,
        CircularString = 8,
        CompoundCurve = 9,
        CurvePolygon = 10,
        MultiSurface = 12,
        PolyhedralSurface = 15,
    }

    public bool HasStrayHeights { get; private set; }

    public Shape[] Shapes(int depth = 0) => ReadHeader(depth) switch
    {
        Kind.Polygon => Column(List(() => new Ring(List(Corner).Unclosed()))),
        Kind.CurvePolygon => Column(List(() => Curve(new CurvedRing(), depth + 1).ToRing())),
        Kind.MultiPolygon or Kind.MultiSurface or Kind.GeometryCollection => [.. List(() => Shapes(depth + 1)).SelectMany(each => each)],
        Kind.PolyhedralSurface when hasHeight => [new Polyhedron([List(Face)])],
        _ => throw NotAnArea(),
    };

    private static Shape[] Column(Ring[] rings) => rings.Length == 0 ? [] : [new Prism(rings)];

    private static ValueException NotAnArea() => new("its shape is not a polygon, a curve polygon or a polyhedral surface with heights.");

    /// <summary>Reads the byte order and the type that every geometry starts with.</summary>
    private Kind ReadHeader(int depth)
    {
        bytes.IsBigEndian = bytes.Take(1)[0] == 0;
        var (dimensions, kind) = Math.DivRem(bytes.Integer(), 1000);
        hasHeight = dimensions is 1 or 3;
        hasMeasure = dimensions is 2 or 3;
        return depth <= Limits.MaxNesting
            ? (Kind)kind
            : throw new ValueException($"its shape is nested more than {Limits.MaxNesting} deep.");
    }

    private T[] List<T>(Func<T> read) => Several(bytes.Count(MinBytesInAnItem), read);

    private Face Face() =>
        ReadHeader(0) == Kind.Polygon && hasHeight ? new(List(() => List(Node).Unclosed())) : throw NotAnArea();

    /// <summary>An infinite height would be taken for an open end.</summary>
    private Point3 Node() =>
        Position() is var node && double.IsFinite(node.Z) ? node : throw new ValueException("a height is not a number.");

    private CurvedRing Curve(CurvedRing ring, int depth)
    {
        var kind = ReadHeader(depth);
        if (kind == Kind.CompoundCurve)
        {
            List(() => Curve(ring, depth + 1));
            return ring;
        }

        ring.Add(kind is Kind.LineString or Kind.CircularString ? List(Corner) : throw NotAnArea(), areArcs: kind == Kind.CircularString);
        return ring;
    }

    private Corner Corner()
    {
        var position = Position();
        HasStrayHeights |= position.Z != 0;
        return new(position.X, position.Y);
    }

    private Point3 Position()
    {
        var position = new Point3(bytes.Coordinate(), bytes.Coordinate(), hasHeight ? bytes.Number() : 0);
        if (hasMeasure)
        {
            bytes.Take(sizeof(double));
        }

        return position;
    }
}
