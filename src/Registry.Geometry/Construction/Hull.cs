using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

public static class Hull
{
    /// <summary>A convex prism that holds, with a margin, whatever a broken shape was meant to. Null if it has no usable extent.</summary>
    public static Solid? Around(Shape shape, double margin)
    {
        var box = shape.Box.Grown(margin);
        if (box.IsEmpty || !(box.Size.X + box.Size.Y < Shape.MaxWidth) || double.IsNaN(box.Size.Z))
        {
            return null;
        }

        var points = shape is Prism prism ? prism.Rings.SelectMany(ring => ring.Flattened()) : shape.Points;
        var hull = new ConvexHull(points.Select(point => new Coordinate(point.X, point.Y)), GeometryFactory.Default).GetConvexHull();
        return hull.Buffer(margin, new BufferParameters(1, EndCapStyle.Square, JoinStyle.Mitre, 2)) is Polygon { IsEmpty: false } grown
            ? Solid.Of(new Prism([new([.. grown.Shell.Coordinates.Select(at => new Corner(at.X, at.Y))])], box.Min.Z, box.Max.Z))
            : null;
    }
}
