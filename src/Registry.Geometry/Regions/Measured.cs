using Registry.Geometry.Shapes;

namespace Registry.Geometry.Regions;

/// <summary>A region that counts, located and sized.</summary>
/// <param name="Witness">The centre of a ball inside it.</param>
/// <param name="Depth">That ball's width. No ball a fifth wider fits; in a slab or a strip it is the thickness.</param>
/// <param name="Area">In plan.</param>
/// <param name="Volume">Null if it is open above or below.</param>
/// <param name="Shapes">The region itself, true to the node tolerance or so.</param>
public sealed record Measured(Point3 Witness, double Depth, double Area, double? Volume, IReadOnlyList<Shape> Shapes);
