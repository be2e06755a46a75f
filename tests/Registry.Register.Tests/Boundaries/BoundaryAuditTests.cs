using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Boundaries;

/// <summary>On a column, a box, a column with an arc and a bounded prism with one, none of which touch.</summary>
public sealed class BoundaryAuditTests : RegisterTest
{
    private const string OneFace = "id = (select plus_faces[1] from ladm.la_spatial_unit where unit_id = 'box/PS1')";
    private const string OneString = "id = (select plus_face_strings[1] from ladm.la_spatial_unit where unit_id = 'column/PS1')";
    private const string FacePoint = $"id = (select point_ids[1] from ladm.la_boundary_face where {OneFace})";
    private const string StringPoint = $"id = (select point_ids[1] from ladm.la_boundary_face_string where {OneString})";

    public static TheoryData<string> Tamperings { get; } =
    [
        $"box: update ladm.la_point set location = st_translate(location, 0.00001, 0) where {FacePoint}",
        $"box: update ladm.la_point set location = st_force2d(location) where {FacePoint}",
        $"box: update ladm.la_point set location = st_setsrid(location, 7856) where {FacePoint}",
        $"box: delete from ladm.la_point where {FacePoint}",
        $"box: delete from ladm.la_boundary_face where {OneFace}",
        $"box: update ladm.la_boundary_face set end_dealing = begin_dealing where {OneFace}",
        $"box: update ladm.la_boundary_face set geometry = st_translate(geometry, 0, 0, 0.00001) where {OneFace}",
        $"box: update ladm.la_boundary_face set geometry = st_setsrid(geometry, 7856) where {OneFace}",
        $"box: update ladm.la_boundary_face set geometry = 'SRID=7855;POLYGON Z EMPTY', point_ids = '{{}}' where {OneFace}",
        $"box: update ladm.la_boundary_face set point_ids = point_ids[1:3] where {OneFace}",
        $"box: update ladm.la_boundary_face set point_ids[1] = null where {OneFace}",
        $"""
        box: update ladm.la_boundary_face
        set geometry = st_reverse(geometry), point_ids = array[point_ids[1], point_ids[4], point_ids[3], point_ids[2]] where {OneFace}
        """,
        "box: update ladm.la_spatial_unit set plus_faces = minus_faces, minus_faces = plus_faces where unit_id = 'box/PS1'",
        "box: update ladm.la_spatial_unit set plus_faces = plus_faces[2:] where unit_id = 'box/PS1'",
        "box: update ladm.la_spatial_unit set plus_faces = plus_faces || plus_faces[1] where unit_id = 'box/PS1'",
        """
        box drum: update ladm.la_boundary_face set geometry = st_translate(geometry, 0.0002, 0);
        update ladm.la_point set location = st_translate(location, 0.0002, 0) where st_zmflag(location) = 2
        """,
        $"column: update ladm.la_point set location = st_force3d(location) where {StringPoint}",
        $"column: update ladm.la_point set location = 'SRID=7855;CIRCULARSTRING(0 0, 1 1, 2 0)' where {StringPoint}",
        $"column: update ladm.la_boundary_face_string set geometry = st_segmentize(geometry, 19) where {OneString}",
        $"column: update ladm.la_boundary_face_string set geometry = st_force3d(geometry) where {OneString}",
        $"""
        column: update ladm.la_boundary_face_string
        set geometry = st_reverse(geometry), point_ids = array[point_ids[2], point_ids[1]] where {OneString}
        """,
        """
        bow: update ladm.la_boundary_face_string set geometry = st_makeline(st_startpoint(geometry), st_endpoint(geometry))
        where geometrytype(geometry) = 'CIRCULARSTRING'
        """,
        """
        bow: update ladm.la_boundary_face_string set geometry = replace(st_asewkt(geometry), '320122', '320122.001')::geometry
        where geometrytype(geometry) = 'CIRCULARSTRING'
        """,
    ];



    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(
            Plan("PS1", Lot("column", 0, 20), Lot("box", 40, 60) with { Lower = 0, Upper = 3 }),
            Json("PS2", $$"""
                {"type": "FeatureCollection", "coordRefSys": "EPSG:7855", "features": [
                    {{WithArc("bow", 320100, "")}}, {{WithArc("drum", 320200, """, "lower": 0, "upper": 3""")}}]}
                """));
    }

    /// <param name="tampering">The names of the units that it harms, a colon, and SQL.</param>
    [Theory]
    [MemberData(nameof(Tamperings))]
    public async Task Tampering_is_found_on_the_units_that_it_harms(string tampering)
    {
        var halves = tampering.Split(':', 2);
        Execute($"set session_replication_role = replica; {halves[1]}");

        Assert.Equal(halves[0].Split(' '), await UnitsWithWrongBoundariesAsync());
    }

    [Fact]
    public async Task Other_ids_other_rounding_and_other_first_nodes_are_no_fault()
    {
        await AuditIsClean();
        Execute(
            """
            set session_replication_role = replica;
            create function pg_temp.rehash(ids uuid[]) returns uuid[] language sql strict
                return array(select md5(id::text)::uuid from unnest(ids) id);
            update ladm.la_point set id = md5(id::text)::uuid, location = st_translate(location, 0.00004, -0.00004);
            update ladm.la_boundary_face_string
            set id = md5(id::text)::uuid, point_ids = pg_temp.rehash(point_ids), geometry = st_translate(geometry, 0.00004, -0.00004);
            update ladm.la_boundary_face
            set id = md5(id::text)::uuid, point_ids = pg_temp.rehash(point_ids[2:] || point_ids[1]),
                geometry = st_translate(st_makepolygon(st_addpoint(
                    st_removepoint(st_exteriorring(geometry), 0), st_pointn(st_exteriorring(geometry), 2))), 0.00004, -0.00004);
            update ladm.la_spatial_unit
            set plus_faces = pg_temp.rehash(plus_faces), minus_faces = pg_temp.rehash(minus_faces),
                plus_face_strings = pg_temp.rehash(plus_face_strings), minus_face_strings = pg_temp.rehash(minus_face_strings)
            """);

        Assert.Empty(await UnitsWithWrongBoundariesAsync());
    }

    private static string WithArc(string name, int west, string heights) =>
        $$$"""
        {"type": "Feature", "geometry": null, "properties": {"name": "{{{name}}}"{{{heights}}} },
         "place": {"type": "CurvePolygon", "geometries": [{"type": "CompoundCurve", "geometries": [
            {"type": "LineString",
             "coordinates": [[{{{west + 20}}}, 5812030], [{{{west}}}, 5812030], [{{{west}}}, 5812000], [{{{west + 20}}}, 5812000]]},
            {"type": "CircularString",
             "coordinates": [[{{{west + 20}}}, 5812000], [{{{west + 22}}}, 5812015], [{{{west + 20}}}, 5812030]]}]}]}}
        """;

    private async Task<IEnumerable<string>> UnitsWithWrongBoundariesAsync() => Errors(await Register.AuditAsync())
        .Where(error => error.Message.Contains("do not rebuild", StringComparison.Ordinal))
        .Select(error => error.Units[0].Name).Order();
}
