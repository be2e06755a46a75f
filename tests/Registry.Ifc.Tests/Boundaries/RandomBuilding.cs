using Registry.Geometry;
using Registry.Ifc.Boundaries;
using Registry.Ifc.Samples;
using Registry.Ifc.Shapes;
using Registry.Ifc.Tests.Support;

namespace Registry.Ifc.Tests.Boundaries;

/// <summary>A room, and the cell between the centre planes of all that surrounds it.</summary>
internal sealed record Cell(string Lot, List<Point3> Outline, List<Point3> Room, int Storey);

/// <summary>
/// A building whose answers are known by construction: a convex outline, cut differently on each storey by walls of any thickness
/// at any angle, under a flat or a sloping roof, turned and moved far from the origin.
/// </summary>
internal sealed class RandomBuilding : IDisposable
{
    private const double StoreyHeight = 3;
    private const double ShortestSide = 1.2;

    private readonly Random random;
    private readonly LinearFunction roof;
    private readonly double ceilingVoid;

    public RandomBuilding(Random random)
    {
        this.random = random;
        (Storeys, Facade, Slab) = (random.Next(1, 4), random.Between(0.2, 0.5), random.Between(0.15, 0.35));
        roof = random.Next(2) == 0 ? default : new(random.Between(-0.1, 0.1), random.Between(-0.1, 0.1), 1.6);
        ceilingVoid = random.Next(2) * random.Between(0.05, 0.4);
        var (turn, sides) = (random.Between(0, Math.Tau), random.Next(4, 8));
        var origin = new Point3(random.Between(-5000, 5000), random.Between(-5000, 5000), random.Between(-50, 50));
        Model.Move = Frame.Along(origin, Point3.Up, Heading(turn)).Place;
        Outline = [.. Enumerable.Range(0, sides).Select(side => Heading((side + random.Between(-0.2, 0.2)) * Math.Tau / sides) * 10)];
        var (outer, inner) = (FloorPlan.Inset(Outline, (_, _) => -Facade / 2), FloorPlan.Inset(Outline, (_, _) => Facade / 2));
        var slab = random.Next(2) == 0 ? outer : inner;
        for (var storey = 0; storey <= Storeys; storey++)
        {
            Model.Slab(FloorPlan.Between(slab, at => Level(storey).At(at) - (Slab / 2), at => Level(storey).At(at) + (Slab / 2)));
        }

        for (var storey = 0; storey < Storeys; storey++)
        {
            foreach (var (side, next) in Enumerable.Range(0, sides).Select(side => (side, (side + 1) % sides)))
            {
                AddWall([outer[side], outer[next], inner[next], inner[side]], storey);
            }

            Divide([.. Outline], [.. inner], storey, depth: 3);
        }
    }

    public Building Model { get; } = new();

    public List<Cell> Cells { get; } = [];

    /// <summary>The centre line of the outer walls.</summary>
    public Point3[] Outline { get; }

    public int Storeys { get; }

    public double Facade { get; }

    public double Slab { get; }

    /// <summary>The centre plane of the slab under a storey, or of the roof.</summary>
    public LinearFunction Level(int storey) => LinearFunction.Level(storey * StoreyHeight) + (storey == Storeys ? roof : default);

    public void Dispose() => Model.Dispose();

    private static Point3 Heading(double angle) => new(Math.Cos(angle), Math.Sin(angle), 0);

    private static bool IsRoomy(List<Point3> ring) => ring.Count > 2 && RoomEdge.Around([.. ring]).ToList() is var edges
        && edges.TrueForAll(edge => edge.Length > ShortestSide)
        && edges.Zip([.. edges[1..], edges[0]]).All(pair => Math.Abs(pair.First.Along.Dot(pair.Second.Along)) < 0.85);

    private void Divide(List<Point3> outline, List<Point3> room, int storey, int depth)
    {
        for (var attempt = 0; depth > 0 && attempt < 10; attempt++)
        {
            var through = room.Aggregate((a, b) => a + b) / room.Count + (Heading(random.Between(0, Math.Tau)) * random.Between(0, 2));
            var (left, half) =
                (LinearFunction.Through(through, 0, Heading(random.Between(0, Math.Tau))), LinearFunction.Level(random.Between(0.04, 0.2)));
            var (first, second) = (Areas.Clip(room, left - half), Areas.Clip(room, (left * -1) - half));
            if (IsRoomy(first) && IsRoomy(second))
            {
                // A wall either stops at the face of the next or runs on to its centre line.
                AddWall([.. Areas.Clip(Areas.Clip(random.Next(2) == 0 ? room : outline, half - left), half + left)], storey);
                Divide(Areas.Clip(outline, left), first, storey, depth - 1);
                Divide(Areas.Clip(outline, left * -1), second, storey, depth - 1);
                return;
            }
        }

        Cells.Add(new($"{"ABCD"[random.Next(4)]}", outline, room, storey));
        Model.Room(Cells[^1].Lot, FloorPlan.Between([.. room], at => Floor(storey, at), at => Ceiling(storey, at) - ceilingVoid));
    }

    private void AddWall(Point3[] outline, int storey) =>
        Model.Wall(FloorPlan.Between(outline, at => Floor(storey, at), at => Ceiling(storey, at)));

    private double Floor(int storey, Point3 at) => Level(storey).At(at) + (Slab / 2);

    private double Ceiling(int storey, Point3 at) => Level(storey + 1).At(at) - (Slab / 2);
}
