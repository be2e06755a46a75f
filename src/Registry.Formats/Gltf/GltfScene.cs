using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Units;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;

namespace Registry.Formats.Gltf;

/// <summary>
/// Builds a glTF model: a node for each unit, coloured by class, with the unit's properties as its extras. glTF has Y up and
/// single-precision numbers, which cannot hold map coordinates. So the scene is about an origin that its extras give, and each mesh is
/// about a point a whole number of metres from there: single precision holds such a number exactly, up to 16,000 km.
/// </summary>
internal sealed class GltfScene(CutHeights cut)
{
    private const int BytesInAVertex = 3 * sizeof(float);
    private const float SecondaryOpacity = 0.4f;

    private static readonly Dictionary<UnitClass, Vector3> Colours = new()
    {
        [UnitClass.Lot] = new(0.85f, 0.72f, 0.45f),
        [UnitClass.CommonProperty] = new(0.55f, 0.75f, 0.55f),
        [UnitClass.Road] = new(0.55f, 0.55f, 0.58f),
        [UnitClass.Reserve] = new(0.30f, 0.60f, 0.35f),
        [UnitClass.Easement] = new(0.25f, 0.50f, 0.90f),
        [UnitClass.Restriction] = new(0.85f, 0.35f, 0.30f),
        [UnitClass.DepthLimitation] = new(0.50f, 0.35f, 0.25f),
        [UnitClass.Lease] = new(0.65f, 0.40f, 0.80f),
    };

    private readonly List<UnitMesh> meshes = [];

    /// <summary>The corners of every triangle, one mesh after another.</summary>
    private readonly List<Vector3> vertices = [];

    public bool IsEmpty => meshes.Count == 0;

    /// <summary>Adds a unit, which must have a shape.</summary>
    public void Add(PlanUnit unit)
    {
        var faces = unit.Parts.SelectMany(part => CutShape.Shells(part.Shape, cut)).SelectMany(shell => shell);
        Point3[] corners = [.. faces.SelectMany(Triangles.Of)];
        var centre = Box.Around(corners).Centre;
        var mesh = new UnitMesh(unit, centre, vertices.Count, corners.Length);
        meshes.Add(mesh);
        vertices.AddRange(corners.Select(corner => YUp(corner - mesh.Anchor)));
    }

    public ModelRoot ToModel(Plan header)
    {
        var origin = Rounded(Box.Around(meshes.Select(mesh => mesh.Centre)).Centre) with { Z = 0 };
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "Registry";
        model.Asset.Copyright = null;
        var scene = model.UseScene(header.Id);
        scene.Extras = SceneExtras(header.Srid, origin);
        model.DefaultScene = scene;

        var bytes = MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(vertices)).ToArray();
        var view = model.UseBufferView(bytes, byteStride: BytesInAVertex, target: BufferMode.ARRAY_BUFFER);
        var materials = meshes.Select(mesh => mesh.Unit.Class).Distinct().ToDictionary(each => each, each => AddMaterial(model, each));
        foreach (var mesh in meshes)
        {
            var positions = model.CreateAccessor();
            positions.SetVertexData(view, mesh.FirstVertex * BytesInAVertex, mesh.VertexCount, AttributeFormat.Float3);

            var node = scene.CreateNode(mesh.Unit.Name);
            node.LocalTransform = new AffineTransform(scale: null, rotation: null, YUp(mesh.Anchor - origin));
            node.Extras = NodeExtras(mesh.Unit);
            node.Mesh = model.CreateMesh();

            var primitive = node.Mesh.CreatePrimitive();
            primitive.SetVertexAccessor("POSITION", positions);
            primitive.Material = materials[mesh.Unit.Class];
        }

        return model;
    }

    private static Point3 Rounded(Point3 point) => new(Math.Round(point.X), Math.Round(point.Y), Math.Round(point.Z));

    /// <summary>Subtracting from zero never gives a negative zero, as negating would.</summary>
    private static Vector3 YUp(Point3 point) => new((float)point.X, (float)point.Z, (float)(0 - point.Y));

    private static Material AddMaterial(ModelRoot model, UnitClass unitClass)
    {
        var material = model.CreateMaterial(unitClass.Code);
        material.Alpha = unitClass.IsPrimary ? AlphaMode.OPAQUE : AlphaMode.BLEND;
        material.InitializePBRMetallicRoughness();
        var baseColour = material.FindChannel("BaseColor")!.Value;
        baseColour.Color = new(Colours[unitClass], unitClass.IsPrimary ? 1 : SecondaryOpacity);
        material.FindChannel("MetallicRoughness")!.Value.SetFactor("MetallicFactor", 0);
        return material;
    }

    private static JsonObject SceneExtras(int? srid, Point3 origin)
    {
        var extras = new JsonObject();
        if (srid is not null)
        {
            extras["crs"] = $"EPSG:{srid}";
        }

        extras["origin"] = new JsonArray(origin.X, origin.Y, origin.Z);
        return extras;
    }

    private JsonNode? NodeExtras(PlanUnit unit)
    {
        using var text = new MemoryStream();
        using (var json = PlanJsonWriter.Over(text))
        {
            json.WriteStartObject();
            json.WriteProperties(unit);
            json.WriteEnds([.. unit.Parts.Select(part => cut.EndsOf(part.Shape))]);
            json.WriteEndObject();
        }

        return JsonNode.Parse(text.ToArray());
    }

    private sealed record UnitMesh(PlanUnit Unit, Point3 Centre, int FirstVertex, int VertexCount)
    {
        /// <summary>The point on the map that its vertices are measured from.</summary>
        public Point3 Anchor => Rounded(Centre);
    }
}
