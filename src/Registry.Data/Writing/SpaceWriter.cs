using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

/// <summary>Writes parts twice over: whole on their own rows, and as the boundaries that they share.</summary>
internal sealed class SpaceWriter(OpenDealing dealing, int srid)
{
    private const int UnitsInBatch = 2500;

    public async Task WriteAsync(ChangeSet changes, Plan plan)
    {
        await WritePartsAsync(changes.Units);
        await dealing.CopyAsync("building_element", "plan_id, global_id, kind, name, body", plan.Elements, (row, element) => row
            .Text(plan.Id).Text(element.GlobalId).Text(element.Kind).Text(element.Name)
            .Bytes(Ewkb.Surface([.. element.Body.Shells.SelectMany(shell => shell)], srid)));
    }

    private async Task WritePartsAsync(List<NewUnit> units)
    {
        var ground = Box.Around(units.SelectMany(unit => unit.Parts).Select(part => part.Solid.Box));
        var boundaries = new BoundaryWriter(dealing, srid, mayBeStored: !ground.IsEmpty && await WasEverTakenAsync(ground.Grown(1)));
        Batch Prepare(NewUnit[] some)
        {
            PartRow[] parts = [.. some.SelectMany(unit => unit.Parts.Select((part, index) => RowOf(unit, index + 1, part)))];
            return new(parts, boundaries.Unseen(parts.SelectMany(part => part.Sides)));
        }

        await Batches.WriteAsync(units.Chunk(UnitsInBatch), Prepare, async batch =>
        {
            await dealing.CopyAsync(
                "la_spatial_unit",
                """
                end_dealing, id, unit_id, part, label, type, level, dimension, connectivity, area, volume, lower, upper,
                footprint, solid, outline, open_solid, shell_sizes, plus_face_strings, minus_face_strings, plus_faces, minus_faces
                """,
                batch.Parts, WritePart);
            await boundaries.WriteAsync(batch.Boundaries);
            await dealing.CopyAsync(
                "boundary_element", "spatial_unit_id, face_id, global_id, position",
                batch.Parts.Where(part => part.Part.Stated.Marks.Count > 0).SelectMany(Marks),
                (row, mark) => row.Id(mark.Part).Uuid(mark.Face).Text(mark.Element).Text(mark.Position.Code()));
        });
    }

    private static IEnumerable<(long Part, Guid? Face, string? Element, BoundaryPosition Position)> Marks(PartRow row)
    {
        var faces = Boundary.FacesOf(row.Part.Solid).Zip(row.Sides, (face, side) => (Face: face, Id: (Guid?)side.Id, side.IsString))
            .Where(face => !face.IsString).ToList();
        return row.Part.Stated.Marks
            .SelectMany(
                mark => faces.Where(face => mark.LiesOn(face.Face)).Select(face => face.Id).DefaultIfEmpty(),
                (mark, face) => (row.Part.Id, face, mark.Element, mark.Position))
            .Distinct();
    }

    private Task<bool> WasEverTakenAsync(Box box) => dealing.Session.SingleAsync<bool>(
        """
        select exists (
            select from ladm.la_spatial_unit
            where (end_dealing is null or end_dealing is not null) and footprint && st_makeenvelope(@west, @south, @east, @north))
        """,
        new { west = box.Min.X, south = box.Min.Y, east = box.Max.X, north = box.Max.Y });

    private PartRow RowOf(NewUnit unit, int number, NewPart part)
    {
        var (solid, prism) = (part.Solid, part.Solid.Shape as Prism);

        // A solid keeps its footprint once asked for it, which for a million parcels would be half a gigabyte.
        var footprint = Ewkb.Footprint((prism is null ? solid : Solid.Of(prism)).Footprint, srid);
        var faces = solid.IsBounded || prism is null ? Ewkb.Surface(Boundary.FacesOf(solid), srid) : null;
        var outline = prism is null ? null : Ewkb.Outline(prism, srid);
        return new(unit, number, part, [.. Boundary.Around(solid, srid)], footprint, faces, outline);
    }

    private void WritePart(RowWriter row, PartRow prepared)
    {
        var (unit, number, part, sides, footprint, faces, outline) = prepared;
        var solid = part.Solid;
        Guid[]? Ids(bool isString, bool isPlus) => Array.FindAll(sides, side => side.IsString == isString && side.IsPlus == isPlus) is
            [_, ..] found ? Array.ConvertAll(found, side => side.Id) : null;
        row.Id(unit.IsAdopted ? dealing.Id : null).Id(part.Id).Unit(unit.Id).Whole(number)
            .Text(part.Stated.Label).Text(part.Stated.Kind.Code()).Text(unit.Stated.Level.Code())
            .Text(solid.IsColumn ? "2D" : "3D").Text(part.Connectivity)
            .Measure(solid.Area).Measure(solid.Volume).Measure(solid.Box.Min.Z).Measure(solid.Box.Max.Z)
            .Bytes(footprint).Bytes(solid.IsBounded ? faces : null).Bytes(outline).Bytes(solid.IsBounded ? null : faces)
            .Wholes((solid.Shape as Polyhedron)?.Shells.Select(shell => shell.Count).ToArray())
            .Uuids(Ids(isString: true, isPlus: true)).Uuids(Ids(isString: true, isPlus: false))
            .Uuids(Ids(isString: false, isPlus: true)).Uuids(Ids(isString: false, isPlus: false));
    }

    /// <summary>Unless the part is a whole column, its sides are in the order of <see cref="Boundary.FacesOf"/>.</summary>
    private sealed record PartRow(
        NewUnit Unit, int Number, NewPart Part, Boundary[] Sides, byte[] Footprint, byte[]? Faces, byte[]? Outline);

    private sealed record Batch(PartRow[] Parts, BoundaryWriter.Batch Boundaries);
}
