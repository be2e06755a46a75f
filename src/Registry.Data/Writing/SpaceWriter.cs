using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

/// <summary>
/// Writes parts twice over: whole on their own rows, and as the boundaries that they share. It starts to work out each table's
/// rows when it is made, so that they are ready when the server has taken the tables before them.
/// </summary>
internal sealed class SpaceWriter
{
    private readonly ChangeSet changes;
    private readonly int srid;
    private readonly Task<PartRow[]> parts;
    private readonly Task<BoundaryWriter> boundaries;
    private readonly Task<ILookup<long, Adjacency>> adjacencies;

    public SpaceWriter(ChangeSet changes, int srid)
    {
        (this.changes, this.srid) = (changes, srid);
        parts = Task.Run(() =>
            changes.Units.SelectMany(unit => unit.Parts.Select((part, index) => RowOf(unit, index + 1, part))).ToArray());
        boundaries = Task.Run(async () => new BoundaryWriter((await parts).SelectMany(part => part.Sides)));
        adjacencies = Task.Run(async () =>
        {
            await boundaries;
            return changes.Adjacencies.SelectMany(pair => new[] { pair, pair.Reversed() }).ToLookup(pair => pair.Part);
        });
    }

    public async Task WriteAsync(OpenDealing dealing)
    {
        var rows = await parts;
        var mayBeStored = rows.Length > 0 && await WasEverTakenAsync(dealing.Session, Box.Around(rows.Select(row => row.Part.Solid.Box)));
        await dealing.CopyAsync(
            "la_spatial_unit",
            """
            end_dealing, id, unit_id, part, label, type, level, dimension, connectivity, area, volume, lower, upper,
            footprint, solid, outline, open_solid, shell_sizes, plus_face_strings, minus_face_strings, plus_faces, minus_faces
            """,
            rows, (row, part) => WritePart(row.Id(part.Unit.IsAdopted ? dealing.Id : null), part));
        await (await boundaries).WriteAsync(dealing, srid, mayBeStored);
        await dealing.CopyAsync(
            "adjacency", "spatial_unit_id, other_ids, beside_lengths, beside_areas, above_areas, below_areas",
            await adjacencies, WriteAdjacency);
        await dealing.CopyAsync(
            "building_element", "plan_id, global_id, kind, name, body", changes.Plan?.Elements ?? [], (row, element) => row
                .Text(changes.Plan!.Id).Text(element.GlobalId).Text(element.Kind).Text(element.Name)
                .Bytes(Ewkb.Surface([.. element.Body.Shells.SelectMany(shell => shell)], srid)));
        await dealing.CopyAsync(
            "boundary_element", "spatial_unit_id, face_id, global_id, position",
            rows.Where(row => row.Part.Stated.Marks.Count > 0).SelectMany(Marks),
            (row, mark) => row.Id(mark.Part).Uuid(mark.Face).Text(mark.Element).Text(mark.Position.Code()));
    }

    private static void WriteAdjacency(RowWriter row, IGrouping<long, Adjacency> part)
    {
        Adjacency[] others = [.. part];
        double[]? Unless(double usual, Converter<Adjacency, double> measure) =>
            Array.ConvertAll(others, measure) is var values && values.AsSpan().ContainsAnyExcept(usual) ? values : null;
        row.Id(part.Key).Ids(Array.ConvertAll(others, other => other.Other)).Measures(Array.ConvertAll(others, other => other.BesideLength))
            .Measures(Unless(double.PositiveInfinity, other => other.BesideArea ?? double.PositiveInfinity))
            .Measures(Unless(0, other => other.AboveArea)).Measures(Unless(0, other => other.BelowArea));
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

    private static Task<bool> WasEverTakenAsync(Session session, Box box) => session.SingleAsync<bool>(
        """
        select exists (
            select from ladm.la_spatial_unit
            where (end_dealing is null or end_dealing is not null) and footprint && st_makeenvelope(@west, @south, @east, @north))
        """,
        new { west = box.Min.X - 1, south = box.Min.Y - 1, east = box.Max.X + 1, north = box.Max.Y + 1 });

    private PartRow RowOf(NewUnit unit, int number, NewPart part) => new(unit, number, part, [.. Boundary.Around(part.Solid, srid)]);

    private void WritePart(RowWriter row, PartRow numbered)
    {
        var (unit, number, part, sides) = numbered;
        var solid = part.Solid;
        var footprint = solid.Footprint.Copy();
        footprint.SRID = srid;
        var (prism, polyhedron) = (solid.Shape as Prism, solid.Shape as Polyhedron);
        var faces = solid.IsBounded || prism is null ? Ewkb.Surface(Boundary.FacesOf(solid), srid) : null;
        Guid[]? Ids(bool isString, bool isPlus) => Array.FindAll(sides, side => side.IsString == isString && side.IsPlus == isPlus) is
            [_, ..] found ? Array.ConvertAll(found, side => side.Id) : null;
        row.Id(part.Id).Unit(unit.Id).Whole(number).Text(part.Stated.Label).Text(part.Stated.Kind.Code()).Text(unit.Stated.Level.Code())
            .Text(solid.IsColumn ? "2D" : "3D").Text(part.Connectivity)
            .Measure(solid.Area).Measure(solid.Volume).Measure(solid.Box.Min.Z).Measure(solid.Box.Max.Z)
            .Geometry(footprint).Bytes(solid.IsBounded ? faces : null)
            .Bytes(prism is null ? null : Ewkb.Outline(prism, srid)).Bytes(solid.IsBounded ? null : faces)
            .Wholes(polyhedron?.Shells.Select(shell => shell.Count).ToArray())
            .Uuids(Ids(isString: true, isPlus: true)).Uuids(Ids(isString: true, isPlus: false))
            .Uuids(Ids(isString: false, isPlus: true)).Uuids(Ids(isString: false, isPlus: false));
    }

    /// <summary>Unless the part is a whole column, its sides are in the order of <see cref="Boundary.FacesOf"/>.</summary>
    private sealed record PartRow(NewUnit Unit, int Number, NewPart Part, Boundary[] Sides);
}
