using Registry.Data.Shapes;

namespace Registry.Data.Writing;

/// <summary>
/// Writes the points, faces and face strings that the register lacks. Two dealings that would add the same one have ground in
/// common, so the ground lock keeps them apart.
/// </summary>
/// <param name="dealing">That which begins them.</param>
/// <param name="srid">The register's.</param>
/// <param name="mayBeStored">False on ground where nothing was ever registered, which saves asking.</param>
internal sealed class BoundaryWriter(OpenDealing dealing, int srid, bool mayBeStored)
{
    private readonly HashSet<Guid> seen = [];

    /// <summary>Those of the sides, and of their points, that no earlier batch had.</summary>
    public Batch Unseen(IEnumerable<Boundary> sides)
    {
        var boundaries = Unseen(sides, boundary => boundary.Id);
        return new(boundaries, Unseen(boundaries.SelectMany(boundary => boundary.Nodes), node => node.Id));
    }

    public async Task WriteAsync(Batch batch)
    {
        await AddAsync(
            "la_point", "id, location", batch.Nodes, node => node.Id, (row, node) => row.Uuid(node.Id).Bytes(Ewkb.Point(node.At, srid)));
        foreach (var kind in batch.Boundaries.GroupBy(boundary => boundary.IsString ? "la_boundary_face_string" : "la_boundary_face"))
        {
            await AddAsync(kind.Key, "id, geometry, point_ids", kind, boundary => boundary.Id, (row, boundary) => row
                .Uuid(boundary.Id).Bytes(boundary.Geometry).Uuids(Array.ConvertAll(boundary.Nodes, node => node.Id)));
        }
    }

    /// <summary>In the order of their ids, which is the cheapest for an index to take.</summary>
    private T[] Unseen<T>(IEnumerable<T> items, Func<T, Guid> idOf)
    {
        var unseen = items.Where(item => seen.Add(idOf(item))).ToArray();
        Array.Sort([.. unseen.Select(idOf)], unseen);
        return unseen;
    }

    private async Task AddAsync<T>(string table, string columns, IEnumerable<T> rows, Func<T, Guid> idOf, Action<RowWriter, T> write)
    {
        if (mayBeStored)
        {
            HashSet<Guid> stored = [.. await dealing.Session.ListAsync<Guid>(
                $"select id from ladm.{table} where id = any (@ids)", new { ids = rows.Select(idOf).ToArray() })];
            rows = rows.Where(row => !stored.Contains(idOf(row)));
        }

        await dealing.CopyAsync(table, columns, rows, write);
    }

    internal sealed record Batch(Boundary[] Boundaries, Node[] Nodes);
}
