using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation.Spatial;

namespace Registry.Validation;

/// <summary>A plan after the rules that need no register.</summary>
public sealed class CheckedPlan
{
    internal CheckedPlan(Plan plan, RegisterSettings settings, IReadOnlyList<CheckedUnit> units, IReadOnlyList<CheckedUnit> outlines)
    {
        Plan = plan;
        Settings = settings;
        Units = units;
        Outlines = outlines;
    }

    /// <summary>As it was read and placed.</summary>
    public Plan Plan { get; }

    /// <summary>What it was judged by.</summary>
    public RegisterSettings Settings { get; }

    /// <summary>In the plan's order. A remainder has no parts yet.</summary>
    public IReadOnlyList<CheckedUnit> Units { get; }

    /// <summary>The file's own drawings of its parents. Their findings matter only if they are used as the parents.</summary>
    public IReadOnlyList<CheckedUnit> Outlines { get; }

    /// <summary>The reader's, and those on each part and on overlaps within the plan.</summary>
    public IReadOnlyList<Finding> Findings { get; internal set; } = [];

    /// <summary>Registered units that touch none of these boxes, nor a parent's, cannot change the verdict.</summary>
    public IEnumerable<Box> Reach => Units.Concat(Outlines).SelectMany(unit => unit.Parts)
        .Select(part => part.Solid.Box.Grown(Settings.StripWidth + Settings.Tolerances.Thickness));

    internal UnitIndex Primaries => field ??= UnitIndex.OfPrimaries(Units.Select(unit => unit.Extent), Settings.Tolerances);

    /// <summary>The same plan less some units, and less the findings that name one of them.</summary>
    public CheckedPlan Without(IReadOnlySet<UnitId> ids)
    {
        List<CheckedUnit> left = [.. Units.Where(unit => !ids.Contains(unit.Id))];
        return new(Plan with { Units = left.ConvertAll(unit => unit.Stated) }, Settings, left, Outlines)
        {
            Findings = [.. Findings.Where(finding => !finding.Units.Any(ids.Contains))],
        };
    }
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
            var whole = Extent.Box;
            foreach (var shape in BrokenShapes)
            {
                var box = shape.Box;
                if (double.IsFinite(box.Size.X + box.Size.Y))
                {
                    whole = whole.Union(box);
                }
            }

            return whole.IsEmpty ? null : whole;
        }
    }

    internal IReadOnlyList<Shape> BrokenShapes { get; init; } = [];
}

public sealed record CheckedPart(PlanPart Stated, Solid Solid, Connectivity Connectivity);
