using Registry.Data.Shapes;

namespace Registry.Data.Writing;

/// <summary>Boundaries, and their points, to be written together.</summary>
internal sealed record BoundaryBatch(Boundary[] Boundaries, BoundaryPoint[] Points);

/// <summary>
/// Writes the points, faces and face strings that the register lacks. Two dealings that would add the same one have ground in
/// common, so the ground lock keeps them apart.
/// </summary>
/// <param name="dealing">The dealing that adds them.</param>
/// <param name="srid">The register's CRS.</param>
/// <param name="mayBeStored">False on ground where nothing was ever registered, which saves asking which are there already.</param>
internal sealed class BoundaryWriter(OpenDealing dealing, int srid, bool mayBeStored)
{
    private static readonly Table<Boundary> Faces = BoundaryTable("la_boundary_face");
    private static readonly Table<Boundary> FaceStrings = BoundaryTable("la_boundary_face_string");

    private readonly HashSet<Guid> seen = [];

    private readonly Table<BoundaryPoint> points = new Table<BoundaryPoint>("la_point")
        .Uuid("id", point => point.Id)
        .Geometry("location", point => Geometries.Point(point.At, srid));

    /// <summary>Those of the boundaries, and of their points, that no earlier batch had.</summary>
    public BoundaryBatch Unseen(IEnumerable<Boundary> boundaries)
    {
        var unseen = Unseen(boundaries, boundary => boundary.Id);
        return new(unseen, Unseen(unseen.SelectMany(boundary => boundary.Points), point => point.Id));
    }

    public async Task WriteAsync(BoundaryBatch batch)
    {
        await AddMissingAsync(points, batch.Points, point => point.Id);
        foreach (var boundaries in batch.Boundaries.GroupBy(boundary => boundary.IsFaceString ? FaceStrings : Faces))
        {
            await AddMissingAsync(boundaries.Key, boundaries, boundary => boundary.Id);
        }
    }

    private static Table<Boundary> BoundaryTable(string name) => new Table<Boundary>(name)
        .Uuid("id", boundary => boundary.Id)
        .Bytes("geometry", boundary => boundary.Geometry)
        .Uuids("point_ids", boundary => Array.ConvertAll(boundary.Points, point => point.Id));

    /// <summary>In the order of their ids, which is the cheapest for an index to take.</summary>
    private T[] Unseen<T>(IEnumerable<T> items, Func<T, Guid> idOf)
    {
        var unseen = items.Where(item => seen.Add(idOf(item))).ToArray();
        Array.Sort([.. unseen.Select(idOf)], unseen);
        return unseen;
    }

    private async Task AddMissingAsync<T>(Table<T> table, IEnumerable<T> rows, Func<T, Guid> idOf)
    {
        if (mayBeStored)
        {
            HashSet<Guid> stored = [.. await dealing.Session.ListAsync<Guid>(
                $"select id from ladm.{table.Name} where id = any (@ids)", new { ids = rows.Select(idOf).ToArray() })];
            rows = rows.Where(row => !stored.Contains(idOf(row)));
        }

        await dealing.CopyAsync(table, rows);
    }
}
