using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Geometry.Tests.Support;

/// <summary>A parent, and lots that fill it exactly until they are placed and rounded.</summary>
/// <param name="Parent">Its shape.</param>
/// <param name="Lots">Their shapes.</param>
/// <param name="Sizes">Their volumes before rounding, or their areas if they are columns.</param>
internal sealed record Subdivision(Shape Parent, Shape[] Lots, double[] Sizes)
{
    public IEnumerable<PlanUnit> Units => Lots.Select((lot, i) => Make.Lot($"{i + 1}", lot));

    /// <summary>One of the kinds below, in map coordinates and rounded to the millimetre.</summary>
    public static Subdivision Any(Random random) => random.Next(8) switch
    {
        < 3 => Interlocking(random).Placed(Placement.Any(random)),
        < 6 => Sloping(random).Placed(Placement.Any(random)),
        6 => Upright(random, storeys: true).Placed(Placement.Upright(random)),
        _ => Upright(random, storeys: false).Placed(Placement.Upright(random)),
    };

    public static Subdivision Interlocking(Random random)
    {
        var grid = Grid.Random(random);
        var lots = grid.Lots(random);
        return new(grid.Whole, [.. lots.Select(lot => grid.ShapeOf(lot, random))], [.. lots.Select(grid.VolumeOf)]);
    }

    /// <summary>A block cut again and again by planes at any angle, each of which ends on an earlier face.</summary>
    public static Subdivision Sloping(Random random)
    {
        var (parent, cells) = Cut(random, random.Direction);
        var lots = cells.Select(cell => Make.Shell(cell.Walls.Select(wall => Face.Of(wall.Corners))));
        return new(parent, [.. lots], [.. cells.Select(cell => cell.Volume)]);
    }

    /// <summary>Prisms between vertical and level cuts, or columns between vertical ones.</summary>
    public static Subdivision Upright(Random random, bool storeys)
    {
        var (parent, cells) = Cut(random, () => storeys && random.Next(3) == 0 ? Point3.Up : random.Direction() with { Z = 0 });
        Prism AsPrism(Point3[] ceiling, Box box) => new(
            [new Ring([.. ceiling.Select(corner => new Corner(corner.X, corner.Y))])],
            storeys ? box.Min.Z : -Make.Open,
            storeys ? box.Max.Z : Make.Open);
        static Point3[] Ceiling(Cell cell) => cell.Walls.MaxBy(wall => Polygon3.AreaVector(wall.Corners).Z).Corners;

        return new(
            AsPrism([.. parent.Shells[0][1].Rings[0]], parent.Box),
            [.. cells.Select(cell => AsPrism(Ceiling(cell), Box.Around(cell.Corners)))],
            [.. cells.Select(cell => cell.Volume / (storeys ? 1 : parent.Box.Size.Z))]);
    }

    public static double SizeOf(IEnumerable<Solid> solids) => solids.Sum(solid => solid.Volume ?? solid.Area);

    /// <summary>How far sizes may differ if the boundaries of these solids all move by the distance.</summary>
    public static double Leeway(IEnumerable<Solid> solids, double distance) => distance * solids.Sum(solid =>
        solid.IsBounded ? solid.Facets.Items.Sum(facet => Polygon3.Area(facet.Corners)) : solid.Footprint.Length);

    public Subdivision Placed(Placement placement) => new(placement.Place(Parent), Array.ConvertAll(Lots, placement.Place), Sizes);

    private static (Polyhedron Parent, List<Cell> Cells) Cut(Random random, Func<Point3> normal)
    {
        var size = new Point3(random.Between(5, 40), random.Between(5, 40), random.Between(5, 20));
        List<Cell> cells = [Cell.Of(new(default, size))];
        for (var wanted = random.Next(2, 9); cells.Count < wanted;)
        {
            var cell = cells[random.Next(cells.Count)];
            var plane = new Plane(cell.Centre + (random.Direction() * random.Between(0, 2)), normal());

            // Nothing is surveyed with a corner a few millimetres from a boundary that it does not lie on.
            if (cell.Corners.All(corner => Math.Abs(plane.OffsetOf(corner)) > 0.1)
                && cell.Split(plane, 1e-9) is ({ } second, { } first)
                && new[] { first, second }.All(half => half.Volume > 1 && half.Walls.All(wall => Polygon3.Breadth(wall.Corners) > 0.03)))
            {
                cells.Remove(cell);
                cells.AddRange(first, second);
            }
        }

        return (Make.Block(0, 0, 0, size.X, size.Y, size.Z), cells);
    }
}
