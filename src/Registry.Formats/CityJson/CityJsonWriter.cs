using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Formats.CityJson;

/// <summary>
/// Writes CityJSON 2.0: a GenericCityObject for each unit, on vertices that neighbours share, to a tenth of a millimetre.
/// Arcs become chords, and a shape without a top or a bottom is cut.
/// </summary>
internal sealed class CityJsonWriter : IPlanWriter
{
    public string Name => "cityjson";

    public IReadOnlyList<string> Extensions => [".city.json", ".cityjson"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var shapes = await RepresentativeShapes.OfAsync(units);
        var cut = CutHeights.Around(shapes);
        var corner = Box.Around(shapes.Select(shape => shape.Box)).Min;
        var origin = shapes.Length == 0 ? default : new Point3(Math.Floor(corner.X), Math.Floor(corner.Y), 0);
        using var json = PlanJsonWriter.Over(output);
        await new CityJsonOutput(json, cut, origin).WriteAsync(header, units);
        return [.. cut.Notes(shapes), .. CutShape.ArcNotes(shapes)];
    }
}
