using System.Text;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Law;
using Registry.Ifc.Step;
using Registry.Ifc.Writing;
using Registry.Model.Plans;

namespace Registry.Ifc;

/// <summary>Writes a plan as IFC4: a space for each part, a zone for each unit and interest, and an actor for each party.</summary>
internal sealed class IfcPlanWriter : IPlanWriter
{
    public string Name => "ifc";

    public IReadOnlyList<string> Extensions => [".ifc"];

    public bool WantsElements => true;

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var (shapes, extent) = await SummariseAsync(units);
        var cut = CutHeights.Around(shapes);

        // Viewers work in single precision, so the model's own coordinates stay small.
        var origin = header.Srid is null || extent.IsEmpty
            ? default
            : new Point3(Math.Round(extent.Centre.X), Math.Round(extent.Centre.Y), 0);

        using var text = new StreamWriter(output, Encoding.ASCII, leaveOpen: true);
        var document = new IfcDocument(text, header.Id, DateTime.UtcNow);
        if (header.Srid is { } srid)
        {
            document.Locate(srid, origin, degrees: 0);
        }

        var law = new LawWriter(document, header);
        await units.ForEachAsync(onMap =>
        {
            var unit = onMap.Moved(point => point - origin);
            law.Unit(unit, [.. unit.Parts.Select((part, index) => Part(document, $"{unit.Name} part {index + 1}", part, cut))]);
        });
        foreach (var element in header.Elements)
        {
            document.Built(document.Building, element.Kind.ToUpperInvariant(), element.Name, element.Body.Moved(point => point - origin));
        }

        law.End();
        document.End();
        return [.. cut.Notes(shapes)];
    }

    /// <summary>The representative shapes, and the box around the first point of every shape.</summary>
    private static async Task<(Shape[] Shapes, Box Extent)> SummariseAsync(IUnitSource units)
    {
        var shapes = new RepresentativeShapes();
        var extent = Box.Empty;
        await units.ForEachAsync(unit =>
        {
            shapes.Add(unit);
            extent = extent.Union(Box.Around(unit.Parts.SelectMany(part => part.Shape.Points.Take(1))));
        });
        return (shapes.ToArray(), extent);
    }

    private static Ref Part(IfcDocument document, string name, PlanPart part, CutHeights cut)
    {
        var ends = cut.EndsOf(part.Shape);
        Shape closed = part.Shape is Prism prism
            ? prism with { Lower = cut.Clamp(prism.Lower), Upper = cut.Clamp(prism.Upper) }
            : new Polyhedron(CutShape.Shells(part.Shape, cut));
        var space = document.Space(document.Building, name, part.Label, closed);
        document.Describe(
            space,
            LegalSets.SpatialUnit,
            ("suID", new Typed("IFCIDENTIFIER", name)),
            ("lable", part.Label is null ? null : new StepLiteral(part.Label)),
            ("Dimension", new StepLiteral(part.Shape is Prism { IsColumn: true } ? "2D" : "3D")));
        document.Describe(
            space, LegalSets.Part, ("Kind", $"{part.Kind}"), ("OpenBelow", Length(ends.Below)), ("OpenAbove", Length(ends.Above)));
        return space;
    }

    private static Typed? Length(double? metres) => metres is null ? null : new("IFCLENGTHMEASURE", metres);
}
