using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Model.Units;

namespace Registry.Data.Reading;

internal static class BoundaryAudit
{
    /// <summary>The units with a part whose stored sides, boundaries and points are not exactly those of its shape.</summary>
    public static async Task<List<UnitId>> UnitsWithWrongBoundariesAsync(this Session session, List<StoredSpace> units, int srid)
    {
        var stored = await SidesAsync(session, [.. units.SelectMany(unit => unit.Parts).Select(part => part.Id)]);
        static string Digest(Guid id, string side, IEnumerable<byte>? geometry) =>
            $"{id}{side}{Convert.ToBase64String([.. geometry ?? []])}";
        bool Agrees(StoredPart part) => Boundary.Around(part.Solid, srid)
            .Select(side => Digest(side.Id, side.Side, [.. side.Geometry, .. side.Nodes.SelectMany(node => Ewkb.Point(node.At, srid))]))
            .Order(StringComparer.Ordinal)
            .SequenceEqual(stored[part.Id].Select(side => Digest(side.Id, side.Side, side.Geometry)).Order(StringComparer.Ordinal));
        return [.. units.AsParallel().AsOrdered().Where(unit => !unit.Parts.All(Agrees)).Select(unit => unit.Id)];
    }

    /// <summary>The sides of parts, with each boundary's geometry and then those of its points, as one run of EWKB.</summary>
    private static async Task<ILookup<long, (Guid Id, string Side, byte[]? Geometry)>> SidesAsync(Session session, long[] parts)
    {
        static string Of(string noun) =>
            $"""
            select s.spatial_unit_id, s.{noun}_id, s.side, st_asewkb(b.geometry, 'NDR') || coalesce((
                select string_agg((select st_asewkb(p.location, 'NDR') from ladm.la_point p where p.id = node.id), '' order by node.place)
                from unnest(b.point_ids) with ordinality node (id, place)), '')
            from ladm.{noun}_side s
            left join ladm.la_boundary_{noun} b on b.id = s.{noun}_id and b.end_dealing is null
            where s.spatial_unit_id = any (@parts) and s.end_dealing is null
            """;
        var rows = await session.ListAsync<(long Part, Guid Id, string Side, byte[]? Geometry)>(
            $"{Of("face")} union all {Of("face_string")}", new { parts });
        return rows.ToLookup(row => row.Part, row => (row.Id, row.Side, row.Geometry));
    }
}
