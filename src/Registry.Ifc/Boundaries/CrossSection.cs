using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>An element on a line out of a room, with the distances from the room to its two faces.</summary>
internal sealed record SectionLayer(BoundingElement Element, LinearFunction Near, LinearFunction Far);

/// <summary>The next room on such a line.</summary>
internal sealed record NextRoom(int Owner, LinearFunction Near)
{
    /// <summary>Something that is neither the lot's own nor the open air.</summary>
    public static NextRoom Unknown { get; } = new(int.MinValue, default);
}

/// <summary>Where a lot ends on such a line.</summary>
/// <param name="Depth">The distance from the room. It is negative if the room was drawn too large.</param>
/// <param name="Position">
/// Where that is in the element, or <see cref="BoundaryPosition.Within"/> if the lot goes on into its next room.
/// </param>
/// <param name="Element">What it ends in, if anything.</param>
/// <param name="Passed">The elements that lie wholly on the lot's side.</param>
internal sealed record Limit(LinearFunction Depth, BoundaryPosition Position, BoundingElement? Element, IReadOnlyList<SectionLayer> Passed)
{
    /// <summary>The marks for the line that leaves a room at a point.</summary>
    public IEnumerable<BoundaryMark> Marks(Point3 start, Point3 direction)
    {
        var passed =
            from layer in Passed
            let core = start + (direction * ((layer.Near + layer.Far).At(start) / 2))
            select new BoundaryMark(core, BoundaryPosition.Within, layer.Element.Stated.GlobalId);
        return Position == BoundaryPosition.Within
            ? passed
            : passed.Append(new(start + (direction * Depth.At(start)), Position, Element?.Stated.GlobalId));
    }
}

/// <summary>
/// A cross-section along a line that leaves a room: the elements that stand together there, nearest first, and the room right behind
/// them. A leaf is one of the thick elements among those, as in a cavity wall.
/// </summary>
internal sealed record CrossSection(Point3 At, IReadOnlyList<SectionLayer> Layers, NextRoom? Beyond)
{
    /// <summary>An element thinner than this share of the thickest is a lining or a finish, and does not shift the median.</summary>
    private const double MinLeafShare = 0.6;

    /// <summary>How far the last layer reaches.</summary>
    public double End => Layers.Select(layer => layer.Far.At(At)).DefaultIfEmpty().Max();

    /// <param name="at">Where the line starts.</param>
    /// <param name="crossed">All elements on the line.</param>
    /// <param name="next">The first room on the line.</param>
    /// <param name="gaps">How far off the first layer may be, and how far each further one.</param>
    /// <param name="overshoot">How far into the next room a layer may start.</param>
    public static CrossSection Of(
        Point3 at, IEnumerable<SectionLayer> crossed, NextRoom? next, (double First, double Later) gaps, double overshoot)
    {
        var layers = new List<SectionLayer>();
        var reach = gaps.First;
        var stop = next is null ? double.PositiveInfinity : next.Near.At(at) + overshoot;
        foreach (var layer in crossed.OrderBy(layer => layer.Near.At(at)).TakeWhile(layer => layer.Near.At(at) < Math.Min(reach, stop)))
        {
            layers.Add(layer);
            reach = Math.Max(reach, layer.Far.At(at) + gaps.Later);
        }

        return new(at, layers, next?.Near.At(at) < reach ? next : null);
    }

    /// <summary>
    /// Where the lot ends on this line. Two rooms that face each other get the same plane, since each sees the same layers from its own
    /// side.
    /// </summary>
    public Limit LimitFor(int owner, BoundaryPosition kind)
    {
        var walls = Layers.Any(layer => !layer.Element.IsPlainColumn) ? [.. Layers.Where(layer => !layer.Element.IsPlainColumn)] : Layers;
        var chosen = walls.Where(layer => layer.Element.Position is not null).MaxBy(Thickness);
        if (Beyond?.Owner == owner && chosen?.Element.Position != BoundaryPosition.Interior)
        {
            return new(Beyond.Near * 0.5, BoundaryPosition.Within, null, Layers);
        }

        if (walls.Count == 0)
        {
            return new(default, BoundaryPosition.Virtual, null, []);
        }

        var isShared = Beyond is not null && (chosen is null || Beyond.Owner != Room.Common);
        var position = chosen?.Element.Position ?? kind;
        if (position == BoundaryPosition.Interior)
        {
            var first = chosen ?? walls[0];
            return Ending(first.Near, BoundaryPosition.Interior, first);
        }

        if (position == BoundaryPosition.Exterior && !isShared)
        {
            var last = chosen ?? walls.MaxBy(layer => layer.Far.At(At))!;
            return Ending(last.Far, BoundaryPosition.Exterior, last);
        }

        if (chosen is not null)
        {
            return Median([chosen]);
        }

        var thickest = walls.Max(Thickness);
        return Median([.. walls.Where(layer => Thickness(layer) >= MinLeafShare * thickest)]);
    }

    private Limit Median(List<SectionLayer> leaves)
    {
        var depth = (leaves[0].Near + leaves.MaxBy(leaf => leaf.Far.At(At))!.Far) * 0.5;
        var reached = leaves.FindLast(leaf => (depth - leaf.Near).At(At) > Areas.Sliver) ?? leaves[0];
        return Ending(depth, (reached.Far - depth).At(At) > Areas.Sliver ? BoundaryPosition.Median : BoundaryPosition.Exterior, reached);
    }

    private Limit Ending(LinearFunction depth, BoundaryPosition position, SectionLayer layer) =>
        new(depth, position, layer.Element, [.. Layers.Where(other => other != layer && (other.Far - depth).At(At) < Areas.Sliver)]);

    private double Thickness(SectionLayer layer) => (layer.Far - layer.Near).At(At);
}
