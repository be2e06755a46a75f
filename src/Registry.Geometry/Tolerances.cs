namespace Registry.Geometry;

/// <summary>The three lengths, in metres, that decide what counts as one node, a flat face and a real piece of space.</summary>
/// <param name="Node">Nodes closer than this are one node.</param>
/// <param name="Flatness">The greatest distance of a face's nodes from its least-squares plane.</param>
/// <param name="Thickness">A region counts when a ball wider than this fits inside it.</param>
public sealed record Tolerances(double Node, double Flatness, double Thickness)
{
    public static Tolerances Default { get; } = new(Node: 0.001, Flatness: 0.010, Thickness: 0.010);
}
