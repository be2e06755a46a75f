using Registry.Geometry;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;

namespace Registry.Validation.Spatial;

/// <summary>Puts a measured region into a finding, in words and in numbers.</summary>
internal static class RegionFindings
{
    /// <summary>Such as "0.90 m², up to 30 mm deep, near E 320019.985 N 5812010.000".</summary>
    public static string InWords(this Measured region)
    {
        var isColumn = region.Shapes.All(shape => shape is Prism { IsColumn: true });
        var size = Figures.Size(region.Area, region.Volume) + (isColumn || region.Volume is not null ? "" : " of open space");
        return $"{size}, up to {Figures.Length(region.Depth)} deep, near "
            + (isColumn && region.Volume is null ? Figures.PlaceInPlan(region.Witness) : Figures.Place(region.Witness));
    }

    public static Finding Over(this Finding finding, Measured region) =>
        finding with { At = region.Witness, Area = region.Area, Volume = region.Volume, Depth = region.Depth, Region = region.Shapes };
}
