using Registry.Geometry;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>One point of a <see cref="Cloud"/>, named by the cell of the grid that it lies in.</summary>
internal readonly record struct Spot(int X, int Y, int Z)
{
    public int this[int axis] => axis switch { 0 => X, 1 => Y, _ => Z };

    public bool IsNextTo(Spot other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y) + Math.Abs(Z - other.Z) == 1;

    public override string ToString() => $"({X} {Y} {Z})";
}

/// <summary>An uneven grid with one random point in each cell. Every boundary follows the grid, so no space is without a point.</summary>
internal sealed class Cloud
{
    /// <summary>Base units are cut at this height only. Strata keep to the two layers beside it, and so never hide a whole unit.</summary>
    public const int GroundLevel = 2;

    private const int Columns = 4, Rows = 3, Layers = 4;

    private readonly double[][] lines;
    private readonly Dictionary<Spot, Point3> points = [];

    public Cloud(Random random)
    {
        double[] Lines(int cells) => [.. Enumerable.Range(0, cells + 1).Select(i => Math.Round((i * 20) + random.Between(0, 12), 3))];
        double Within(int axis, int cell) => random.Between(lines[axis][cell] + 0.1, lines[axis][cell + 1] - 0.1);

        lines = [Lines(Columns), Lines(Rows), Lines(Layers)];
        foreach (var spot in Spots)
        {
            points[spot] = new(Sketch.Easting + Within(0, spot.X), Sketch.Northing + Within(1, spot.Y), Within(2, spot.Z));
        }
    }

    public static Spot[] Spots { get; } =
    [
        .. from x in Enumerable.Range(0, Columns)
           from y in Enumerable.Range(0, Rows)
           from z in Enumerable.Range(0, Layers)
           select new Spot(x, y, z),
    ];

    public static Spot[] SpotsForStrata { get; } = Array.FindAll(Spots, spot => spot.Z is GroundLevel - 1 or GroundLevel);

    public Point3 this[Spot spot] => points[spot];

    /// <summary>The points of the least box that holds some.</summary>
    public static Spot[] BoxAround(params IReadOnlyCollection<Spot> spots) => Array.FindAll(Spots, spot =>
        Enumerable.Range(0, 3).All(axis => spots.Any(low => low[axis] <= spot[axis]) && spots.Any(high => high[axis] >= spot[axis])));

    public static bool IsBox(IReadOnlyCollection<Spot> spots) => BoxAround(spots).Length == spots.Count;

    /// <summary>Where a cell begins, in the metres of a <see cref="Sketch"/>.</summary>
    public double Line(int axis, int cell) => lines[axis][cell];

    /// <summary>The lowest and the highest layer have no end.</summary>
    public Sketch Draw(string name, Spot low, Spot high) =>
        new(name, West: Line(0, low.X), South: Line(1, low.Y), East: Line(0, high.X + 1), North: Line(1, high.Y + 1))
        {
            Lower = low.Z == 0 ? null : Line(2, low.Z),
            Upper = high.Z == Layers - 1 ? null : Line(2, high.Z + 1),
        };
}
