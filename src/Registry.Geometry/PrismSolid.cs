using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;
using MultiPolygon = NetTopologySuite.Geometries.MultiPolygon;

namespace Registry.Geometry;

/// <summary>A sound prism, whose questions come down to an outline and an interval.</summary>
internal sealed class PrismSolid : Solid
{
    public PrismSolid(Prism prism)
        : this(prism, prism.Rings.Select((ring, i) => ring.SignedArea > 0 == (i == 0) ? ring : ring.Reversed()).ToArray())
    {
    }

    private PrismSolid(Prism prism, Ring[] wound)
        : this(prism with { Rings = wound }, Array.ConvertAll(wound, ring => ring.Flattened()))
    {
    }

    private PrismSolid(Prism prism, Point3[][] rings)
        : base(Box.Around(rings[0]).WithHeights(prism.Lower, prism.Upper)) => (Prism, Rings) = (prism, rings);

    public Prism Prism { get; }

    /// <summary>The outline at height zero, with chords for arcs and the inside on the left.</summary>
    public Point3[][] Rings { get; }

    public override Shape Shape => Prism;

    public override double Area => Prism.Area;

    public override double? Volume => IsBounded ? Area * Box.Size.Z : null;

    public override MultiPolygon Footprint => field ??= Outlines.Together(Pieces().Select(Outlines.InPlan));

    public override IReadOnlyList<Face> Faces => field ??=
    [
        .. double.IsFinite(Prism.Lower) ? Pieces().Select(piece => Lifted(piece, Prism.Lower).Reversed()) : [],
        .. double.IsFinite(Prism.Upper) ? Pieces().Select(piece => Lifted(piece, Prism.Upper)) : [],
        .. Pieces().SelectMany(piece => piece.Rings).SelectMany(Sides).Select(side => Face.Of(Wall(side, Prism.Lower, Prism.Upper))),
    ];

    internal override BoxTree<Facet> Facets => field ??= new(Walls().Concat(Caps()), facet => facet.Box);

    internal override Point3[] Nodes => field ??=
        [.. Rings.SelectMany(ring => ring).SelectMany(node => new[] { node with { Z = Bottom }, node with { Z = Top } })];

    internal override Point3[] Normals => field ??= [.. Sides(Rings[0]).Select(Outward)];

    private double Bottom => Math.Max(Prism.Lower, -Heights.Horizon);

    private double Top => Math.Min(Prism.Upper, Heights.Horizon);

    /// <summary>The outline with its touching rings noded, as the check left it.</summary>
    private Surface Outline => field ??=
        Surface.Of(Mesh.Of([new Face(Rings)], Tolerances.Default.Node / 100).Noded(2 * Side.ChordError), Side.ChordError);

    public static IEnumerable<(Point3 Start, Point3 End)> Sides(IReadOnlyList<Point3> ring) =>
        ring.Select((node, i) => (Start: node, End: ring[(i + 1) % ring.Count])).Where(side => side.Start != side.End);

    public override bool Contains(Point3 point) => point.Z >= Prism.Lower && point.Z < Prism.Upper && Covers(point);

    public override IReadOnlyList<(double Lower, double Upper)> SpansAt(double x, double y) =>
        Covers(new(x, y, 0)) ? [(Prism.Lower, Prism.Upper)] : [];

    /// <summary>The quick proof that an ordinary parcel is not thin. False proves nothing.</summary>
    public bool HoldsBallAtCentre(double radius)
    {
        var centre = Polygon.Mean(Rings[0]);
        return Box.Size.Z > 2.1 * radius && Covers(centre)
            && Rings.SelectMany(Sides).All(side => Polygon.NearestOnSegment(side.Start, side.End, centre).DistanceTo(centre) > 1.05 * radius);
    }

    private static Point3 Outward((Point3 Start, Point3 End) side) => (side.End - side.Start).Cross(Point3.Up).Normalized();

    private static Face Lifted(Face face, double height) => face.Mapped(node => node with { Z = height });

    private static Point3[] Wall((Point3 Start, Point3 End) side, double lower, double upper) =>
        [side.Start with { Z = lower }, side.End with { Z = lower }, side.End with { Z = upper }, side.Start with { Z = upper }];

    private bool Covers(Point3 point)
    {
        var winding = 0;
        foreach (var ring in Rings)
        {
            winding += Polygon.WindingInPlan(ring, point);
        }

        return winding > 0;
    }

    private IEnumerable<Face> Pieces() => Rings is [var only] && Polygon.IsConvexInPlan(only) ? [Face.Of(only)] : Outline.Faces;

    private IEnumerable<Facet> Walls() => Rings.SelectMany(Sides)
        .Select((side, face) => new Facet(Wall(side, Bottom, Top), new(side.Start, Outward(side)), 0, face));

    private IEnumerable<Facet> Caps()
    {
        var faces = Rings.Sum(ring => ring.Length);
        foreach (var (height, normal) in new[] { (Prism.Lower, -Point3.Up), (Prism.Upper, Point3.Up) }.Where(cap => double.IsFinite(cap.Item1)))
        {
            var plane = new Plane(Rings[0][0] with { Z = height }, normal);
            foreach (var piece in Rings is [var only] && Polygon.IsConvexInPlan(only) ? Rings : Outline.Facets.Items.Select(facet => facet.Corners))
            {
                yield return new([.. (normal.Z > 0 ? piece : piece.Reverse()).Select(node => node with { Z = height })], plane, 0, faces);
            }

            faces++;
        }
    }
}
