using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Registry.Geometry.Meshes;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Builds and sizes a region whose solids are all prisms that run its full height. Such a region is the same at every height, so it is an
/// overlay of polygons in plan. The results are prisms, with the operands' arcs restored.
/// </summary>
internal sealed class FlatOverlay(Region region, PrismSolid[] prisms, MultiPolygon area)
{
    public (double Area, double? Volume) Size => (area.Area, double.IsFinite(region.Box.Size.Z) ? area.Area * region.Box.Size.Z : null);

    /// <summary>Null if the region is not of that kind.</summary>
    public static FlatOverlay? Of(Region region)
    {
        if (!region.IsFlat)
        {
            return null;
        }

        static MultiPolygon Union(IEnumerable<Solid> solids) => Footprints.Union(solids.Select(solid => solid.Footprint));
        var within = region.Within.Select(space => Union(space.Near(region.Box)))
            .Aggregate((a, b) => Footprints.Areas(OverlayNGRobust.Overlay(a, b, SpatialFunction.Intersection)));
        var area = Footprints.Areas(OverlayNGRobust.Overlay(within, Union(region.Removed), SpatialFunction.Difference));
        return new(region, [.. region.Solids.Cast<PrismSolid>()], area);
    }

    public List<Shape> Build(Snapping snapping)
    {
        var nodes = prisms.SelectMany(prism => prism.Outline.Rings).SelectMany(ring => ring);
        var snapper = new NodeSnapper(snapping.KeepsNodes ? nodes.Select(node => (node, snapping.Distance)) : []);
        var tolerance = Math.Max(snapping.Distance, region.Tolerances.Node);
        var mesh = Mesh.Of([new Face([.. Footprints.Rings(area)]).Mapped(snapper.Snap)], tolerance).Noded(tolerance);
        var arcs = new ArcRestorer(prisms.SelectMany(prism => prism.Prism.Rings));
        return [.. MeshSurface.Of(mesh, tolerance).Faces
            .Select(face => new Prism([.. face.Rings.Select(arcs.Restore)], region.Box.Min.Z, region.Box.Max.Z))];
    }
}
