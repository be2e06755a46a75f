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
    // Only the formats that this public list has always had. The program's own list is PlanFormats, in Registry.Dealings.
    public static IReadOnlyList<PlanWriter> All { get; } =
    [
        Over(new LandXmlWriter()),
        Over(new CityJsonWriter()),
        Over(new JsonFgWriter()),
        Over(new GeoJsonWriter()),
        Over(new GltfWriter(isBinary: false)),
        Over(new GltfWriter(isBinary: true)),
    ];

    /// <summary>A writer awaits only its units, so with those in memory its task is complete when it returns.</summary>
    internal static PlanWriter Over(IPlanWriter writer) => new(
        writer.Name,
        writer.Extensions,
        (plan, output) => writer.WriteAsync(plan, new UnitsInMemory(plan.Units), output).GetAwaiter().GetResult());
}
