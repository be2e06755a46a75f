using Registry.Geometry;
using Registry.Geometry.Regions;
using Registry.Model.Units;

namespace Registry.Validation;

/// <summary>A unit's space.</summary>
public sealed record Extent(UnitId Id, UnitClass Class, Level Level, IReadOnlyList<Solid> Parts)
{
    public Box Box => Parts is [var only] ? only.Box : Box.Around(Parts.Select(part => part.Box));

    /// <summary>The footprint's area; null without parts.</summary>
    public double? Area => Parts.Count == 0 ? null : Measures.Area(Parts);

    /// <summary>Null without parts, or if any is open. Parts of a secondary unit may overlap, and then count once.</summary>
    public double? Volume
    {
        get
        {
            if (Parts is [var only])
            {
                return only.Volume;
            }

            if (Parts.Count == 0 || !Parts.All(part => part.IsBounded))
            {
                return null;
            }

            return Class.IsPrimary ? Parts.Sum(part => part.Volume) : Region.Left(new(Parts, Tolerances.Default)).Size().Volume;
        }
    }
}
