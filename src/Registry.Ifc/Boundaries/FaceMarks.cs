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

    /// <summary>A step between two limits was not measured itself, so it takes whatever lies on each side of it.</summary>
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
            let position = !isBehind ? BoundaryPosition.Interior : isInFront ? BoundaryPosition.Median : BoundaryPosition.Exterior
            select new BoundaryMark(at, position, element.Stated.GlobalId);
        return [sides.FirstOrDefault() ?? new(at, BoundaryPosition.Virtual, null)];
    }
}
