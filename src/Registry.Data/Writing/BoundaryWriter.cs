using Registry.Data.Shapes;

namespace Registry.Data.Writing;

/// <summary>
/// Writes the points, faces and face strings that the register lacks. Two dealings that would add the same one have ground in
/// common, so the ground lock keeps them apart.
/// </summary>
internal sealed class BoundaryWriter
{
    private readonly Boundary[] boundaries;
    private readonly Node[] nodes;

    public BoundaryWriter(IEnumerable<Boundary> sides)
    {
        boundaries = Distinct([.. sides], boundary => boundary.Id);
        nodes = Distinct([.. boundaries.SelectMany(boundary => boundary.Nodes)], node => node.Id);
    }

    public async Task WriteAsync(OpenDealing dealing, int srid, bool mayBeStored)
    {
        await AddAsync(
            "la_point", "id, location", nodes, node => node.Id, (row, node) => row.Uuid(node.Id).Bytes(Ewkb.Point(node.At, srid)));
        foreach (var (table, isString) in new[] { ("la_boundary_face_string", true), ("la_boundary_face", false) })
        {
            await AddAsync(
                table, "id, geometry, point_ids", Array.FindAll(boundaries, boundary => boundary.IsString == isString),
                boundary => boundary.Id,
                (row, boundary) => row.Uuid(boundary.Id).Bytes(boundary.Geometry).Uuids(Array.ConvertAll(boundary.Nodes, node => node.Id)));
        }

        async Task AddAsync<T>(string table, string columns, T[] rows, Func<T, Guid> idOf, Action<RowWriter, T> write)
        {
            HashSet<Guid> stored = mayBeStored && rows.Length > 0
                ? [.. await dealing.Session.ListAsync<Guid>(
                    $"select id from ladm.{table} where id = any (@ids)", new { ids = rows.Select(idOf).ToArray() })]
                : [];
            await dealing.CopyAsync(table, columns, stored.Count == 0 ? rows : rows.Where(row => !stored.Contains(idOf(row))), write);
        }
    }

    /// <summary>In the order of their ids, which is the cheapest for an index to take.</summary>
    private static T[] Distinct<T>(T[] items, Func<T, Guid> idOf)
    {
        var ids = items.Select(idOf).ToArray();
        Array.Sort(ids, items);
        return [.. items.Where((_, i) => i == 0 || ids[i] != ids[i - 1])];
    }
}
