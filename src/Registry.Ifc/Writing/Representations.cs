using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Step;
using static Registry.Ifc.Writing.IfcDocument;

namespace Registry.Ifc.Writing;

/// <summary>Writes bounded shapes: a prism as an extrusion with its arcs, and a polyhedron as a face set or, if hollow, a B-rep.</summary>
internal sealed class Representations(StepWriter step, Ref context, Ref origin)
{
    private readonly Ref up = step.Add("IFCDIRECTION", (0.0, 0.0, 1.0));
    private readonly Ref body = Subcontext(step, context, "Body");
    private readonly Ref footprint = Subcontext(step, context, "FootPrint");

    public Ref Placement() => step.Add("IFCLOCALPLACEMENT", null, origin);

    public Ref Footprint(Prism outline) =>
        Product(footprint, "FootPrint", "GeometricCurveSet", step.Add("IFCGEOMETRICCURVESET", outline.Rings.Select(Curve).ToList()));

    public Ref Body(Shape shape) => shape switch
    {
        Prism prism => Product(body, "Body", "SweptSolid", Extrusion(prism)),
        Polyhedron { Shells: [var faces] } => Product(body, "Body", "Tessellation", FaceSet(faces)),
        _ => Product(body, "Body", "Brep", HollowBrep((Polyhedron)shape)),
    };

    private static Ref Subcontext(StepWriter step, Ref context, string name)
    {
        var derived = new StepLiteral("*");
        return step.Add(
            "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
            name, "Model", derived, derived, derived, derived, context, null, new StepLiteral(".MODEL_VIEW."), null);
    }

    private Ref Product(Ref subcontext, string name, string kind, Ref item) =>
        step.Add("IFCPRODUCTDEFINITIONSHAPE", null, null, List(step.Add("IFCSHAPEREPRESENTATION", subcontext, name, kind, List(item))));

    private Ref Extrusion(Prism prism)
    {
        var (curves, area) = (prism.Rings.Select(Curve).ToArray(), new StepLiteral(".AREA."));
        var profile = curves.Length == 1
            ? step.Add("IFCARBITRARYCLOSEDPROFILEDEF", area, null, curves[0])
            : step.Add("IFCARBITRARYPROFILEDEFWITHVOIDS", area, null, curves[0], curves[1..]);
        var floor = step.Add("IFCAXIS2PLACEMENT3D", step.Add("IFCCARTESIANPOINT", (0.0, 0.0, prism.Lower)), null, null);
        return step.Add("IFCEXTRUDEDAREASOLID", profile, floor, up, prism.Upper - prism.Lower);
    }

    private Ref Curve(Ring ring)
    {
        var (points, segments) = (new List<Point3>(), new List<(string Kind, int[] Indexes)>());
        foreach (var side in ring.Sides)
        {
            var first = points.Count + 1;
            points.AddRange(side.Bulge == 0 ? [side.Start] : [side.Start, side.Middle]);
            segments.Add(side.Bulge == 0 ? ("IFCLINEINDEX", [first, first + 1]) : ("IFCARCINDEX", [first, first + 1, first + 2]));
        }

        segments[^1].Indexes[^1] = 1;
        var list = step.Add("IFCCARTESIANPOINTLIST2D", points.Select(point => (point.X, point.Y)));
        return step.Add("IFCINDEXEDPOLYCURVE", list, segments.Select(segment => new Typed(segment.Kind, segment.Indexes)), false);
    }

    private Ref FaceSet(IReadOnlyList<Face> faces)
    {
        var nodes = Nodes(faces).ToArray();
        var numbers = nodes.Index().ToDictionary(node => node.Item, node => node.Index + 1);
        var written = faces.Select(face => face.Rings.Select(ring => ring.Select(node => numbers[node])).ToArray())
            .Select(rings => rings.Length == 1
                ? step.Add("IFCINDEXEDPOLYGONALFACE", rings[0])
                : step.Add("IFCINDEXEDPOLYGONALFACEWITHVOIDS", rings[0], rings[1..])).ToArray();
        var list = step.Add("IFCCARTESIANPOINTLIST3D", nodes.Select(node => (node.X, node.Y, node.Z)));
        return step.Add("IFCPOLYGONALFACESET", list, true, written, null);
    }

    private Ref HollowBrep(Polyhedron solid)
    {
        var points = Nodes(solid.Shells.SelectMany(shell => shell))
            .ToDictionary(node => node, node => step.Add("IFCCARTESIANPOINT", (node.X, node.Y, node.Z)));

        Ref Bound(IReadOnlyList<Point3> ring, int index) =>
            step.Add(index == 0 ? "IFCFACEOUTERBOUND" : "IFCFACEBOUND", step.Add("IFCPOLYLOOP", ring.Select(node => points[node])), true);
        Ref Face(Face face) => step.Add("IFCFACE", face.Rings.Select(Bound).ToList());

        var shells = solid.Shells.Select(shell => step.Add("IFCCLOSEDSHELL", shell.Select(Face).ToList())).ToArray();
        return step.Add("IFCFACETEDBREPWITHVOIDS", shells[0], shells[1..]);
    }

    private static IEnumerable<Point3> Nodes(IEnumerable<Face> faces) =>
        faces.SelectMany(face => face.Rings).SelectMany(ring => ring).Distinct();
}
