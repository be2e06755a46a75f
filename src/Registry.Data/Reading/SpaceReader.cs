using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Loads units' space exactly as it was checked.</summary>
internal static class SpaceReader
{
    private const int MaxProbes = 200;
    private const double BlockSide = 128;

    private const string PartColumns =
        """
        u.id as unit_id, u.class, u.level, s.id, s.label, s.type, s.lower, s.upper,
        st_asewkb(s.outline, 'NDR') as outline, s.shell_sizes,
        case when s.outline is null then st_asewkb(coalesce(s.solid, s.open_solid), 'NDR') end as faces
        """;

    /// <summary>The space of units, current or extinguished. The ids must be spelled as the register has them.</summary>
    public static async Task<List<StoredSpace>> SpacesAsync(this Session session, IReadOnlyCollection<UnitId> ids, AsOf asOf = default)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        return await SpacesOfRowsAsync(
            session,
            $"""
            select {PartColumns}
            from (
                select distinct on (b.id) b.id, b.class, b.level, b.begin_dealing
                from ladm.la_baunit b
                where b.id = any (@ids)
                order by b.id, ladm.row_in_force(b, @Recorded, @Effective) desc, ladm.row_had_begun(b, @Recorded, @Effective) desc,
                    (select number from ladm.dealing d where d.id = b.end_dealing) desc
            ) u
            left join ladm.la_spatial_unit s on s.unit_id = u.id and s.begin_dealing = u.begin_dealing
            order by u.id, s.part
            """,
            new { ids = ids.Texts(), asOf.Recorded, asOf.Effective });
    }

    /// <summary>The current units with a part whose extent meets one of the boxes, and perhaps some others close by.</summary>
    public static async Task<List<UnitId>> UnitsNearAsync(this Session session, IEnumerable<Box> boxes)
    {
        var probes = Probes(boxes);
        var ids = await session.ListAsync<string>(
            """
            select distinct near.unit_id
            from unnest(@areas, @low, @high) box (area, low, high)
            cross join lateral (
                select s.unit_id from ladm.la_spatial_unit s
                where s.end_dealing is null and s.footprint && box.area
                    and (s.lower > box.high or s.upper < box.low) is not true
                offset 0 -- Keeps this a probe of the index for each box, whatever the statistics say.
            ) near
            """,
            new
            {
                areas = probes.Select(Geometries.Rectangle).ToArray(),
                low = probes.Select(box => box.Min.Z).ToArray(),
                high = probes.Select(box => box.Max.Z).ToArray(),
            });
        return ids.ConvertAll(UnitId.Parse);
    }

    /// <summary>The parts whose extent meets a box, gathered by unit, the oldest unit first and then the least id.</summary>
    public static Task<List<StoredSpace>> PartsInAsync(this Session session, Box box, AsOf asOf) =>
        SpacesOfRowsAsync(
            session,
            $"""
            select {PartColumns}
            from ladm.la_spatial_unit s
            join ladm.la_baunit u on u.id = s.unit_id and u.begin_dealing = s.begin_dealing
            where s.footprint && @area and (s.lower > @high or s.upper < @low) is not true
                and (s.end_dealing is null or s.end_dealing is not null)
                and ladm.row_in_force(s, @Recorded, @Effective)
            order by (
                select min(d.number) from ladm.la_spatial_unit v join ladm.dealing d on d.id = v.begin_dealing where v.id = s.id),
                u.lookup_key collate "C"
            """,
            new { area = Geometries.Rectangle(box), low = box.Min.Z, high = box.Max.Z, asOf.Recorded, asOf.Effective });

    /// <summary>The boxes themselves if they are few. A large plan asks once for each block of ground, not for each of its parts.</summary>
    private static List<Box> Probes(IEnumerable<Box> boxes)
    {
        var first = boxes.Take(MaxProbes + 1).ToList();
        if (first.Count <= MaxProbes)
        {
            return first;
        }

        var blocks = boxes.AggregateBy(
            box => (Math.Floor(box.Min.X / BlockSide), Math.Floor(box.Min.Y / BlockSide)), Box.Empty, (all, box) => all.Union(box));
        return [.. blocks.Select(block => block.Value)];
    }

    /// <summary>Gathers the rows of <see cref="PartColumns"/> by unit. A unit with no part has one row, with nulls for the part.</summary>
    private static async Task<List<StoredSpace>> SpacesOfRowsAsync(Session session, string sql, object parameters)
    {
        var rows = await session.ListAsync(
            sql, parameters, row => (Unit: row.Text("unit_id"), Class: row.Text("class"), Level: row.Text("level"), Part: ReadPart(row)));
        return
        [
            .. rows.GroupBy(row => (row.Unit, row.Class, row.Level), row => row.Part, (unit, parts) => new StoredSpace(
                UnitId.Parse(unit.Unit), UnitReader.ClassOf(unit.Class), Codes.Parse<Level>(unit.Level), [.. parts.OfType<StoredPart>()])),
        ];
    }

    private static StoredPart? ReadPart(Row row) =>
        row.Get<long?>("id") is { } id ? new(id, ReadShape(row), row.TextOrNull("label"), row.Code<PartKind>("type")) : null;

    private static Shape ReadShape(Row row)
    {
        if (row.GetOrNull<byte[]>("outline") is not { } outline)
        {
            return Ewkb.ReadSurface(row.Get<byte[]>("faces"), row.Get<int[]>("shell_sizes"));
        }

        var lower = row.Get<double?>("lower") ?? double.NegativeInfinity;
        var upper = row.Get<double?>("upper") ?? double.PositiveInfinity;
        return Ewkb.ReadOutline(outline, lower, upper);
    }
}
