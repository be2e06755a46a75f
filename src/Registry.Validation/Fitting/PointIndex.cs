using Registry.Geometry;
using Registry.Geometry.Indexes;

namespace Registry.Validation.Fitting;

/// <summary>Points in plan, found by distance.</summary>
internal sealed class PointIndex(IEnumerable<Point3> points)
{
    private readonly BoxTree<Point3> tree = new(points.Distinct(), point => new(point, point));

    public IReadOnlyList<Point3> Points => tree.Items;

    public List<Point3> In(Box box) => tree.Near(box);

    public IEnumerable<Point3> Within(Point3 centre, double reach) =>
        In(new Box(centre, centre).Grown(reach)).Where(point => point.DistanceTo(centre) <= reach);

    public Point3? Nearest(Point3 centre, double reach) =>
        Within(centre, reach).Select(point => (Point3?)point).MinBy(point => (point!.Value.DistanceTo(centre), point.Value));
}
