using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Ifc.Boundaries;

/// <summary>All the faces that a body has in one plane that is not vertical: a floor, a ceiling or one pitch of a roof.</summary>
internal sealed record NonVerticalFace(MultiPolygon Area, LinearFunction Height);

/// <summary>
/// A closed body, described by its faces that are not vertical. A vertical line is inside the body between the first of them and the
/// second, the third and the fourth, and so on, however the faces are wound.
/// </summary>
internal sealed class NonVerticalFaces
{
    /// <summary>A face whose normal rises less than this is upright.</summary>
    public const double Upright = 0.01;

    public NonVerticalFaces(IEnumerable<Face> faces)
    {
        List<(LinearFunction Height, List<MultiPolygon> Faces)> planes = [];
        var largestFirst = faces.Where(face => face.Rings is [{ Count: > 2 }, ..])
            .Select(face => (face, Normal: Polygon3.AreaVector(face.Rings[0])))
            .Where(one => Math.Abs(one.Normal.Z) > Upright * one.Normal.Length)
            .OrderByDescending(one => one.Normal.Length);
        foreach (var (face, normal) in largestFirst)
        {
            var ring = face.Rings[0];
            var gradient = new Point3(-normal.X / normal.Z, -normal.Y / normal.Z, 0);
            var isLevel = ring.All(node => Math.Abs(node.Z - ring[0].Z) < Areas.Noise);
            var height = LinearFunction.Through(ring[0], ring[0].Z, isLevel ? default : gradient);
            if (planes.Find(plane => plane.Height.Matches(height, ring)).Faces is not { } coplanar)
            {
                coplanar = [];
                planes.Add((height, coplanar));
            }

            coplanar.Add(Areas.Of(face.Rings));
        }

        All = planes.ConvertAll(plane => new NonVerticalFace(Areas.Union(plane.Faces), plane.Height));
    }

    public IReadOnlyList<NonVerticalFace> All { get; }

    /// <summary>The planes between which the body lies over a point, from the bottom up.</summary>
    public IEnumerable<(LinearFunction Lower, LinearFunction Upper)> Over(Point3 point) =>
        All.Where(face => face.Area.Holds(point)).Select(face => face.Height).OrderBy(height => height.At(point))
            .Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]));
}
