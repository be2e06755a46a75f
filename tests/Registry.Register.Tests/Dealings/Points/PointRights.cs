using System.Collections.Immutable;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Some of one owner's share, with the tags of the mortgages of shares that cover it.</summary>
internal sealed record Slice(string Owner, Share Size, ImmutableSortedSet<int> Mortgages);

/// <summary>The unit, the owners and the encumbrances at one point.</summary>
internal sealed record PointRights(UnitId Unit, string Class, ImmutableList<Slice> Slices, ImmutableList<Burden> Burdens)
{
    /// <summary>Holds all of a point that has no recorded owner.</summary>
    public const string Nobody = "";

    public static PointRights Unregistered { get; } = new(new("0", "NONE"), "lot", [new(Nobody, Share.Whole, [])], []);

    public Dictionary<string, Share> Owners =>
        Slices.GroupBy(slice => slice.Owner).ToDictionary(held => held.Key, held => Share.Sum(held.Select(slice => slice.Size)));

    public Burden? Find(int? tag) => Burdens.Find(burden => burden.Tag == tag);

    public bool HasSameOwners(PointRights other) => Owners.ToHashSet().SetEquals(other.Owners);

    public Share ShareUnder(Burden burden) => Share.Sum(Slices.Where(slice => Covers(burden, slice)).Select(slice => slice.Size));

    public bool Compete(Burden a, Burden b) =>
        a.IsMortgage && b.IsMortgage && a.Over == b.Over && Slices.Exists(slice => Covers(a, slice) && Covers(b, slice));

    /// <summary>One more than the worst rank of those ahead of it, or of one that is equal with it.</summary>
    public int RankOf(Burden mortgage)
    {
        var equals = Burdens.Where(other => other.Priority == mortgage.Priority && Compete(mortgage, other));
        var ahead = Burdens.Where(other => other.Priority < mortgage.Priority && equals.Any(equal => Compete(equal, other)));
        return 1 + ahead.Select(RankOf).DefaultIfEmpty(0).Max();
    }

    public PointRights With(Burden burden) => this with { Burdens = Burdens.Add(burden) };

    public PointRights WithMortgageOfShare(Burden mortgage, string owner) => With(mortgage) with
    {
        Slices = Slices.ConvertAll(slice => slice.Owner == owner ? slice with { Mortgages = slice.Mortgages.Add(mortgage.Tag) } : slice),
    };

    public PointRights Changing(Func<Burden, Burden> change) => this with { Burdens = Burdens.ConvertAll(change) };

    /// <summary>What depends on a lease goes with it.</summary>
    public PointRights Without(Predicate<Burden> isEnded)
    {
        var left = Burdens.RemoveAll(isEnded);
        if (left.Count == Burdens.Count)
        {
            return this;
        }

        return (this with { Burdens = left }).Without(burden => burden.Over is { } head && !left.Exists(other => other.Tag == head));
    }

    /// <summary>Whoever ends with less gives up the same proportion of every slice, and the takers divide that by their gains.</summary>
    public PointRights OwnedBy(IReadOnlyDictionary<string, Share> owners)
    {
        var before = Owners;
        var gains = owners.Select(owner => (Taker: owner.Key, Size: owner.Value - before.GetValueOrDefault(owner.Key, Share.None)))
            .Where(gain => gain.Size > Share.None).ToList();
        var moved = Share.Sum(gains.Select(gain => gain.Size));
        List<Slice> slices = [];
        foreach (var slice in Slices)
        {
            var kept = slice.Size * Ratio(owners.GetValueOrDefault(slice.Owner, Share.None), before[slice.Owner]);
            if (kept >= slice.Size)
            {
                slices.Add(slice);
                continue;
            }

            slices.Add(slice with { Size = kept });
            slices.AddRange(gains.Select(gain => new Slice(gain.Taker, (slice.Size - kept) * Ratio(gain.Size, moved), slice.Mortgages)));
        }

        var joined = slices.Where(slice => slice.Size > Share.None).GroupBy(slice => (slice.Owner, string.Join(' ', slice.Mortgages)))
            .Select(alike => alike.First() with { Size = Share.Sum(alike.Select(slice => slice.Size)) });
        return this with { Slices = [.. joined] };
    }

    private static Share Ratio(Share part, Share whole) => new(part.Numerator * whole.Denominator, part.Denominator * whole.Numerator);

    /// <summary>An encumbrance that no slice names covers them all.</summary>
    private bool Covers(Burden burden, Slice slice) =>
        slice.Mortgages.Contains(burden.Tag) || !Slices.Exists(other => other.Mortgages.Contains(burden.Tag));
}
