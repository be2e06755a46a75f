using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

/// <summary>Writes parts twice over: whole on their own rows, and as the boundaries that they share.</summary>
internal static class SpaceWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes, int srid)
    {
        var parts = changes.Units.SelectMany(unit => unit.Parts.Select((part, index) => (Unit: unit, Number: index + 1, Part: part))).ToList();
        if (parts.Count == 0)
        {
            return;
        }

        // Worked out while the server is busy with the rows before them.
        var boundaries = Task.Run(() => new BoundaryWriter([.. parts.Select(numbered => numbered.Part)], srid));
        var adjacencies = Task.Run(() => changes.Adjacencies.ToList());

        var wasEmpty = await IsEmptyAsync(dealing.Session, Box.Around(parts.Select(numbered => numbered.Part.Solid.Box)).Grown(1));
        await dealing.CopyAsync(
            "la_spatial_unit",
            """
            end_dealing, id, unit_id, part, label, type, level, dimension, connectivity, area, volume, lower, upper,
            footprint, solid, outline, open_solid, shell_sizes
            """,
            parts, (row, numbered) => WritePart(row.Id(numbered.Unit.IsAdopted ? dealing.Id : null), numbered, srid));
        await (await boundaries).WriteAsync(dealing, mayBeStored: !wasEmpty);
        await dealing.CopyAsync(
            "adjacency", "spatial_unit_id, other_id, beside_area, beside_length, above_area, below_area", await adjacencies,
            (row, pair) => row.Id(pair.Part).Id(pair.Other)
                .Measure(pair.BesideArea).Measure(pair.BesideLength).Measure(pair.AboveArea).Measure(pair.BelowArea));

        await dealing.CopyAsync(
            "building_element", "plan_id, global_id, kind, name, body", changes.Plan?.Elements ?? [], (row, element) => row
                .Text(changes.Plan!.Id).Text(element.GlobalId).Text(element.Kind).Text(element.Name)
                .Bytes(Ewkb.Surface([.. element.Body.Shells.SelectMany(shell => shell)], srid)));
        await dealing.CopyAsync(
            "boundary_element", "spatial_unit_id, face_id, global_id, position", parts.SelectMany(numbered => Marks(numbered.Part, srid)),
            (row, mark) => row.Id(mark.Part).Uuid(mark.Face).Text(mark.Element).Text(mark.Position.Code()));
    }

    private static void WritePart(RowWriter row, (NewUnit Unit, int Number, NewPart Part) numbered, int srid)
    {
        var (unit, number, part) = numbered;
        var solid = part.Solid;
        var footprint = solid.Footprint.Copy();
        footprint.SRID = srid;
        var (prism, polyhedron) = (solid.Shape as Prism, solid.Shape as Polyhedron);
        var faces = solid.IsBounded || prism is null ? Ewkb.Surface(Boundary.FacesOf(solid), srid) : null;
        row.Id(part.Id).Unit(unit.Id).Whole(number).Text(part.Stated.Label).Text(part.Stated.Kind.Code()).Text(unit.Stated.Level.Code())
            .Text(solid.IsColumn ? "2D" : "3D").Text(part.Connectivity)
            .Measure(solid.Area).Measure(solid.Volume).Measure(solid.Box.Min.Z).Measure(solid.Box.Max.Z)
            .Geometry(footprint).Bytes(solid.IsBounded ? faces : null)
            .Bytes(prism is null ? null : Ewkb.Outline(prism, srid)).Bytes(solid.IsBounded ? null : faces)
            .Wholes(polyhedron?.Shells.Select(shell => shell.Count).ToArray());
    }

    private static IEnumerable<(long Part, Guid? Face, string? Element, BoundaryPosition Position)> Marks(NewPart part, int srid) =>
        part.Stated.Marks
            .SelectMany(
                mark => Boundary.FacesOf(part.Solid).Where(mark.LiesOn).Select(face => (Guid?)Boundary.Of(face, srid).Id).DefaultIfEmpty(),
                (mark, face) => (part.Id, face, mark.Element, mark.Position))
            .Distinct();

    private static Task<bool> IsEmptyAsync(Session session, Box box) => session.SingleAsync<bool>(
        """
        select not exists (
            select from ladm.la_spatial_unit
            where (end_dealing is null or end_dealing is not null) and footprint && st_makeenvelope(@west, @south, @east, @north))
        """,
        new { west = box.Min.X, south = box.Min.Y, east = box.Max.X, north = box.Max.Y });
}
