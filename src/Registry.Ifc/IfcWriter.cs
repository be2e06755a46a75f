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
public static class IfcWriter
{
    public static PlanWriter Format { get; } = new("ifc", [".ifc"], (plan, output) => Write(plan, output, DateTime.UtcNow));

    internal static IReadOnlyList<string> Write(Plan plan, Stream output, DateTime made)
    {
        var shapes = plan.Units.SelectMany(unit => unit.Parts).Select(part => part.Shape);
        var (cut, origin) = (CutHeights.Around(shapes), plan.Srid is null ? default : OriginFor(shapes));

        using var text = new StreamWriter(output, Encoding.ASCII, leaveOpen: true);
        var document = new IfcDocument(text, plan.Id, made);
        if (plan.Srid is { } srid)
        {
            document.Locate(srid, origin, degrees: 0);
        }

        var law = new LawWriter(document, plan);
        foreach (var unit in plan.Units.Select(unit => unit.Moved(point => point - origin)))
        {
            law.Unit(unit, [.. unit.Parts.Select((part, index) => Part(document, $"{unit.Name} part {index + 1}", part, cut))]);
        }

        foreach (var element in plan.Elements)
        {
            document.Built(document.Building, element.Kind.ToUpperInvariant(), element.Name, element.Body.Moved(point => point - origin));
        }

        law.End();
        document.End();
        return [.. cut.Notes(shapes)];
    }

    // Viewers work in single precision, so the model's own coordinates stay small.
    private static Point3 OriginFor(IEnumerable<Shape> shapes)
    {
        var box = Box.Around(shapes.SelectMany(shape => shape.Points.Take(1)));
        return box.IsEmpty ? default : new(Math.Round(box.Centre.X), Math.Round(box.Centre.Y), 0);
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
