namespace Registry.Geometry.Validity;

/// <summary>Words faults for one polyhedron, without letting the lids that close an open one show.</summary>
/// <param name="lids">Their heights.</param>
/// <param name="statedFaces">How many faces the polyhedron has of its own.</param>
internal sealed class FaultWriter(LidHeights lids, int statedFaces)
{
    public LidHeights Lids => lids;

    public string Face(int face) => face < statedFaces ? $"face {face + 1}" : "its open end";

    public string Place(Point3 point) => Figures.Place(lids.Opened(point));

    public string Edge(Point3 from, Point3 to) => $"the edge from {Place(from)} to {Place(to)}";
}
