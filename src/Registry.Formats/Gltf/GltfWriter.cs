using Registry.Formats.Writing;
using Registry.Model.Plans;

namespace Registry.Formats.Gltf;

/// <summary>Writes glTF 2.0, as text or as binary. The whole scene is built in memory.</summary>
internal sealed class GltfWriter(bool isBinary) : IPlanWriter
{
    public string Name => isBinary ? "glb" : "gltf";

    public IReadOnlyList<string> Extensions => [$".{Name}"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        List<PlanUnit> all = [];
        await units.ForEachAsync(all.Add);
        var scene = new GltfScene(header with { Units = all }, await RepresentativeShapes.OfAsync(new UnitsInMemory(all)));
        return isBinary ? scene.WriteBinary(output) : scene.WriteText(output);
    }
}
