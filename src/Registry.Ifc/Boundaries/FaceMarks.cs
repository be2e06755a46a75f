using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;
using Registry.Ifc.Shapes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>Gives each face of a derived solid the elements that it runs along, and the solid those that stand within it.</summary>
internal static class FaceMarks
{
    public static List<BoundaryMark> Of(Solid solid, BoxTree<BoundaryMark> measured, BoxTree<BoundingElement> elements)
    {
        var marks = measured.Near(solid.Box).Where(mark => mark.Position == BoundaryPosition.Within && solid.Contains(mark.At))
            .DistinctBy(mark => mark.Element).ToList();
        foreach (var face in solid.Faces)
        {
            var near = measured.Near(Box.Around(face.Rings[0]).Grown(Areas.Sliver));
            var onFace = near.Where(mark => mark.LiesOn(face)).DistinctBy(mark => (mark.Element, mark.Position)).ToList();
            marks.AddRange(onFace.Count > 0 ? onFace : Unmeasured(face, elements));
        }

        return marks;
    }

    /// <summary>
    /// The mark for a face that was not measured, such as a step between two limits. It comes from the elements that touch the face.
    /// </summary>
    private static IEnumerable<BoundaryMark> Unmeasured(Face face, BoxTree<BoundingElement> elements)
    {
        var frame = Frame.Along(face.Rings[0][0], Polygon3.AreaVector(face.Rings[0]).Normalized());
        if (Areas.Of(face.Mapped(frame.Locate).Rings) is not { IsEmpty: false } flat)
        {
            return [];
        }

        var at = frame.Place(flat.Inside);
        var sides =
            from element in elements.Near(Box.Around(at).Grown(Areas.Sliver))
            let isBehind = element.Contains(at - (frame.Z * Areas.Sliver))
            let isInFront = element.Contains(at + (frame.Z * Areas.Sliver))
            where isBehind || isInFront
            orderby isInFront descending, isBehind descending
            select new BoundaryMark(at, PositionIn(isBehind, isInFront), element.Stated.GlobalId);
        return [sides.FirstOrDefault() ?? new(at, BoundaryPosition.Virtual, null)];
    }

    /// <summary>Where a face lies in an element that is behind it (inside the lot), in front of it, or both.</summary>
    private static BoundaryPosition PositionIn(bool isBehind, bool isInFront) => (isBehind, isInFront) switch
    {
        (false, _) => BoundaryPosition.Interior,
        (true, true) => BoundaryPosition.Median,
        (true, false) => BoundaryPosition.Exterior,
    };
}
