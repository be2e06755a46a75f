using Registry.Geometry.Indexes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Moves constructed points onto nearby nodes of the operands, so that a result shares faces with its neighbours. Each target node has a
/// reach: the furthest that it draws a point from.
/// </summary>
internal sealed class NodeSnapper(IEnumerable<(Point3 Node, double Reach)> targets)
{
    private readonly BoxTree<(Point3 Node, double Reach)> _index = new(targets, target => Box.Around(target.Node).Grown(target.Reach));

    /// <summary>The nearest target that has the point within its reach, or else the point itself.</summary>
    public Point3 Snap(Point3 point) => _index.Near(new(point, point))
        .Where(target => target.Node.DistanceTo(point) <= target.Reach)
        .Select(target => (Distance: target.Node.DistanceTo(point), target.Node))
        .DefaultIfEmpty((Distance: 0, Node: point)).Min().Node;
}
