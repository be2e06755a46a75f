using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Gltf;

/// <summary>
/// Writes glTF 2.0: a node for each unit, coloured by class, with the unit's properties as its extras. glTF has single-precision
/// numbers and Y up, so each mesh is about its own centre, and the scene is about an origin that its extras give.
/// </summary>
internal sealed class GltfScene
{
    private const int Float = 5126;
    private const int VertexBuffer = 34962;
    private const int BytesInAVertex = 3 * sizeof(float);

    private static readonly Dictionary<UnitClass, double[]> Colours = new()
    {
        [UnitClass.Lot] = [0.85, 0.72, 0.45],
        [UnitClass.CommonProperty] = [0.55, 0.75, 0.55],
        [UnitClass.Road] = [0.55, 0.55, 0.58],
        [UnitClass.Reserve] = [0.30, 0.60, 0.35],
        [UnitClass.Easement] = [0.25, 0.50, 0.90],
        [UnitClass.Restriction] = [0.85, 0.35, 0.30],
        [UnitClass.DepthLimitation] = [0.50, 0.35, 0.25],
        [UnitClass.Lease] = [0.65, 0.40, 0.80],
    };

    private readonly Plan plan;
    private readonly Shape[] specimens;
    private readonly CutHeights cut;
    private readonly Point3 origin;
    private readonly List<Mesh> meshes = [];
    private readonly byte[] positions;

    public GltfScene(Plan plan, Shape[] specimens)
    {
        this.plan = plan;
        this.specimens = specimens;
        cut = CutHeights.Around(specimens);
        using var buffer = new MemoryStream();
        using var floats = new BinaryWriter(buffer);
        foreach (var unit in plan.Units.Where(unit => unit.Parts.Count > 0))
        {
            var faces = unit.Parts.SelectMany(part => CutShape.Shells(part.Shape, cut)).SelectMany(shell => shell);
            Point3[] nodes = [.. faces.SelectMany(Triangles.Of)];
            var centre = Box.Around(nodes).Centre;
            var vertices = Array.ConvertAll(nodes, node => Single(YUp(node - centre)));
            meshes.Add(new(unit, meshes.Count, centre, buffer.Position, vertices.Length, Box.Around(vertices)));
            foreach (var coordinate in vertices.SelectMany(Numbers))
            {
                floats.Write((float)coordinate);
            }
        }

        positions = meshes.Count > 0 ? buffer.ToArray() : throw new InputException("None of these units has a shape for glTF to show.");
        var middle = Box.Around(meshes.Select(mesh => mesh.Centre)).Centre;
        origin = new(Math.Round(middle.X), Math.Round(middle.Y), 0);
    }

    public IReadOnlyList<string> WriteText(Stream output)
    {
        WriteJson(output, $"data:application/octet-stream;base64,{Convert.ToBase64String(positions)}");
        return Notes();
    }

    public IReadOnlyList<string> WriteBinary(Stream output)
    {
        using var json = new MemoryStream();
        WriteJson(json, bufferUri: null);
        json.Write("   "u8[..(int)(-json.Length & 3)]);

        using var glb = new BinaryWriter(output, System.Text.Encoding.UTF8, leaveOpen: true);
        glb.Write("glTF"u8);
        glb.Write(2u);
        glb.Write((uint)(12 + 8 + json.Length + 8 + positions.Length));
        glb.Write((uint)json.Length);
        glb.Write("JSON"u8);
        glb.Write(json.ToArray());
        glb.Write((uint)positions.Length);
        glb.Write("BIN\0"u8);
        glb.Write(positions);
        return Notes();
    }

    private static Point3 YUp(Point3 point) => new(point.X, point.Z, 0 - point.Y);

    private static Point3 Single(Point3 point) => new((float)point.X, (float)point.Y, (float)point.Z);

    private static double[] Numbers(Point3 point) => [point.X, point.Y, point.Z];

    private static void WriteMaterial(Utf8JsonWriter json, UnitClass unitClass)
    {
        json.WriteString("name", unitClass.Code);
        json.WriteString("alphaMode", unitClass.IsPrimary ? "OPAQUE" : "BLEND");
        json.WriteStartObject("pbrMetallicRoughness");
        json.WriteNumbers("baseColorFactor", [.. Colours[unitClass], unitClass.IsPrimary ? 1 : 0.4]);
        json.WriteNumber("metallicFactor", 0);
        json.WriteEndObject();
    }

    private string[] Notes()
    {
        string[] unseen = meshes.Count < plan.Units.Count ? ["Units that are stated only in words are left out."] : [];
        return [.. cut.Notes(specimens), .. CutShape.ArcNotes(specimens), .. unseen];
    }

    private void WriteJson(Stream output, string? bufferUri)
    {
        using var json = PlanJsonWriter.Over(output);
        List<UnitClass> classes = [.. meshes.Select(mesh => mesh.Unit.Class).Distinct()];
        json.WriteStartObject();
        json.WriteStartObject("asset");
        json.WriteString("version", "2.0");
        json.WriteString("generator", "Registry");
        json.WriteEndObject();
        json.WriteNumber("scene", 0);
        json.WriteObjects("scenes", [plan], _ => WriteScene(json));
        json.WriteObjects("nodes", meshes, mesh => WriteNode(json, mesh));
        json.WriteObjects("meshes", meshes, mesh => json.WriteObjects("primitives", [mesh], _ =>
        {
            json.WriteStartObject("attributes");
            json.WriteNumber("POSITION", mesh.Index);
            json.WriteEndObject();
            json.WriteNumber("material", classes.IndexOf(mesh.Unit.Class));
        }));
        json.WriteObjects("materials", classes, unitClass => WriteMaterial(json, unitClass));
        json.WriteObjects("accessors", meshes, mesh =>
        {
            json.WriteNumber("bufferView", 0);
            json.WriteNumber("byteOffset", mesh.Offset);
            json.WriteNumber("componentType", Float);
            json.WriteNumber("count", mesh.Count);
            json.WriteString("type", "VEC3");
            json.WriteNumbers("min", Numbers(mesh.Extent.Min));
            json.WriteNumbers("max", Numbers(mesh.Extent.Max));
        });
        json.WriteObjects("bufferViews", [positions], _ =>
        {
            json.WriteNumber("buffer", 0);
            json.WriteNumber("byteLength", positions.Length);
            json.WriteNumber("byteStride", BytesInAVertex);
            json.WriteNumber("target", VertexBuffer);
        });
        json.WriteObjects("buffers", [positions], _ =>
        {
            json.WriteNumber("byteLength", positions.Length);
            json.WriteText("uri", bufferUri);
        });
        json.WriteEndObject();
    }

    private void WriteScene(Utf8JsonWriter json)
    {
        json.WriteString("name", plan.Id);
        json.WriteNumbers("nodes", [.. meshes.Select(mesh => (double)mesh.Index)]);
        json.WriteStartObject("extras");
        json.WriteText("crs", plan.Srid is { } srid ? $"EPSG:{srid}" : null);
        json.WriteNumbers("origin", Numbers(origin));
        json.WriteEndObject();
    }

    private void WriteNode(Utf8JsonWriter json, Mesh mesh)
    {
        json.WriteString("name", mesh.Unit.Name);
        json.WriteNumber("mesh", mesh.Index);
        json.WriteNumbers("translation", Numbers(YUp(mesh.Centre - origin)));
        json.WriteStartObject("extras");
        json.WriteProperties(mesh.Unit);
        json.WriteEnds([.. mesh.Unit.Parts.Select(part => cut.EndsOf(part.Shape))]);
        json.WriteEndObject();
    }

    private sealed record Mesh(PlanUnit Unit, int Index, Point3 Centre, long Offset, int Count, Box Extent);
}
