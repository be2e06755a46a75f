using Registry.Geometry.Shapes;

namespace Registry.Geometry.Tests.Support;

internal readonly record struct Voxel(int X, int Y, int Z)
{
    public int this[int axis] => axis switch { 0 => X, 1 => Y, _ => Z };

    public Voxel Step(int axis, int by) => new(X + (axis == 0 ? by : 0), Y + (axis == 1 ? by : 0), Z + (axis == 2 ? by : 0));
}

/// <summary>A block ruled into boxes of uneven sizes, from which interlocking lots are grown.</summary>
/// <param name="Lines">For each axis, where it is ruled.</param>
internal sealed record Grid(double[][] Lines)
{
    public IEnumerable<Voxel> Voxels =>
        from x in Enumerable.Range(0, Lines[0].Length - 1)
        from y in Enumerable.Range(0, Lines[1].Length - 1)
        from z in Enumerable.Range(0, Lines[2].Length - 1)
        select new Voxel(x, y, z);

    public Polyhedron Whole => Make.Block(0, 0, 0, Lines[0][^1], Lines[1][^1], Lines[2][^1]);

    public static Grid Random(Random random) => new([.. Enumerable.Range(0, 3).Select(_ =>
    {
        var line = 0.0;
        return Enumerable.Range(0, random.Next(2, 4)).Select(_ => line += random.Between(0.5, 8)).Prepend(0).ToArray();
    })]);

    public Box BoxOf(Voxel voxel) => new(Corner(voxel), Corner(new(voxel.X + 1, voxel.Y + 1, voxel.Z + 1)));

    public double VolumeOf(IEnumerable<Voxel> voxels) => voxels.Select(voxel => BoxOf(voxel).Size).Sum(size => size.X * size.Y * size.Z);

    /// <summary>Lots that spread from random boxes until all are taken. They wind round each other, and may touch themselves.</summary>
    public List<HashSet<Voxel>> Lots(Random random)
    {
        var free = Voxels.ToHashSet();
        var lots = random.Shuffled(free).Take(random.Next(2, 6)).Select(seed => new HashSet<Voxel> { seed }).ToList();
        lots.ForEach(free.ExceptWith);
        while (free.Count > 0)
        {
            var lot = lots[random.Next(lots.Count)];
            var next = lot.ElementAt(random.Next(lot.Count)).Step(random.Next(3), (2 * random.Next(2)) - 1);
            if (free.Remove(next))
            {
                lot.Add(next);
            }
        }

        return lots;
    }

    /// <summary>The boundary, with runs of faces joined at random, which leaves T-junctions within lots and between them.</summary>
    public Polyhedron ShapeOf(HashSet<Voxel> lot, Random random)
    {
        List<Face> faces = [];
        foreach (var (axis, side) in Enumerable.Range(0, 6).Select(i => (i / 2, i % 2)))
        {
            var exposed = lot.Where(voxel => !lot.Contains(voxel.Step(axis, (2 * side) - 1))).ToHashSet();
            int first = (axis + 1) % 3, second = (axis + 2) % 3;
            foreach (var start in Voxels.Where(exposed.Remove))
            {
                var (along, run) = (random.Next(2) == 0 ? first : second, 1);
                while (random.Next(4) > 0 && exposed.Remove(start.Step(along, run)))
                {
                    run++;
                }

                var (corner, wide, high) = (start.Step(axis, side), along == first ? run : 1, along == second ? run : 1);
                var across = corner.Step(first, wide);
                var face = Face.Of(Corner(corner), Corner(across), Corner(across.Step(second, high)), Corner(corner.Step(second, high)));
                faces.Add(side == 1 ? face : face.Reversed());
            }
        }

        return Make.Shell(faces);
    }

    private Point3 Corner(Voxel voxel) => new(Lines[0][voxel.X], Lines[1][voxel.Y], Lines[2][voxel.Z]);
}
