using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Something that a party gains or loses at a point, in the words of an effect.</summary>
internal sealed record Difference(string Party, bool IsGain, string Right, Share Share)
{
    public static List<Difference> Between(PointRights before, PointRights after)
    {
        if (ReferenceEquals(before, after))
        {
            return [];
        }

        var had = Claims(before);
        var has = Claims(after);
        List<Difference> differences = [];
        foreach (var claim in had.Keys.Union(has.Keys))
        {
            var gain = has.GetValueOrDefault(claim, Share.None) - had.GetValueOrDefault(claim, Share.None);
            if (gain != Share.None)
            {
                differences.Add(new(claim.Party, gain > Share.None, claim.Right, gain > Share.None ? gain : Share.None - gain));
            }
            else if (claim.Tag is not null)
            {
                var changes = OfTerms(before, after, claim.Tag);
                differences.AddRange(changes.Select(change => new Difference(claim.Party, change.IsGain, change.Right, has[claim])));
            }
        }

        return differences;
    }

    /// <summary>Whether it is a transfer, a mortgage or a lease of a point whose caveator has not agreed.</summary>
    public static bool IsStoppedByCaveat(PointRights before, PointRights after, IReadOnlyList<string> consents) =>
        before.Burdens.Exists(burden => burden.Kind == EncumbranceKind.Caveat && !burden.Holders.Keys.All(consents.Contains))
        && Between(before, after).Exists(change =>
            change is { Right: "ownership" } or { IsGain: true, Right: "mortgage" or "lease" or "life-estate" });

    private static Dictionary<(string Party, string Right, int? Tag), Share> Claims(PointRights rights)
    {
        var claims = rights.Owners.Where(owner => owner.Key != PointRights.Nobody)
            .ToDictionary(owner => (owner.Key, "ownership", (int?)null), owner => owner.Value);
        foreach (var burden in rights.Burdens)
        {
            foreach (var (holder, share) in burden.Holders)
            {
                claims[(holder, burden.Right, burden.Tag)] = share * rights.ShareUnder(burden);
            }
        }

        return claims;
    }

    private static IEnumerable<(bool IsGain, string Right)> OfTerms(PointRights before, PointRights after, int? tag)
    {
        var old = before.Find(tag)!;
        var current = after.Find(tag)!;
        if (old.Amount != current.Amount || old.Until != current.Until)
        {
            yield return (current.Amount > old.Amount || current.Until > old.Until, current.Right);
        }

        // A new mortgage counts as having been behind, and the end of one is no gain of priority for the others.
        foreach (var rival in after.Burdens.Where(rival => after.Compete(current, rival)))
        {
            var was = before.Find(rival.Tag)?.Priority.CompareTo(old.Priority) ?? 1;
            var now = rival.Priority.CompareTo(current.Priority);
            if (now != was)
            {
                yield return (now > was, "priority");
            }
        }
    }
}
