using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Validation;

/// <summary>A plan after the rules that need no register.</summary>
/// <param name="Plan">As it was read and placed.</param>
/// <param name="Settings">What it was judged by.</param>
/// <param name="Units">In the plan's order. A remainder has no parts yet.</param>
/// <param name="Findings">The reader's, and those on each part and on overlaps within the plan.</param>
public sealed record CheckedPlan(Plan Plan, RegisterSettings Settings, IReadOnlyList<CheckedUnit> Units, IReadOnlyList<Finding> Findings)
{
    /// <summary>The file's own drawings of its parents. Their findings matter only if they are used as the parents.</summary>
    public IReadOnlyList<CheckedUnit> Outlines { get; init; } = [];

    /// <summary>Registered units that touch none of these boxes, nor a parent's, cannot change the verdict.</summary>
    public IEnumerable<Box> Reach => Units.Concat(Outlines).SelectMany(unit => unit.Parts)
        .Select(part => part.Solid.Box.Grown(Settings.StripWidth + Settings.Tolerances.Thickness));

    /// <summary>The index of the units as they were checked, which serves again unless one is added, dropped or built.</summary>
    internal (IReadOnlyList<CheckedUnit> Units, Spatial.Site Primaries) Drawn { get; init; }
}

/// <param name="Id">Its id in the register.</param>
/// <param name="Stated">As the plan states it.</param>
/// <param name="Parts">The sound ones.</param>
/// <param name="IsSound">Whether all of them are.</param>
public sealed record CheckedUnit(UnitId Id, PlanUnit Stated, IReadOnlyList<CheckedPart> Parts, bool IsSound)
{
    public Extent Extent { get; } = new(Id, Stated.Class, Stated.Level, Parts.Select(part => part.Solid).ToArray());

    /// <summary>What the rules for one unit found.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public double? Area => IsSound ? Extent.Area : null;

    public double? Volume => IsSound ? Extent.Volume : null;

    /// <summary>Broken parts included; null if it has no usable points.</summary>
    public Box? Box
    {
        get
        {
            var broken = BrokenShapes.Select(shape => shape.Box).Where(box => double.IsFinite(box.Size.X + box.Size.Y));
            return broken.Aggregate(Extent.Box, (all, box) => all.Union(box)) is { IsEmpty: false } whole ? whole : null;
        }
    }

    internal IReadOnlyList<Shape> BrokenShapes { get; init; } = [];
}

public sealed record CheckedPart(PlanPart Stated, Solid Solid, Connectivity Connectivity);
