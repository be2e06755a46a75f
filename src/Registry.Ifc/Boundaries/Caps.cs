using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Ifc.Boundaries;

/// <summary>All that a body has in one plane that is not upright: a floor, a ceiling or a pitch of a roof.</summary>
internal sealed record Cap(MultiPolygon Area, Incline Height);

/// <summary>
/// A closed body as its caps. A vertical line is inside between the first cap and the second, and so on, however they are wound.
/// </summary>
internal sealed class Caps
{
    /// <summary>A face whose normal rises less than this is upright.</summary>
    public const double Upright = 0.01;

    public Caps(IEnumerable<Face> faces)
    {
        List<(Incline Height, List<MultiPolygon> Faces)> planes = [];
        foreach (var (face, normal) in faces.Where(face => face.Rings is [{ Count: > 2 }, ..])
            .Select(face => (face, Normal: Polygon3.AreaVector(face.Rings[0])))
            .Where(one => Math.Abs(one.Normal.Z) > Upright * one.Normal.Length).OrderByDescending(one => one.Normal.Length))
        {
            var (ring, gradient) = (face.Rings[0], new Point3(-normal.X / normal.Z, -normal.Y / normal.Z, 0));
            var isLevel = ring.All(node => Math.Abs(node.Z - ring[0].Z) < Areas.Noise);
            var height = Incline.Through(ring[0], ring[0].Z, isLevel ? default : gradient);
            if (planes.Find(plane => plane.Height.Matches(height, ring)).Faces is not { } coplanar)
            {
                planes.Add((height, coplanar = []));
            }

            coplanar.Add(Areas.Of(face.Rings));
        }

        All = planes.ConvertAll(plane => new Cap(Areas.Union(plane.Faces), plane.Height));
    }

    public IReadOnlyList<Cap> All { get; }

    /// <summary>The planes between which the body lies over a point, from the bottom up.</summary>
    public IEnumerable<(Incline Lower, Incline Upper)> Over(Point3 point) =>
        All.Where(cap => cap.Area.Holds(point)).Select(cap => cap.Height).OrderBy(height => height.At(point))
            .Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]));
}
