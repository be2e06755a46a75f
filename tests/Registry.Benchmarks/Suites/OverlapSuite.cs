using Npgsql;
using Registry.Benchmarks.Harness;
using Registry.Formats;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Validation;

namespace Registry.Benchmarks.Suites;

/// <summary>Overlap among the lots of a tower, beside SFCGAL on the same pairs: those whose boxes touch.</summary>
internal static class OverlapSuite
{
    public static async Task RunAsync(Bench bench)
    {
        if (bench.PublicFile("tower-tee-300.city.json") is not { } path)
        {
            return;
        }

        var plan = PlanFiles.Read(await File.ReadAllBytesAsync(path), new(path));
        var seconds = Timing.WarmMedian(
            () => Timing.Require(PlanCheck.Alone(plan, RegisterSettings.Default).Findings.Count == 0, "Not sound."));

        var shapes = plan.Units.Select(unit => (Polyhedron)unit.Parts.Single().Shape).ToList();
        var index = new BoxTree<int>(Enumerable.Range(0, shapes.Count), i => shapes[i].Box);
        var pairs = index.Items.SelectMany(i => index.Near(shapes[i].Box).Where(j => j > i), (i, j) => (First: i, Second: j)).ToList();
        await using var source = NpgsqlDataSource.Create(bench.NewDatabase("create extension postgis_sfcgal cascade"));
        await using var command = source.CreateCommand("""
            with lot as materialized (
                select n - 1 as n, ST_MakeSolid(text::geometry) as solid from unnest($1) with ordinality as l (text, n))
            select count(*) filter (where ST_Volume(ST_3DIntersection(a.solid, b.solid)) > 0)
            from unnest($2, $3) as pair (first, second) join lot a on a.n = first join lot b on b.n = second
            """);
        object[] values = [shapes.ConvertAll(Text), pairs.ConvertAll(pair => pair.First), pairs.ConvertAll(pair => pair.Second)];
        command.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));

        object? overlaps = null;
        var peerSeconds = await Timing.OfAsync(async () => overlaps = await command.ExecuteScalarAsync());
        Results.SpeedUp(
            $"Validity of 300 lots and overlap of their {pairs.Count:#,0} pairs, in process",
            seconds,
            $"ST_3DIntersection, with {overlaps} false overlaps",
            peerSeconds,
            atLeast: 1000);
    }

    private static string Text(Polyhedron shape)
    {
        static string List(IEnumerable<string> items) => $"({string.Join(',', items)})";
        static string Ring(IReadOnlyList<Point3> ring) => List(ring.Append(ring[0]).Select(at => $"{at.X} {at.Y} {at.Z}"));
        return $"POLYHEDRALSURFACE Z {List(shape.Shells[0].Select(face => List(face.Rings.Select(Ring))))}";
    }
}
