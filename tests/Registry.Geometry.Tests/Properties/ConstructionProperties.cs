using Registry.Geometry.Construction;
using Registry.Geometry.Tests.Support;
using Registry.Model.Units;
using Registry.Validation;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Properties;

public class ConstructionProperties
{
    private const double Drift = 0.002;

    [Fact]
    public void A_remainder_is_the_lots_left_out_and_can_be_subdivided_into_them() => Seeds.Run(100, random =>
    {
        var plan = Subdivision.Any(random);
        var (units, given) = (plan.Units.ToArray(), random.Next(1, plan.Lots.Length));
        var first = Judge(Plan([.. units[..given], Remainder("CM")]), [Registered("P", plan.Parent)]);
        first.IsAccepted();

        var remainder = Stored(first.Units[^1].Extent.Parts);
        Assert.Equal(plan.Sizes[given..].Sum(), Subdivision.SizeOf(remainder.Parts), Subdivision.Leeway(remainder.Parts, Drift));
        Judge(Plan(units[given..]), [remainder], [.. first.Units.SkipLast(1).Select(unit => unit.Extent)]).IsAccepted();
    });

    [Fact]
    public void The_remainder_of_a_column_is_open_and_can_be_subdivided_again() => Seeds.Run(40, random =>
    {
        var plan = Subdivision.Any(random);
        var (min, max) = plan.Parent.Box.Grown(random.Between(0, 3));
        var (units, given) = (plan.Units.ToArray(), random.Next(1, plan.Lots.Length));
        var first = Judge(Plan([.. units[..given], Remainder("CM")]), [Registered("P", Column(min.X, min.Y, max.X, max.Y))]);
        first.IsAccepted();
        Assert.Null(first.Units[^1].Volume);

        var neighbours = first.Units.SkipLast(1).Select(unit => unit.Extent).ToArray();
        Judge(Plan([.. units[given..], Remainder("CM")]), [Stored(first.Units[^1].Extent.Parts)], neighbours).IsAccepted();
    });

    [Fact]
    public void A_union_consolidates_its_lots() => Seeds.Run(100, random =>
    {
        var plan = Subdivision.Any(random);
        var count = random.Next(2, plan.Lots.Length + 1);
        var parents = plan.Lots[..count].Select((lot, i) => Registered($"{i}", lot)).ToArray();
        var union = Booleans.Union([.. parents.SelectMany(parent => parent.Parts)], Tolerances.Default);

        Assert.Equal(plan.Sizes[..count].Sum(), Subdivision.SizeOf(union), Subdivision.Leeway(union, Drift));
        Judge(Plan(Lot("1", union.Select(piece => piece.Shape))), parents).IsAccepted();
        Assert.True(count < plan.Lots.Length || union.Count == 1, $"The whole block came back in {union.Count} pieces.");
    });

    [Fact]
    public void A_cut_subdivides_a_lot_and_the_pieces_join_up_again() => Seeds.Run(100, random =>
    {
        var parent = Registered("P", Subdivision.Any(random).Lots[0]);
        var lot = parent.Parts[0];
        var normal = lot.IsColumn || random.Next(3) == 0 ? random.Direction() with { Z = 0 } : random.Direction();

        // Half of the cuts run through a node.
        var node = lot.Nodes[random.Next(lot.Nodes.Length)];
        var through = random.Next(2) == 0 ? node : (node + lot.Nodes[random.Next(lot.Nodes.Length)]) / 2;
        var (behind, inFront) = Booleans.Cut([lot], new(lot.IsColumn ? through with { Z = 0 } : through, normal), Tolerances.Default);
        Solid[] pieces = [.. behind, .. inFront];

        Assert.Equal(Subdivision.SizeOf([lot]), Subdivision.SizeOf(pieces), Subdivision.Leeway(pieces, Drift));
        Judge(Plan(pieces.Select((piece, i) => Lot($"{i}", piece.Shape))), [parent]).IsAccepted();
        Judge(Plan(Lot("1", Booleans.Union(pieces, Tolerances.Default).Select(piece => piece.Shape))), [parent]).IsAccepted();
    });

    /// <summary>As the register would load them, after checking them afresh as an audit does.</summary>
    private static Extent Stored(IReadOnlyList<Solid> parts) =>
        new(new("CM", "OLD"), UnitClass.CommonProperty, Level.Base, [.. parts.Select(part => Solid.Of(Sound(part.Shape).Shape))]);
}
