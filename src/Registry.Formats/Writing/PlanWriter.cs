using Registry.Formats.CityJson;
using Registry.Formats.Gltf;
using Registry.Formats.JsonFg;
using Registry.Formats.LandXml.Writing;
using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>A format that a plan's units can be written in. Their shapes must be sound, as those in a register are.</summary>
/// <param name="Name">As the command line spells it.</param>
/// <param name="Extensions">The file name endings that mean this format.</param>
/// <param name="Write">Writes the plan, and returns a sentence for each thing that the format could not hold as it is.</param>
public sealed record PlanWriter(string Name, IReadOnlyList<string> Extensions, Func<Plan, Stream, IReadOnlyList<string>> Write)
{
    public static IReadOnlyList<PlanWriter> All { get; } =
    [
        new("landxml", [".xml"], LandXmlWriter.Write),
        new("cityjson", [".city.json", ".cityjson"], CityJsonWriter.Write),
        new("jsonfg", [".json", ".jsonfg"], JsonFgWriter.WriteJsonFg),
        new("geojson", [".geojson"], JsonFgWriter.WriteGeoJson),
        new("gltf", [".gltf"], GltfWriter.WriteText),
        new("glb", [".glb"], GltfWriter.WriteBinary),
    ];
}
