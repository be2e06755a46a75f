using System.Xml.Linq;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using static Registry.Formats.LandXml.Writing.Markup;

namespace Registry.Formats.LandXml.Writing;

/// <summary>Draws shapes as CoordGeom or VolumeGeom, on CgPoints that neighbours share.</summary>
internal sealed class GeometryElements(CutHeights cut)
{
    /// <summary>An arc this flat strays less than a hundredth of a millimetre in 200 m, and its centre is too far off to write.</summary>
    private const double MinBulge = 1e-7;

    private readonly OrderedDictionary<(Point3 At, bool HasHeight), int> points = [];
    private int volumes;

    /// <summary>Those that the drawings so far refer to.</summary>
    public IEnumerable<XElement> Points => points.Select(point =>
        Tag("CgPoint", ("name", point.Value)).With(Position(point.Key.At, point.Key.HasHeight)));

    /// <summary>A VolumeGeom has no arcs, so a prism that has some stays an outline, with its heights as properties.</summary>
    public static bool IsOutline(Shape shape) => shape is Prism prism && (prism.IsColumn || CutShape.HasArcs(prism));

    public XElement Of(Shape shape) => IsOutline(shape)
        ? Tag("CoordGeom").With(CutShape.Wound((Prism)shape).SelectMany(ring => ring.Sides).Select(Side))
        : Tag("VolumeGeom", ("name", $"VG-{++volumes}"))
            .With(CutShape.Shells(shape, cut).SelectMany((shell, cavity) => shell.Select(face => Face(face, cavity))));

    public (string, object?)[] HeightsOf(Shape shape) => IsOutline(shape)
        ? [("lower", ((Prism)shape).Lower), ("upper", ((Prism)shape).Upper)]
        : [("openBelow", cut.EndsOf(shape).Below), ("openAbove", cut.EndsOf(shape).Above)];

    private static string Position(Point3 at, bool hasHeight) => $"{Text(at.Y)} {Text(at.X)}{(hasHeight ? $" {Text(at.Z)}" : "")}";

    private XElement Point(string role, Point3 at, bool hasHeight)
    {
        points.TryAdd((at, hasHeight), points.Count + 1);
        return Tag(role, ("pntRef", points[(at, hasHeight)]));
    }

    private XElement Side(Side side)
    {
        var start = Point("Start", side.Start, false);
        var end = Point("End", side.End, false);
        if (Math.Abs(side.Bulge) < MinBulge)
        {
            return Tag("Line").With(start, end);
        }

        var leftward = Point3.Up.Cross(side.End - side.Start);
        var centre = ((side.Start + side.End) / 2) + (leftward * ((1 - (side.Bulge * side.Bulge)) / (4 * side.Bulge)));
        return Tag("Curve", ("rot", side.Bulge > 0 ? "ccw" : "cw"), ("radius", Math.Round(centre.DistanceTo(side.Start), 4)))
            .With(start, Tag("Center").With(Position(centre, hasHeight: false)), end);
    }

    private XElement Face(Face face, int cavity) => Tag("CoordGeom").With(
        face.Rings.SelectMany(ring => ring.Select((node, i) =>
            Tag("Line").With(Point("Start", node, true), Point("End", ring[(i + 1) % ring.Count], true)))),
        Feature(Parcels.Parcel.OwnFeature, ("cavity", cavity > 0 ? cavity : null)));
}
