using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;
using MultiPolygon = NetTopologySuite.Geometries.MultiPolygon;

namespace Registry.Geometry;

/// <summary>
/// A sound prism. It answers from its outline and its two heights, and builds faces and facets only when they are asked for.
/// </summary>
internal sealed class PrismSolid : Solid
{
    public PrismSolid(Prism prism)
    {
        var rings = new Ring[prism.Rings.Count];
        var flattened = new Point3[prism.Rings.Count][];
        var isAsGiven = true;
        for (var i = 0; i < rings.Length; i++)
        {
            rings[i] = prism.Rings[i].Wound(anticlockwise: i == 0);
            flattened[i] = rings[i].Flattened();
            isAsGiven &= ReferenceEquals(rings[i], prism.Rings[i]);
        }

        Prism = isAsGiven ? prism : prism with { Rings = rings };
        Outline = new(flattened);
        Box = Box.Around(flattened[0]).WithHeights(prism.Lower, prism.Upper);
    }

    public Prism Prism { get; }

    /// <summary>With chords for arcs.</summary>
    public PrismOutline Outline { get; }

    public override Shape Shape => Prism;

    public override double Area => Prism.Area;

    public override double? Volume => IsBounded ? Area * Box.Size.Z : null;

    public override MultiPolygon Footprint => field ??= Footprints.Together(Pieces().Select(Footprints.InPlan));

    public override IReadOnlyList<Face> Faces => field ??= BuildFaces();

    internal override BoxTree<Facet> Facets => field ??= CanonicalOrder.Facets(Walls().Concat(FloorAndCeiling()));

    internal override Point3[] Nodes => field ??=
        [.. Outline.Rings.SelectMany(ring => ring).SelectMany(node => new[] { node with { Z = Bottom }, node with { Z = Top } })];

    internal override Point3[] Normals => field ??= [.. Segment.Around(Outline.Rings[0]).Select(side => side.Rightward)];

    private double Bottom => Math.Max(Prism.Lower, -LidHeights.Horizon);

    private double Top => Math.Min(Prism.Upper, LidHeights.Horizon);

    /// <summary>The outline as a face, with its touching rings noded as the check left them.</summary>
    private MeshSurface Floor => field ??=
        MeshSurface.Of(Mesh.Of([new Face(Outline.Rings)], Tolerances.Default.Node / 100).Noded(2 * Side.ChordError), Side.ChordError);

    public override bool Contains(Point3 point) => point.Z >= Prism.Lower && point.Z < Prism.Upper && Outline.Covers(point);

    public override IReadOnlyList<(double Lower, double Upper)> SpansAt(double x, double y) =>
        Outline.Covers(new(x, y, 0)) ? [(Prism.Lower, Prism.Upper)] : [];

    /// <summary>A shortcut: after false, a ball may still fit.</summary>
    public bool HoldsBall(double radius) => Box.Size.Z > 2 * radius && Outline.HoldsDisc(radius);

    private static Face Lifted(Face face, double height) => face.Mapped(node => node with { Z = height });

    private static Point3[] Wall(Segment side, double lower, double upper) =>
        [side.Start with { Z = lower }, side.End with { Z = lower }, side.End with { Z = upper }, side.Start with { Z = upper }];

    private List<Face> BuildFaces()
    {
        List<Face> faces = [];
        if (double.IsFinite(Prism.Lower))
        {
            faces.AddRange(Pieces().Select(piece => Lifted(piece, Prism.Lower).Reversed()));
        }

        if (double.IsFinite(Prism.Upper))
        {
            faces.AddRange(Pieces().Select(piece => Lifted(piece, Prism.Upper)));
        }

        var sides = Pieces().SelectMany(piece => piece.Rings).SelectMany(Segment.Around);
        faces.AddRange(sides.Select(side => Face.Of(Wall(side, Prism.Lower, Prism.Upper))));
        return faces;
    }

    private IEnumerable<Face> Pieces() => Outline.IsConvex ? [new Face(Outline.Rings)] : Floor.Faces;

    private IEnumerable<Facet> Walls() =>
        Outline.Sides.Select((side, face) => new Facet(Wall(side, Bottom, Top), new(side.Start, side.Rightward), 0, face));

    private IEnumerable<Facet> FloorAndCeiling() =>
        LevelFacets(Prism.Lower, -Point3.Up, Outline.SideCount).Concat(LevelFacets(Prism.Upper, Point3.Up, Outline.SideCount + 1));

    private IEnumerable<Facet> LevelFacets(double height, Point3 normal, int face)
    {
        if (!double.IsFinite(height))
        {
            return [];
        }

        var plane = new Plane(Box.Min with { Z = height }, normal);
        var pieces = Outline.IsConvex
            ? Polygon3.InSmallPieces(CanonicalOrder.Ring(Outline.Rings[0]))
            : Floor.Facets.Items.Select(facet => facet.Corners);
        return pieces.Select(piece => normal.Z > 0 ? piece : piece.Reverse())
            .Select(piece => new Facet([.. piece.Select(node => node with { Z = height })], plane, 0, face));
    }
}
