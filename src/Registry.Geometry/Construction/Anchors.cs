using Registry.Geometry.Indexes;

namespace Registry.Geometry.Construction;

/// <summary>The operands' own nodes. A constructed shape returns to them, so that it shares faces with its neighbours.</summary>
internal sealed class Anchors(IEnumerable<(Point3 Node, double Reach)> anchors)
{
    private readonly BoxTree<(Point3 Node, double Reach)> _index = new(anchors, anchor => Box.Around(anchor.Node).Grown(anchor.Reach));

    /// <summary>The nearest anchor that reaches the point, or else the point.</summary>
    public Point3 Pull(Point3 point) => _index.Near(new(point, point))
        .Where(anchor => anchor.Node.DistanceTo(point) <= anchor.Reach)
        .Select(anchor => (Distance: anchor.Node.DistanceTo(point), anchor.Node))
        .DefaultIfEmpty((Distance: 0, Node: point)).Min().Node;
}
