using System.Collections.Immutable;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>What there is to make up one dealing from.</summary>
/// <param name="Random">Makes every choice.</param>
/// <param name="Law">As it stands on the day.</param>
/// <param name="Step">Counts from 1, and tags a new encumbrance.</param>
/// <param name="Day">When the dealing takes effect.</param>
/// <param name="Consents">Who agrees to it.</param>
internal sealed record Turn(Random Random, Law Law, int Step, DateOnly Day, IReadOnlyList<string> Consents)
{
    /// <summary>Those who may be given land.</summary>
    public required string[] People { get; init; }

    /// <summary>Those who may be given an encumbrance.</summary>
    public required string[] Holders { get; init; }

    public static ImmutableDictionary<string, Share> Sole(string party) =>
        ImmutableDictionary<string, Share>.Empty.Add(party, Share.Whole);

    public bool OneIn(int chances) => Random.Next(chances) == 0;

    public T Any<T>(IEnumerable<T> items)
    {
        List<T> all = [.. items];
        return all[Random.Next(all.Count)];
    }

    public Share AnyShare() => new(1, Random.Next(2, 6));

    /// <summary>Now and then somebody who may own nothing there.</summary>
    public string AnyOwnerOf(UnitId unit)
    {
        var owners = Law.RightsIn(unit)[0].Owners;
        return OneIn(8) || owners.ContainsKey(PointRights.Nobody) ? Any(People) : Any(owners.Keys.Order());
    }

    /// <summary>One party, or two in shares.</summary>
    public ImmutableDictionary<string, Share> AnyHolding(string[] parties)
    {
        var first = Any(parties);
        if (!OneIn(4))
        {
            return Sole(first);
        }

        var share = AnyShare();
        return Sole(first).SetItem(first, Share.Whole - share).Add(Any(parties.Except([first])), share);
    }
}
