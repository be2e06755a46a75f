using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>
/// Reads a site as a 2D parcel, from its footprint or else from the lines between its survey points. Terrain is no boundary.
/// </summary>
internal static class SiteOutline
{
    /// <summary>In metres: lines whose ends are this near are joined.</summary>
    private const double MaxGap = 0.001;

    public static List<Shape> Columns(Entity site, Curves curves, Frame frame)
    {
        var drawing = Bodies.Representations(site).Where(shape => shape[1].Text?.ToUpperInvariant() is "FOOTPRINT" or "SURVEYPOINTS")
            .MinBy(shape => shape[1].Text!.ToUpperInvariant(), StringComparer.Ordinal);
        var lines = (drawing?[3].Entities ?? []).SelectMany(Lines).Select(line => curves.Read(line).Placed(frame, curves.ChordError));
        return [.. RingNesting.Polygons([.. Loops(site, [.. lines])], mayBeHole: _ => true).Select(rings => new Prism(rings))];
    }

    private static IEnumerable<Entity> Lines(Entity item) => item.Type switch
    {
        "IFCGEOMETRICCURVESET" or "IFCGEOMETRICSET" => item[0].Entities.Where(member => member.Type != "IFCCARTESIANPOINT"),
        "IFCANNOTATIONFILLAREA" => [item[0].Entity, .. item[1].Entities],
        "IFCCARTESIANPOINT" => [],
        _ => [item],
    };

    private static IEnumerable<Ring> Loops(Entity site, List<CurvePath> lines)
    {
        site.File.Spend(site, (long)lines.Count * lines.Count);
        while (lines is [var loop, ..])
        {
            lines.RemoveAt(0);
            while (loop.Start.DistanceTo(loop.End) > MaxGap)
            {
                var joining = lines.FindAll(line => Math.Min(line.Start.DistanceTo(loop.End), line.End.DistanceTo(loop.End)) <= MaxGap);
                if (joining is not [var next])
                {
                    throw site.Fault("the lines of its outline stop or branch instead of closing");
                }

                lines.Remove(next);
                loop.Then(next.Start.DistanceTo(loop.End) <= MaxGap ? next : next.Reversed());
            }

            yield return loop.InPlan();
        }
    }
}
