using Registry.Data.Rows;
using Registry.Data.Shapes;

namespace Registry.Data.Writing;

/// <summary>
/// Writes the points, faces and face strings that the register lacks, and each part's sides. Two dealings that would add the same
/// one have ground in common, so the ground lock keeps them apart.
/// </summary>
internal sealed class BoundaryWriter
{
    private readonly int srid;
    private readonly List<(long Part, Boundary Boundary)> sides;
    private readonly List<Boundary> boundaries;
    private readonly List<Node> nodes;

    public BoundaryWriter(NewPart[] parts, int srid)
    {
        this.srid = srid;
        sides = [.. parts.AsParallel().AsOrdered().SelectMany(part => Boundary.Around(part.Solid, srid).Select(side => (part.Id, side)))];
        boundaries = [.. sides.Select(side => side.Boundary).DistinctBy(boundary => boundary.Id).OrderBy(boundary => boundary.Id)];
        nodes = [.. boundaries.SelectMany(boundary => boundary.Nodes).DistinctBy(node => node.Id).OrderBy(node => node.Id)];
    }

    public async Task WriteAsync(OpenDealing dealing, bool mayBeStored)
    {
        await AddAsync("la_point", "id, location", nodes, node => node.Id, (row, node) => row.Uuid(node.Id).Bytes(Ewkb.Point(node.At, srid)));
        await WriteKindAsync(isString: true, "la_boundary_face_string", "face_string");
        await WriteKindAsync(isString: false, "la_boundary_face", "face");

        async Task WriteKindAsync(bool isString, string table, string noun)
        {
            await AddAsync(
                table, "id, geometry, point_ids", boundaries.FindAll(boundary => boundary.IsString == isString), boundary => boundary.Id,
                (row, boundary) => row.Uuid(boundary.Id).Bytes(boundary.Geometry).Uuids([.. boundary.Nodes.Select(node => node.Id)]));
            await dealing.CopyAsync(
                $"{noun}_side", $"spatial_unit_id, {noun}_id, side", sides.Where(side => side.Boundary.IsString == isString),
                (row, side) => row.Id(side.Part).Uuid(side.Boundary.Id).Text(side.Boundary.Side));
        }

        async Task AddAsync<T>(string table, string columns, List<T> rows, Func<T, Guid> idOf, Action<RowWriter, T> write)
        {
            HashSet<Guid> stored = mayBeStored && rows.Count > 0
                ? [.. await dealing.Session.ListAsync<Guid>(
                    $"select id from ladm.{table} where id = any (@ids)", new { ids = rows.Select(idOf).ToArray() })]
                : [];
            await dealing.CopyAsync(table, columns, rows.Where(row => !stored.Contains(idOf(row))), write);
        }
    }
}
