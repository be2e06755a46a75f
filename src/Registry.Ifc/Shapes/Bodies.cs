using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Evaluates the shapes of products, in the model's coordinates and in metres. Whether they are sound is judged later.</summary>
internal sealed class Bodies
{
    private static readonly HashSet<string> SolidKinds = new(StringComparer.OrdinalIgnoreCase)
    {
        "SweptSolid", "AdvancedSweptSolid", "Brep", "AdvancedBrep", "Clipping", "CSG", "SolidModel", "SurfaceModel", "Tessellation",
        "MappedRepresentation",
    };

    private static readonly HashSet<string> NotBodies = new(StringComparer.OrdinalIgnoreCase)
    {
        "Box", "BoundingBox", "FootPrint", "Axis", "Annotation", "Clearance", "Lighting", "Profile", "Plan",
    };

    private readonly RecursionGuard guard = new();
    private readonly Curves curves;
    private readonly Sweeps sweeps;
    private readonly BrepReader breps;
    private readonly Placements placements;
    private readonly BooleanResults booleans;

    public Bodies(IfcModel model, Tolerances tolerances)
    {
        curves = new(model.Units, guard);
        sweeps = new(model.Units, curves, new(curves, guard));
        breps = new(curves, Sweeps.SurfaceError / model.Units.Length);
        placements = new(model, curves, guard);
        booleans = new(Item, curves, sweeps, tolerances);
    }

    public static bool HasBody(Entity product) => BodyOf(product) is not null;

    public static IEnumerable<Entity> Representations(Entity product) =>
        product[6].OptionalEntity?[2].Entities.Where(shape => shape[3].Items.Length > 0) ?? [];

    /// <summary>One shape for each piece of the body, and none if it has no body. A site gives the column of its outline.</summary>
    public List<Shape> Of(Entity product)
    {
        List<Shape> shapes = [];
        if (product.Type == "IFCSITE")
        {
            shapes = SiteOutline.Columns(product, curves, placements.Of(product));
        }
        else if (BodyOf(product) is { } body)
        {
            shapes = Items(body, placements.Of(product));
        }

        return shapes.TrueForAll(IfcLimits.IsWithinReach)
            ? shapes
            : throw product.Fault($"its shape reaches more than {IfcLimits.MaxCoordinate / 1000:N0} km from the origin");
    }

    // Some exporters leave the identifier out, so the kind of representation decides too. A bounding box never stands in for a body.
    private static Entity? BodyOf(Entity product) => Representations(product)
        .Select(shape => (Shape: shape, Name: shape[1].Text ?? "", Kind: shape[2].Text ?? ""))
        .Select(found => (found.Shape, found.Name, found.Kind, IsBody: found.Name.Equals("Body", StringComparison.OrdinalIgnoreCase)))
        .Where(found => (found.IsBody || SolidKinds.Contains(found.Kind))
            && !NotBodies.Contains(found.Name) && !NotBodies.Contains(found.Kind))
        .OrderByDescending(found => (SolidKinds.Contains(found.Kind), found.IsBody))
        .Select(found => found.Shape).FirstOrDefault();

    private List<Shape> Items(Entity representation, Frame frame)
    {
        var shapes = new List<Shape>();
        var nodes = 0;
        foreach (var shape in representation[3].Entities.SelectMany(item => Item(item, frame)))
        {
            var count = shape.Points.Count();
            representation.File.Spend(representation, count);
            nodes += count;
            if (nodes > IfcLimits.MaxNodesInBody)
            {
                throw representation.FatalFault($"its shape has more than {IfcLimits.MaxNodesInBody:N0} nodes");
            }

            shapes.Add(shape);
        }

        // An exporter may split one closed surface into several items, such as one for each colour.
        var open = shapes.Count > 1 ? shapes.OfType<Polyhedron>().Where(Meshes.IsOpen).ToArray() : [];
        return open.Length > 1 ? [.. shapes.Except(open), Meshes.Of(open.SelectMany(sheet => sheet.Shells[0]))] : shapes;
    }

    private List<Shape> Item(Entity item, Frame frame) => guard.Enter<List<Shape>>(item, () => item.Type switch
    {
        "IFCEXTRUDEDAREASOLID" => [.. sweeps.Extrusion(item, frame)],
        "IFCEXTRUDEDAREASOLIDTAPERED" => [.. sweeps.Tapered(item, frame)],
        "IFCREVOLVEDAREASOLID" => [.. sweeps.Revolution(item, frame)],
        "IFCSWEPTDISKSOLID" => [sweeps.Tube(item, frame)],
        "IFCBLOCK" => [sweeps.Block(item, frame)],
        "IFCRIGHTCIRCULARCYLINDER" => [sweeps.Cylinder(item, frame)],
        "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" =>
            [Meshes.Placed(breps.Brep(item), frame)],
        "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL" =>
            [.. item[0].Entities.Select(shell => Meshes.Placed([breps.Faces(shell)], frame))],
        "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" => [Meshes.Placed([BrepReader.Tessellation(item)], frame)],
        "IFCMAPPEDITEM" when item[0].Entity is var map =>
            Items(map[1].Entity, frame * Axes.Operator(item[1].Entity) * Axes.Placement(map[0])),
        "IFCCSGSOLID" => Item(item[0].Entity, frame),
        "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => booleans.Evaluate(item, frame),
        _ => throw item.Fault("this kind of shape cannot be evaluated"),
    });
}
