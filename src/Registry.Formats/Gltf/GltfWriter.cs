using System.Text.Json.Nodes;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Model;
using Registry.Model.Plans;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;

namespace Registry.Formats.Gltf;

/// <summary>
/// Writes glTF 2.0 as one file, of text or binary. Arcs become chords, and a shape without a top or a bottom is cut.
/// The whole scene is held in memory.
/// </summary>
internal sealed class GltfWriter(bool isBinary) : IPlanWriter
{
    public string Name => isBinary ? "glb" : "gltf";

    public IReadOnlyList<string> Extensions => [$".{Name}"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var shapes = await RepresentativeShapes.OfAsync(units);
        var cut = CutHeights.Around(shapes);
        var scene = new GltfScene(cut);
        var hasUndrawnUnits = false;
        await units.ForEachAsync(unit =>
        {
            if (unit.Parts.Count > 0)
            {
                scene.Add(unit);
            }
            else
            {
                hasUndrawnUnits = true;
            }
        });
        if (scene.IsEmpty)
        {
            throw new InputException("None of these units has a shape for glTF to show.");
        }

        Save(scene.ToModel(header), output);
        List<string> notes = [.. cut.Notes(shapes), .. CutShape.ArcNotes(shapes)];
        if (hasUndrawnUnits)
        {
            notes.Add("Units that are stated only in words are left out.");
        }

        return notes;
    }

    private void Save(ModelRoot model, Stream output)
    {
        var settings = new WriteSettings { MergeBuffers = false, Validation = ValidationMode.Skip };
        if (isBinary)
        {
            model.WriteGLB(output, settings);
            return;
        }

        // The library writes text glTF as two files. The buffer goes into the JSON instead, so that there is one.
        var files = new Dictionary<string, ArraySegment<byte>>();
        WriteContext.CreateFromDictionary(files).WithSettingsFrom(settings).WriteTextSchema2("scene", model);
        var document = JsonNode.Parse(files["scene.gltf"])!;
        document["buffers"]![0]!["uri"] = $"data:application/octet-stream;base64,{Convert.ToBase64String(files["scene.bin"])}";
        using var json = PlanJsonWriter.Over(output);
        document.WriteTo(json);
    }
}
