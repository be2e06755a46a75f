using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Model.Plans;

/// <summary>A wall or a slab of the building that a plan divides. It is kept to be shown, and owns no space.</summary>
/// <param name="GlobalId">Its identity in the file, unique in the plan.</param>
/// <param name="Kind">Such as IfcWall or IfcSlab.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Body">Bounded, unchecked, and without its doors and windows.</param>
public sealed record BuildingElement(string GlobalId, string Kind, string? Name, Polyhedron Body);

/// <summary>Says where a part ends in relation to a building element. One face can run along several elements.</summary>
/// <param name="At">A point on the face, or inside the part for <see cref="BoundaryPosition.Within"/>.</param>
/// <param name="Position">Where in the element the boundary lies.</param>
/// <param name="Element">The element's GlobalId, or null for a virtual boundary.</param>
public sealed record BoundaryMark(Point3 At, BoundaryPosition Position, string? Element)
{
    private const double Nearness = 0.003;

    /// <summary>Whether this mark is about that face of its part.</summary>
    public bool LiesOn(Face face)
    {
        var outer = face.Rings[0];
        var normal = Polygon3.AreaVector(outer);
        if (Position == BoundaryPosition.Within || !(Math.Abs((At - outer[0]).Dot(normal)) < Nearness * normal.Length))
        {
            return false;
        }

        var ray = normal.Cross(Math.Abs(normal.Z) > normal.Length / 2 ? new(1, 0, 0) : Point3.Up);
        var across = normal.Cross(ray);
        var edges = face.Rings.SelectMany(ring => ring.Select((node, i) => (From: node - At, To: ring[(i + 1) % ring.Count] - At)));
        return edges.Count(edge => edge.From.Dot(across) > 0 != edge.To.Dot(across) > 0
            && edge.From.Cross(edge.To).Dot(normal) > 0 == edge.To.Dot(across) > 0) % 2 == 1;
    }
}

public enum BoundaryPosition
{
    /// <summary>No element marks the boundary, as between two car spaces.</summary>
    Virtual,

    /// <summary>The element's near face: none of it belongs to the part.</summary>
    Interior,

    Median,

    /// <summary>The element's far face: all of its thickness belongs to the part.</summary>
    Exterior,

    /// <summary>Not a boundary: the element stands between the part's own rooms.</summary>
    Within,
}
