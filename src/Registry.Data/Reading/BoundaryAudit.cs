using NetTopologySuite.Geometries;
using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>
/// Checks the three tables that no hash covers, <c>la_point</c>, <c>la_boundary_face</c> and <c>la_boundary_face_string</c>, against
/// the shapes on the parts' own rows, which are hashed. A boundary is intact when it is in the register's CRS and its points are
/// exactly at its nodes. <see cref="BoundaryMatch"/> then decides whether a part's boundaries bound its shape. No id is recomputed,
/// so it does not matter which release wrote the rows.
/// </summary>
internal static class BoundaryAudit
{
    // A malformed row is not read, so that it counts as missing instead of stopping the audit.
    private const string WellFormed =
        """
        id = any (@ids) and end_dealing is null and st_srid(geometry) = @srid
        and case when array_ndims(point_ids) > 1 then false else array_position(point_ids, null) is null end
        """;

    /// <summary>The units with a part whose boundaries are missing, are not intact, or do not bound its shape.</summary>
    public static async Task<List<UnitId>> UnitsWithWrongBoundariesAsync(this Session session, List<StoredSpace> units, int srid)
    {
        var sides = await SidesAsync(session, [.. units.SelectMany(unit => unit.Parts).Select(part => part.Id)]);
        var idsByKind = sides.ToLookup(side => side.IsFaceString, side => side.Id);
        var storedFaces = await FacesAsync(session, SortedIds(idsByKind[false]), srid);
        var storedStrings = await FaceStringsAsync(session, SortedIds(idsByKind[true]), srid);
        var pointIds = storedFaces.SelectMany(face => face.PointIds).Concat(storedStrings.SelectMany(line => line.PointIds));
        var points = await PointsAsync(session, SortedIds(pointIds), srid);

        var faces = Intact(storedFaces, points, face => face.Rings.SelectMany(ring => ring).Where(node => double.IsFinite(node.Z)));
        var faceStrings = Intact(storedStrings, points, line => new[] { line[0], line[^1] }.Select(BoundaryPoint.WithoutHeight));
        var sidesOfPart = sides.ToLookup(side => side.Part);

        bool HasRightBoundaries(StoredPart part)
        {
            List<Face> outwardFaces = [];
            List<Point3[]> outwardStrings = [];
            foreach (var side in sidesOfPart[part.Id])
            {
                if (side.IsFaceString && faceStrings.TryGetValue(side.Id, out var line))
                {
                    outwardStrings.Add(side.IsPlus ? line : [.. line.Reverse()]);
                }
                else if (!side.IsFaceString && faces.TryGetValue(side.Id, out var face))
                {
                    outwardFaces.Add(side.IsPlus ? face : face.Reversed());
                }
                else
                {
                    return false;
                }
            }

            return BoundaryMatch.Bounds(part.Solid, outwardFaces, outwardStrings);
        }

        return [.. units.AsParallel().AsOrdered().Where(unit => !unit.Parts.All(HasRightBoundaries)).Select(unit => unit.Id)];
    }

    private static Guid[] SortedIds(IEnumerable<Guid> ids) => [.. ids.Distinct().Order()];

    private static Dictionary<Guid, T> Intact<T>(
        List<StoredBoundary<T>> boundaries, Dictionary<Guid, Point3> points, Func<T, IEnumerable<Point3>> nodesOf)
        where T : class => boundaries
        .Where(boundary => boundary.Geometry is not null && boundary.PointIds.All(points.ContainsKey))
        .Where(boundary => boundary.PointIds.Select(id => points[id]).SequenceEqual(nodesOf(boundary.Geometry!)))
        .ToDictionary(boundary => boundary.Id, boundary => boundary.Geometry!);

    private static Task<List<PartSide>> SidesAsync(Session session, long[] parts) => session.ListAsync(
        """
        select spatial_unit_id, face_id as id, false as is_face_string, side = 'plus' as is_plus
        from ladm.face_side where spatial_unit_id = any (@parts) and end_dealing is null
        union all
        select spatial_unit_id, face_string_id, true, side = 'plus'
        from ladm.face_string_side where spatial_unit_id = any (@parts) and end_dealing is null
        """,
        new { parts },
        row => new PartSide(
            row.Get<long>("spatial_unit_id"), row.Get<Guid>("id"), row.Get<bool>("is_face_string"), row.Get<bool>("is_plus")));

    private static Task<List<StoredBoundary<Face>>> FacesAsync(Session session, Guid[] ids, int srid) => session.ListAsync(
        $"""
        select id, point_ids, st_asewkb(geometry, 'NDR') as face
        from ladm.la_boundary_face
        where {WellFormed} and geometrytype(geometry) = 'POLYGON' and st_zmflag(geometry) = 2
        """,
        new { ids, srid },
        row => new StoredBoundary<Face>(row.Get<Guid>("id"), row.Get<Guid[]>("point_ids"), Ewkb.ReadFace(row.Get<byte[]>("face"))));

    /// <summary>An arc comes as the line through its three points.</summary>
    private static Task<List<StoredBoundary<Point3[]>>> FaceStringsAsync(Session session, Guid[] ids, int srid) => session.ListAsync(
        $"""
        select id, point_ids, case when st_npoints(geometry) = 2 then geometry else st_linefrommultipoint(st_points(geometry)) end as line
        from ladm.la_boundary_face_string
        where {WellFormed} and st_zmflag(geometry) = 0
            and (geometrytype(geometry), st_npoints(geometry)) in (('LINESTRING', 2), ('CIRCULARSTRING', 3))
        """,
        new { ids, srid },
        row => new StoredBoundary<Point3[]>(
            row.Get<Guid>("id"), row.Get<Guid[]>("point_ids"), Geometries.PointsOf(row.Get<LineString>("line"))));

    private static async Task<Dictionary<Guid, Point3>> PointsAsync(Session session, Guid[] ids, int srid)
    {
        var points = await session.ListAsync(
            """
            select id, location
            from ladm.la_point
            where id = any (@ids) and st_srid(location) = @srid and geometrytype(location) = 'POINT' and not st_isempty(location)
                and (st_zmflag(location) = 0 or st_zmflag(location) = 2 and abs(st_z(location)) < 'infinity')
            """,
            new { ids, srid },
            row => KeyValuePair.Create(row.Get<Guid>("id"), PositionOf(row.Get<Point>("location"))));
        return new(points);
    }

    private static Point3 PositionOf(Point point)
    {
        var position = new Point3(point.X, point.Y, point.Z);
        return double.IsNaN(point.Z) ? BoundaryPoint.WithoutHeight(position) : position;
    }

    /// <summary>That a part lies on one side of a boundary.</summary>
    private readonly record struct PartSide(long Part, Guid Id, bool IsFaceString, bool IsPlus);

    private sealed record StoredBoundary<T>(Guid Id, Guid[] PointIds, T? Geometry)
        where T : class;
}
