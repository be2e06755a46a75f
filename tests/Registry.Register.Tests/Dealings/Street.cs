using System.Collections.Immutable;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Dealings;

/// <summary>A register in memory, of lots along one street. It makes up dealings, good and bad, and says which must be accepted.</summary>
internal sealed class Street(Random random)
{
    private const int Length = 400, Depth = 30;

    private static readonly string[] People = ["Ada", "Bo", "Cy"];

    private readonly Stack<(long Number, ImmutableList<Lot> Before)> undoable = [];
    private ImmutableList<Lot> lots = [];
    private int serial;
    private long committed;

    /// <summary>A line for each owner and each encumbrance of each lot.</summary>
    public string[] Rights =>
    [
        .. lots.SelectMany(lot => lot.Owners.Select(owner => $"{lot.Id}|{owner.Key}|{owner.Value}|{(lot.East - lot.West) * Depth}")
            .Concat(lot.Burdens.Select(burden => $"{lot.Id}|{burden.Party}|{burden.Kind.ToString().ToLowerInvariant()}|").Distinct()))
            .Order(StringComparer.Ordinal),
    ];

    public (Dealing Dealing, bool IsAllowed) Next()
    {
        var (lot, choice, plan) = (lots.IsEmpty ? null : Any(lots), random.Next(12), $"P{++serial}");
        if (choice == 0 && undoable.TryPeek(out var mistake))
        {
            var now = lots.SelectMany(each => each.Burdens).ToList();
            var revived = mistake.Before.SelectMany(each => each.Burdens).Except(now).Where(each => each.Kind == EncumbranceKind.Mortgage);
            if (revived.Any(mortgage => now.Exists(caveat => caveat.Kind == EncumbranceKind.Caveat && caveat.Metre == mortgage.Metre)))
            {
                return (new Correction(mistake.Number), false);
            }

            undoable.Pop();
            (lots, committed) = (mistake.Before, committed + 1);
            return (new Correction(mistake.Number), true);
        }

        var neighbour = lots.Find(other => other.West == lot!.East);
        var (dealing, after) = (lot, choice) switch
        {
            (null, _) or (_, <= 1) => Grant(plan),
            (_, 2 or 3) when lot.East - lot.West > 1 => Split(lot, plan),
            (_, 4 or 5) when neighbour is not null => Merge(lot, neighbour, plan),
            (_, 6) when neighbour is not null => Realign(lot, neighbour, plan),
            (_, 7) => Encumber(lot),
            (_, 8 or 9) when !lot.Burdens.IsEmpty => Release(lot),
            _ => Transfer(lot),
        };
        if (after is not null)
        {
            undoable.Push((++committed, lots));
            lots = after;
        }

        return (dealing, after is not null);
    }

    private static ImmutableDictionary<string, Share> Sole(string party) =>
        ImmutableDictionary<string, Share>.Empty.Add(party, Share.Whole);

    private static Lot Joined(Lot left, Lot right) => left with { East = right.East, Burdens = left.Burdens.Union(right.Burdens) };

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private (Dealing, ImmutableList<Lot>?) Grant(string plan)
    {
        var (west, owner) = (random.Next(Length), Any(People));
        var lot = new Lot(new("1", plan), west, west + random.Next(5, 40), Sole(owner), []);
        var isFree = lots.TrueForAll(other => other.East <= lot.West || lot.East <= other.West);
        return (Sketch.Plan(plan, Sketch.Lot("1", lot.West, lot.East, owner)), isFree ? lots.Add(lot) : null);
    }

    private (Dealing, ImmutableList<Lot>?) Split(Lot lot, string plan)
    {
        var cut = random.Next(lot.West + 1, lot.East);
        var at = new Point3(Sketch.Easting + cut, Sketch.Northing, 0);
        return (
            Registry.Dealings.Requests.Split.AlongLine(lot.Id, plan, at, at + new Point3(0, 1, 0)),
            [.. lots.Remove(lot), lot.Part(new("1", plan), lot.West, cut), lot.Part(new("2", plan), cut, lot.East)]);
    }

    private (Dealing, ImmutableList<Lot>?) Merge(Lot left, Lot right, string plan) => (
        new Merge([left.Id, right.Id], plan),
        left.Owners.ToHashSet().SetEquals(right.Owners)
            ? [.. lots.Remove(left).Remove(right), Joined(left, right) with { Id = new("1", plan) }]
            : null);

    private (Dealing, ImmutableList<Lot>?) Realign(Lot left, Lot right, string plan)
    {
        var (cut, gap) = (random.Next(left.West + 1, right.East), random.Next(5) == 0 ? 0.02 : 0);
        var both = Joined(left, right);
        Lot[] children =
        [
            both.Part(new("1", plan), left.West, cut) with { Owners = Sole(Any(People)) },
            both.Part(new("2", plan), cut, right.East) with { Owners = Sole(Any(People)) },
        ];
        var isStopped = children.Any(child => child.Burdens.Any(burden =>
            burden.Kind == EncumbranceKind.Caveat && !(burden.Metre < left.East ? left : right).Owners.SequenceEqual(child.Owners)));
        var drawn = children.Select(child => Sketch.Lot(child.Id.Name, child.West + gap, child.East, child.Owners.Keys.Single()));
        return (
            Sketch.Subdivision(plan, $"{left.Id} {right.Id}", drawn),
            isStopped || gap > 0 ? null : [.. lots.Remove(left).Remove(right), .. children]);
    }

    private (Dealing, ImmutableList<Lot>?) Encumber(Lot lot)
    {
        var kind = Any([EncumbranceKind.Mortgage, EncumbranceKind.Caveat]);
        var party = $"Holder {serial}";
        var laid = Enumerable.Range(lot.West, lot.East - lot.West).Select(metre => (kind, party, metre));
        var isStopped = kind == EncumbranceKind.Mortgage && lot.HasCaveat;
        return (
            new Encumber(lot.Id, kind) { Party = party },
            isStopped ? null : lots.Replace(lot, lot with { Burdens = lot.Burdens.Union(laid) }));
    }

    private (Dealing, ImmutableList<Lot>?) Release(Lot lot)
    {
        var burden = lot.Burdens.MinBy(held => held.Party);
        return (
            new Release(lot.Id, burden.Kind) { Party = burden.Party },
            lots.Replace(lot, lot with { Burdens = [.. lot.Burdens.Where(held => held.Party != burden.Party)] }));
    }

    private (Dealing, ImmutableList<Lot>?) Transfer(Lot lot)
    {
        var from = random.Next(6) == 0 ? Any(People) : Any([.. lot.Owners.Keys.Order()]);
        var (to, held) = (Any([.. People.Except([from])]), lot.Owners.GetValueOrDefault(from, Share.None));
        var asked = random.Next(2) == 0 ? null : new Share(1, random.Next(2, 12));
        var share = asked ?? held;
        var owners = (held == share ? lot.Owners.Remove(from) : lot.Owners.SetItem(from, held - share))
            .SetItem(to, lot.Owners.GetValueOrDefault(to, Share.None) + share);
        var isAllowed = held > Share.None && share <= held && !lot.HasCaveat;
        return (new Transfer(lot.Id, from, to) { Share = asked }, isAllowed ? lots.Replace(lot, lot with { Owners = owners }) : null);
    }

    /// <summary>An encumbrance is a burden on each metre of frontage that it covers.</summary>
    private sealed record Lot(
        UnitId Id, int West, int East, ImmutableDictionary<string, Share> Owners,
        ImmutableHashSet<(EncumbranceKind Kind, string Party, int Metre)> Burdens)
    {
        public bool HasCaveat => Burdens.Any(burden => burden.Kind == EncumbranceKind.Caveat);

        public Lot Part(UnitId id, int west, int east) =>
            new(id, west, east, Owners, [.. Burdens.Where(burden => west <= burden.Metre && burden.Metre < east)]);
    }
}
