using Registry.Data.Rows;
using Registry.Dealings.Rights;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>
/// What one new unit inherits. Its space is divided into pieces by where each came from: a source unit, or one portion of that.
/// Each interest passes to the pieces that it covered, and is whole again if that is all of them. A piece that is no thicker than
/// the thickness tolerance is not one.
/// </summary>
internal sealed class Inheritance
{
    private readonly SpaceLedger space;
    private readonly UnitId child;
    private readonly List<Piece> pieces;

    /// <param name="space">Has the shapes of the child, of its sources and of all that bounds their portions.</param>
    /// <param name="child">The new unit.</param>
    /// <param name="sources">The units whose space it takes.</param>
    public Inheritance(SpaceLedger space, UnitId child, IReadOnlyList<UnitId> sources)
    {
        this.space = space;
        this.child = child;

        // The partition rules keep a primary unit within its parents on its own level.
        var isContained = space[child].Class.IsPrimary && sources.Any(source => space[source].Level == space[child].Level);
        pieces = [.. sources.SelectMany(source => PiecesFrom(source, sources))];
        if (!isContained)
        {
            pieces.Add(new(Source: null, SourcePortion: null, Within: [], Outside: sources));
        }

        var thick = pieces.Count > 1 ? pieces.FindAll(piece => RegionOf(piece).Counts) : pieces;
        pieces = thick.Count > 0 ? thick : pieces[..1];
    }

    public int PieceCount => pieces.Count;

    /// <summary>The child's pieces that something covers, given the source that it was on and its portions there. Null for none.</summary>
    public PortionSet? Covering(UnitId source, PortionSet portions)
    {
        var covered = pieces.Index().Where(piece => piece.Item.Source == source && portions.Covers(piece.Item.SourcePortion))
            .Select(piece => PortionSet.Of(piece.Index + 1)).ToList();
        return covered.Count == 0 ? null : PortionSet.Union(covered, pieces.Count);
    }

    /// <summary>The pieces as portions to store, each bounded by no more units than it needs.</summary>
    public List<Portion> Portions(int? srid) =>
    [
        .. pieces.Select(Simplified).Select((piece, index) =>
        {
            var size = RegionOf(piece).SizeWithFootprint();
            size.Footprint!.SRID = srid ?? 0;
            return new Portion(child, index + 1, piece.Within, piece.Outside, size);
        }),
    ];

    private IEnumerable<Piece> PiecesFrom(UnitId source, IReadOnlyList<UnitId> sources)
    {
        // Where a stratum is given back, the space comes from it, and not from the base that it hid.
        var hiding = space.IsStratum(source) ? [] : sources.Where(space.IsStratum);
        return space.PiecesOf(source).Select(portion =>
            new Piece(source, portion, [source, .. portion?.Within ?? []], [.. hiding.Union(portion?.Outside ?? [])]));
    }

    private Piece Simplified(Piece piece)
    {
        foreach (var unit in piece.Outside)
        {
            var wider = piece with { Outside = [.. piece.Outside.Except([unit])] };
            if (!RegionOf(wider with { Within = [.. wider.Within, unit] }).Counts)
            {
                piece = wider;
            }
        }

        foreach (var unit in piece.Within)
        {
            var wider = piece with { Within = [.. piece.Within.Except([unit])] };
            if (!RegionOf(wider with { Outside = [.. wider.Outside, unit] }).Counts)
            {
                piece = wider;
            }
        }

        return piece;
    }

    private Geometry.Regions.Region RegionOf(Piece piece) => space.RegionOf([child, .. piece.Within], piece.Outside);

    /// <summary>The source is null for space that no unit of the child's kind held.</summary>
    private sealed record Piece(UnitId? Source, Portion? SourcePortion, IReadOnlyList<UnitId> Within, IReadOnlyList<UnitId> Outside);
}
