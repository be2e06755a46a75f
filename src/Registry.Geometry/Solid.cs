using NetTopologySuite.Geometries;
using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry;

/// <summary>A sound shape: every point is inside it or outside. It may be open above, below or both.</summary>
public abstract class Solid
{
    private protected Solid()
    {
    }

    /// <summary>The shape as cleaned. A prism's outer ring runs anticlockwise and its holes clockwise; faces face outward.</summary>
    public abstract Shape Shape { get; }

    public Box Box { get; private protected init; }

    public bool IsBounded => double.IsFinite(Box.Size.Z);

    /// <summary>Whether it is a 2D shape: the same at every height.</summary>
    public bool IsColumn => Shape is Prism { IsColumn: true };

    /// <summary>The footprint's area, with arcs exact.</summary>
    public abstract double Area { get; }

    /// <summary>Null unless it is bounded.</summary>
    public abstract double? Volume { get; }

    /// <summary>Everything that it covers in plan, with chords for arcs.</summary>
    public abstract MultiPolygon Footprint { get; }

    /// <summary>The boundary. An open face has nodes at infinite heights; no face lies wholly at infinity.</summary>
    public abstract IReadOnlyList<Face> Faces { get; }

    /// <summary>The boundary in convex pieces. Open faces end at the <see cref="LidHeights.Horizon"/>.</summary>
    internal abstract BoxTree<Facet> Facets { get; }

    /// <summary>The nodes, with those at infinity brought in to the horizon.</summary>
    internal abstract Point3[] Nodes { get; }

    /// <summary>The outward normals of the faces. Level ones may be left out, since <see cref="Box"/> gives the same bounds.</summary>
    internal abstract Point3[] Normals { get; }

    /// <summary>Trusts a shape that was checked before, such as one that was stored.</summary>
    public static Solid Of(Shape sound) => sound is Prism prism ? new PrismSolid(prism) : MeshSolid.Of((Polyhedron)sound);

    /// <summary>A point on the boundary may be on either side; see <see cref="Touches"/>.</summary>
    public abstract bool Contains(Point3 point);

    /// <summary>Whether the point is inside, or within a distance of the boundary.</summary>
    public bool Touches(Point3 point, double within) => Contains(point) || IsNearBoundary(LidHeights.Horizons.Closed(point), within);

    /// <summary>The heights between which a vertical line is inside, from the top down.</summary>
    public abstract IReadOnlyList<(double Lower, double Upper)> SpansAt(double x, double y);

    internal bool IsNearBoundary(Point3 point, double within) =>
        Facets.Near(new Box(point, point).Grown(within)).Exists(facet => facet.DistanceTo(point) <= within + facet.Warp);
}
