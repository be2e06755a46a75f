using System.Collections.Immutable;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>An encumbrance at one point.</summary>
/// <param name="Tag">The step that laid it, which stands for the id that the register gives it.</param>
/// <param name="Kind">What sort it is.</param>
/// <param name="Holders">Each of several joint holders has the whole.</param>
internal sealed record Burden(int Tag, EncumbranceKind Kind, ImmutableDictionary<string, Share> Holders)
{
    /// <summary>The lower goes first.</summary>
    public double Priority { get; init; } = Tag;

    /// <summary>The tag of the lease that it mortgages or sublets.</summary>
    public int? Over { get; init; }

    public DateOnly? Until { get; init; }

    public decimal? Amount { get; init; }

    public bool IsMortgage => Kind == EncumbranceKind.Mortgage;

    public bool IsLease => Kind == EncumbranceKind.Lease;

    public bool IsLifeEstate => Kind == EncumbranceKind.LifeEstate;

    public string Right => IsLifeEstate ? "life-estate" : Kind.ToString().ToLowerInvariant();

    /// <summary>What must be the same wherever it lies.</summary>
    public string Terms => $"{string.Join(", ", Holders.Select(holder => $"{holder}").Order())} {Amount} {Until}";

    public Burden Assigned(string giver, string taker)
    {
        var share = Holders[giver] + Holders.GetValueOrDefault(taker, Share.None);
        return this with { Holders = Holders.Remove(giver).SetItem(taker, share > Share.Whole ? Share.Whole : share) };
    }
}
