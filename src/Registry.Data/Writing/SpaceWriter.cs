using NetTopologySuite.Geometries;
using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

/// <summary>Writes each part in two forms: whole on its own row, and as the boundaries that it shares with its neighbours.</summary>
internal sealed class SpaceWriter(OpenDealing dealing, int srid)
{
    private const int UnitsInBatch = 2500;

    private static readonly Table<ElementOnFace> BoundaryElements = new Table<ElementOnFace>("boundary_element")
        .Id("spatial_unit_id", row => row.Part)
        .Uuid("face_id", row => row.Face)
        .Text("global_id", row => row.Element)
        .Text("position", row => row.Position.Code());

    private readonly Table<PreparedPart> spatialUnits = new Table<PreparedPart>("la_spatial_unit")
        .Id("end_dealing", row => row.Unit.IsAdopted ? dealing.Id : null)
        .Id("id", row => row.Part.Id)
        .Unit("unit_id", row => row.Unit.Id)
        .Integer("part", row => row.Number)
        .Text("label", row => row.Part.Stated.Label)
        .Text("type", row => row.Part.Stated.Kind.Code())
        .Text("level", row => row.Unit.Stated.Level.Code())
        .Text("dimension", row => row.Solid.IsColumn ? "2D" : "3D")
        .Text("connectivity", row => row.Part.Connectivity)
        .Measure("area", row => row.Solid.Area)
        .Measure("volume", row => row.Solid.Volume)
        .Measure("lower", row => row.Solid.Box.Min.Z)
        .Measure("upper", row => row.Solid.Box.Max.Z)
        .Geometry("footprint", row => row.Footprint)
        .Bytes("solid", row => row.Solid.IsBounded ? row.Surface : null)
        .Bytes("outline", row => row.Outline)
        .Bytes("open_solid", row => row.Solid.IsBounded ? null : row.Surface)
        .Integers("shell_sizes", row => (row.Solid.Shape as Polyhedron)?.Shells.Select(shell => shell.Count).ToArray())
        .Uuids("plus_face_strings", row => row.BoundaryIds(isFaceString: true, isPlus: true))
        .Uuids("minus_face_strings", row => row.BoundaryIds(isFaceString: true, isPlus: false))
        .Uuids("plus_faces", row => row.BoundaryIds(isFaceString: false, isPlus: true))
        .Uuids("minus_faces", row => row.BoundaryIds(isFaceString: false, isPlus: false));

    public async Task WriteAsync(ChangeSet changes, Plan plan)
    {
        await WritePartsAsync(changes.Units);
        var elements = new Table<BuildingElement>("building_element")
            .Text("plan_id", _ => plan.Id)
            .Text("global_id", element => element.GlobalId)
            .Text("kind", element => element.Kind)
            .Text("name", element => element.Name)
            .Bytes("body", element => Ewkb.Surface([.. element.Body.Shells.SelectMany(shell => shell)], srid));
        await dealing.CopyAsync(elements, plan.Elements);
    }

    /// <summary>Pairs each wall or slab that bounds a part with the faces that lie in it, or with no face if none does.</summary>
    private static IEnumerable<ElementOnFace> ElementsOnFaces(PreparedPart row)
    {
        if (row.Part.Stated.Marks.Count == 0)
        {
            return [];
        }

        var faces = Boundary.FacesOf(row.Solid).Zip(row.Boundaries, (face, boundary) => (Face: face, Boundary: boundary))
            .Where(pair => !pair.Boundary.IsFaceString).ToList();
        return row.Part.Stated.Marks
            .SelectMany(
                mark => faces.Where(pair => mark.LiesOn(pair.Face)).Select(pair => (Guid?)pair.Boundary.Id).DefaultIfEmpty(),
                (mark, face) => new ElementOnFace(row.Part.Id, face, mark.Element, mark.Position))
            .Distinct();
    }

    private async Task WritePartsAsync(List<NewUnit> units)
    {
        var ground = Box.Around(units.SelectMany(unit => unit.Parts).Select(part => part.Solid.Box));
        var boundaries = new BoundaryWriter(dealing, srid, mayBeStored: !ground.IsEmpty && await WasEverTakenAsync(ground.Grown(1)));
        PartBatch PrepareBatch(NewUnit[] batch)
        {
            PreparedPart[] parts = [.. batch.SelectMany(unit => unit.Parts.Select((part, index) => Prepare(unit, index + 1, part)))];
            return new(parts, boundaries.Unseen(parts.SelectMany(part => part.Boundaries)));
        }

        await WritePipeline.RunAsync(units.Chunk(UnitsInBatch), PrepareBatch, async batch =>
        {
            await dealing.CopyAsync(spatialUnits, batch.Parts);
            await boundaries.WriteAsync(batch.Boundaries);
            await dealing.CopyAsync(BoundaryElements, batch.Parts.SelectMany(ElementsOnFaces));
        });
    }

    private Task<bool> WasEverTakenAsync(Box box) => dealing.Session.SingleAsync<bool>(
        "select exists (select from ladm.la_spatial_unit where (end_dealing is null or end_dealing is not null) and footprint && @area)",
        new { area = Geometries.Rectangle(box) });

    private PreparedPart Prepare(NewUnit unit, int number, NewPart part)
    {
        var solid = part.Solid;
        var prism = solid.Shape as Prism;

        // A solid keeps its footprint once asked for it, which for a million parcels would be half a gigabyte. So a copy is asked.
        var areas = (prism is null ? solid : Solid.Of(prism)).Footprint;
        var footprint = new MultiPolygon([.. areas.Geometries.Cast<Polygon>()]) { SRID = srid };
        var surface = solid.IsBounded || prism is null ? Ewkb.Surface(Boundary.FacesOf(solid), srid) : null;
        var outline = prism is null ? null : Ewkb.Outline(prism, srid);
        return new(unit, number, part, [.. Boundary.Around(solid, srid)], footprint, surface, outline);
    }

    /// <summary>Unless the part is a whole column, its boundaries are in the order of <see cref="Boundary.FacesOf"/>.</summary>
    private sealed record PreparedPart(
        NewUnit Unit, int Number, NewPart Part, Boundary[] Boundaries, MultiPolygon Footprint, byte[]? Surface, byte[]? Outline)
    {
        public Solid Solid => Part.Solid;

        /// <summary>Null where there are none.</summary>
        public Guid[]? BoundaryIds(bool isFaceString, bool isPlus)
        {
            var found = Array.FindAll(Boundaries, boundary => boundary.IsFaceString == isFaceString && boundary.IsPlus == isPlus);
            return found.Length == 0 ? null : Array.ConvertAll(found, boundary => boundary.Id);
        }
    }

    private sealed record PartBatch(PreparedPart[] Parts, BoundaryBatch Boundaries);

    private sealed record ElementOnFace(long Part, Guid? Face, string? Element, BoundaryPosition Position);
}
