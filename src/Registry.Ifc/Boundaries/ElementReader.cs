using Registry.Geometry.Shapes;
using Registry.Ifc.Law;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>Reads a model's walls, columns, slabs and roofs.</summary>
internal sealed class ElementReader(IfcModel model, Bodies bodies)
{
    private static readonly (string Kind, string[] Types)[] Kinds =
    [
        ("IfcWall", ["IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE"]),
        ("IfcCurtainWall", ["IFCCURTAINWALL"]),
        ("IfcColumn", ["IFCCOLUMN", "IFCCOLUMNSTANDARDCASE"]),
        ("IfcSlab", ["IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"]),
        ("IfcRoof", ["IFCROOF"]),
    ];

    private readonly HashSet<string> ids = [];

    /// <summary>Those whose shapes could not be evaluated, each with the cause.</summary>
    public List<Message> Unread { get; } = [];

    public static int CountIn(IfcModel model) => Kinds.Sum(kind => model.File.All(kind.Types).Count());

    public List<BoundingElement> Read() =>
        [.. Kinds.SelectMany(kind => model.File.All(kind.Types).Select(entity => Read(entity, kind.Kind))).OfType<BoundingElement>()];

    private BoundingElement? Read(Entity entity, string kind)
    {
        List<IReadOnlyList<Face>> pieces;
        try
        {
            pieces = [.. WithBodies(entity).SelectMany(bodies.Of).Select(Meshes.FacesOf).Where(faces => faces.Count > 0)];
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            Unread.Add($"{entity.Title}, because of {fault.Wording}");
            return null;
        }

        // Exporters repeat the GlobalId of an element that was copied.
        var id = ids.Add(entity.GlobalId) ? entity.GlobalId : $"{entity.GlobalId} #{entity.Id}";
        var body = Meshes.Of(pieces.SelectMany(faces => faces));
        return pieces.Count == 0 ? null : new(new(id, kind, entity.Name, body), pieces, PositionOf(entity));
    }

    // An element with no body is made of its layers or panels. A curtain wall's frame is left out, or its face would be ragged.
    private IEnumerable<Entity> WithBodies(Entity element) => Bodies.HasBody(element)
        ? [element]
        : model.Aggregates.From(element).Where(part => part.Type is "IFCBUILDINGELEMENTPART" or "IFCPLATE" or "IFCPLATESTANDARDCASE");

    private BoundaryPosition? PositionOf(Entity element)
    {
        var stated = model.Aggregates.To(element).Prepend(element)
            .Select(one => model.Properties.Text(one, LegalSets.Boundary, "Position"))
            .FirstOrDefault(text => text is not null);
        if (stated is null)
        {
            return null;
        }

        return BoundaryKinds.TryParse(stated)
            ?? throw element.Fault($"{LegalSets.Boundary}.Position of {element.Title} is '{stated}', not interior, median or exterior");
    }
}
