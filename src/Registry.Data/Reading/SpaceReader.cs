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
        u.id as unit, u.class, u.level, s.id, s.label, s.type, s.lower, s.upper,
        st_asewkb(s.outline, 'NDR') as outline, s.shell_sizes as shells,
        case when s.outline is null then st_asewkb(coalesce(s.solid, s.open_solid), 'NDR') end as faces
        """;

    /// <summary>The space of units, current or extinguished. The ids must be spelled as the register has them.</summary>
    public static async Task<List<StoredSpace>> SpacesAsync(this Session session, IReadOnlyCollection<UnitId> ids, AsOf asOf = default) =>
        Gather(ids.Count == 0 ? [] : await session.ListAsync<PartRow>(
            $"""
            select {PartColumns}
            from (
                select distinct on (b.id) b.id, b.class, b.level, b.begin_dealing
                from ladm.la_baunit b
                where b.id = any (@ids)
                order by b.id, ladm.in_force(b.begin_dealing, b.end_dealing, @Recorded, @Effective) desc,
                    (select number from ladm.dealing d where d.id = b.end_dealing) desc
            ) u
            left join ladm.la_spatial_unit s on s.unit_id = u.id and s.begin_dealing = u.begin_dealing
            order by u.id, s.part
            """,
            new { ids = ids.Texts(), asOf.Recorded, asOf.Effective }));

    /// <summary>The current units with a part whose extent meets one of the boxes, and perhaps some others close by.</summary>
    public static async Task<List<UnitId>> UnitsNearAsync(this Session session, IEnumerable<Box> boxes)
    {
        // A great plan asks once for each block of ground rather than for each of its parts.
        var probes = boxes.Take(MaxProbes + 1).ToList() is { Count: <= MaxProbes } few ? few : [.. boxes
            .AggregateBy(
                box => (Math.Floor(box.Min.X / BlockSide), Math.Floor(box.Min.Y / BlockSide)), Box.Empty, (all, box) => all.Union(box))
            .Select(block => block.Value)];
        double[] Each(Func<Box, double> bound) => [.. probes.Select(bound)];
        var ids = await session.ListAsync<string>(
            """
            select distinct near.unit_id
            from unnest(@west, @south, @low, @east, @north, @high) box (west, south, low, east, north, high)
            cross join lateral (
                select s.unit_id from ladm.la_spatial_unit s
                where s.end_dealing is null and s.footprint && st_makeenvelope(box.west, box.south, box.east, box.north)
                    and (s.lower > box.high or s.upper < box.low) is not true
                offset 0 -- Keeps this a probe of the index for each box, whatever the statistics say.
            ) near
            """,
            new
            {
                west = Each(box => box.Min.X),
                south = Each(box => box.Min.Y),
                low = Each(box => box.Min.Z),
                east = Each(box => box.Max.X),
                north = Each(box => box.Max.Y),
                high = Each(box => box.Max.Z),
            });
        return ids.ConvertAll(UnitId.Parse);
    }

    /// <summary>The parts whose extent meets a box, gathered by unit, the oldest unit first and then the least id.</summary>
    public static async Task<List<StoredSpace>> PartsInAsync(this Session session, Box box, AsOf asOf) =>
        Gather(await session.ListAsync<PartRow>(
            $"""
            select {PartColumns}
            from ladm.la_spatial_unit s
            join ladm.la_baunit u on u.id = s.unit_id and u.begin_dealing = s.begin_dealing
            where s.footprint && st_makeenvelope(@west, @south, @east, @north) and (s.lower > @high or s.upper < @low) is not true
                and (s.end_dealing is null or s.end_dealing is not null)
                and ladm.in_force(s.begin_dealing, s.end_dealing, @Recorded, @Effective)
            order by (
                select min(d.number) from ladm.la_spatial_unit v join ladm.dealing d on d.id = v.begin_dealing where v.id = s.id),
                u.lookup_key collate "C"
            """,
            new
            {
                west = box.Min.X,
                south = box.Min.Y,
                low = box.Min.Z,
                east = box.Max.X,
                north = box.Max.Y,
                high = box.Max.Z,
                asOf.Recorded,
                asOf.Effective,
            }));

    private static List<StoredSpace> Gather(List<PartRow> rows) =>
    [
        .. rows.GroupBy(row => (row.Unit, row.Class, row.Level), (unit, parts) => new StoredSpace(
            UnitId.Parse(unit.Unit), UnitReader.ClassOf(unit.Class), Codes.Parse<Level>(unit.Level),
            [.. parts.Where(part => part.Id is not null).Select(part => part.Stored)])),
    ];

    private sealed class PartRow
    {
        public required string Unit { get; init; }

        public required string Class { get; init; }

        public required string Level { get; init; }

        public long? Id { get; init; }

        public string? Label { get; init; }

        public string? Type { get; init; }

        public double? Lower { get; init; }

        public double? Upper { get; init; }

        public byte[]? Outline { get; init; }

        public int[]? Shells { get; init; }

        public byte[]? Faces { get; init; }

        public StoredPart Stored => new(Id!.Value, Shape, Label, Codes.Parse<PartKind>(Type!));

        private Shape Shape => Outline is null
            ? Ewkb.ReadSurface(Faces!, Shells!)
            : Ewkb.ReadOutline(Outline, Lower ?? double.NegativeInfinity, Upper ?? double.PositiveInfinity);
    }
}
