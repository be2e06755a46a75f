using System.Collections.Immutable;
using Registry.Dealings.Plans;
using Registry.Model.Units;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Makes up dealings that redraw units. Each gives null if the law offers no chance for it.</summary>
internal sealed class PlanMoves(Turn turn, Cloud cloud, string plan)
{
    private readonly Law law = turn.Law;

    public Move FirstPlan() => Drawn([], [.. Pieces(Cloud.Spots, isStratum: false, cuts: 3).Select(box => Stating(new(box, false)))]);

    /// <summary>A subdivision, a consolidation or a realignment. One of base units may give strata back, and cut a new one.</summary>
    public Move? Redraw()
    {
        var first = turn.Any(law.Units);
        var isStratum = IsStratum(first);
        List<UnitId> parents = [first];
        if (turn.OneIn(2))
        {
            parents.AddRange(turn.Random.Shuffled(NeighboursOf(first)).Take(1));
        }

        if (FilledBox(parents, isStratum) is not { } box)
        {
            return null;
        }

        parents = UnitsAt(box, isStratum);
        List<Child> children = [.. Pieces(box, isStratum, turn.Random.Next(3)).Select(piece => new Child(piece, isStratum))];
        if (!isStratum)
        {
            parents.AddRange(UnitsAt(box, isStratum: true).Where(stratum => SpotsOf(stratum).All(box.Contains) && turn.OneIn(2)));
            if (turn.OneIn(4) && FreeBoxIn(box, parents) is { } free)
            {
                children.Add(new(free, IsStratum: true));
            }
        }

        return Drawn(parents, children.ConvertAll(child => Varied(child, parents)));
    }

    public Move? CutStratum() => FreeBoxIn(Cloud.Spots, []) is { } box ? Drawn([], [Varied(new(box, IsStratum: true), [])]) : null;

    public Move? Split()
    {
        var unit = turn.Any(law.Units);
        var spots = SpotsOf(unit);
        var isStratum = IsStratum(unit);
        if (AnyCut(spots, isStratum) is not var (axis, cell))
        {
            return null;
        }

        // The first child is the lower one, or the one on the left: west of a line that runs north, south of one that runs west.
        var line = cloud.Line(axis, cell);
        var east = Sketch.Easting + line;
        var north = Sketch.Northing + line;
        var request = axis switch
        {
            0 => new SplitRequest { Unit = unit, Plan = plan, Line = [east, north, east, north + 1] },
            1 => new SplitRequest { Unit = unit, Plan = plan, Line = [east, north, east - 1, north] },
            _ => new SplitRequest { Unit = unit, Plan = plan, Height = line },
        };
        var halves = spots.GroupBy(spot => spot[axis] >= cell).OrderBy(half => half.Key);
        var after = After([unit], [.. halves.Select(half => new Child([.. half], isStratum) { Class = ClassOf(unit) })]);
        return new(request, after) { MayBeRefused = !Cloud.IsBox(spots) };
    }

    public Move? Merge()
    {
        var unit = turn.Any(law.Units);
        if (NeighboursOf(unit).FindAll(other => ClassOf(other) == ClassOf(unit)) is not [_, ..] neighbours)
        {
            return null;
        }

        List<UnitId> parents = [unit, turn.Any(neighbours)];
        var child = new Child([.. parents.SelectMany(SpotsOf)], IsStratum(unit)) { Class = ClassOf(unit) };
        return new(new MergeRequest { Units = parents, Plan = plan }, After(parents, [child])) { MayBeRefused = !Cloud.IsBox(child.Spots) };
    }

    private Spot[] SpotsOf(UnitId unit) => [.. law.SitesOf(unit).Select(site => site.Spot)];

    private bool IsStratum(UnitId unit) => law.SitesOf(unit)[0].IsStratum;

    private string ClassOf(UnitId unit) => law.RightsIn(unit)[0].Class;

    private List<UnitId> UnitsAt(IEnumerable<Spot> spots, bool isStratum) =>
        [.. spots.Select(spot => new Site(spot, isStratum)).Where(law.Sites.ContainsKey).Select(site => law[site].Unit).Distinct()];

    private List<UnitId> NeighboursOf(UnitId unit)
    {
        var spots = SpotsOf(unit);
        return UnitsAt(Cloud.Spots.Except(spots).Where(spot => spots.Any(spot.IsNextTo)), IsStratum(unit));
    }

    /// <summary>The least box that holds some units and is filled by whole units, if there is one.</summary>
    private Spot[]? FilledBox(List<UnitId> units, bool isStratum)
    {
        var box = Cloud.BoxAround([.. units.SelectMany(SpotsOf)]);
        var within = UnitsAt(box, isStratum);
        if (within.Count > units.Count)
        {
            return FilledBox(within, isStratum);
        }

        return units.Sum(unit => SpotsOf(unit).Length) == box.Length ? box : null;
    }

    /// <summary>Room for a stratum: all of it in strata that end, or none of it in any.</summary>
    private Spot[]? FreeBoxIn(Spot[] space, List<UnitId> parents)
    {
        var spots = space.Intersect(Cloud.SpotsForStrata).ToList();
        var box = Cloud.BoxAround(turn.Any(spots), turn.Any(spots));
        var isFree = box.All(spot => law.StratumAt(spot) is null);
        var isFreed = box.All(spot => law.StratumAt(spot) is { } stratum && parents.Contains(stratum.Unit));
        return isFree || isFreed ? box : null;
    }

    private (int Axis, int Cell)? AnyCut(Spot[] spots, bool isStratum)
    {
        var cuts = Enumerable.Range(0, 3)
            .SelectMany(axis => spots.Select(spot => spot[axis]).Distinct().Order().Skip(1).Select(cell => (Axis: axis, Cell: cell)))
            .Where(cut => isStratum || cut.Axis < 2 || cut.Cell == Cloud.GroundLevel).ToList();
        return cuts.Count == 0 ? null : turn.Any(cuts);
    }

    private List<Spot[]> Pieces(Spot[] box, bool isStratum, int cuts)
    {
        List<Spot[]> pieces = [box];
        for (var i = 0; i < cuts; i++)
        {
            var piece = turn.Any(pieces);
            if (AnyCut(piece, isStratum) is var (axis, cell))
            {
                pieces.Remove(piece);
                pieces.AddRange(piece.GroupBy(spot => spot[axis] < cell).Select(half => half.ToArray()));
            }
        }

        return pieces;
    }

    private Child Stating(Child child) => child with { Owners = turn.AnyHolding(turn.People) };

    /// <summary>Some are roads. Most state their owners if they could not inherit them, and a few do anyway.</summary>
    private Child Varied(Child child, List<UnitId> parents)
    {
        if (turn.OneIn(10))
        {
            return child with { Class = "road", Owners = Turn.Sole("Council") };
        }

        var states = HaveSameOwners(SourcesOf(child, parents)) ? turn.OneIn(6) : !turn.OneIn(6);
        return states ? Stating(child) : child;
    }

    private static bool HaveSameOwners(List<PointRights> sources) => sources.TrueForAll(sources[0].HasSameOwners);

    /// <summary>At each of its points, the rights that a child takes over: those of a stratum that ends, or else of the base.</summary>
    private List<PointRights> SourcesOf(Child child, List<UnitId> parents) =>
        [.. child.Spots.Select(spot => law.StratumAt(spot) is { } stratum && parents.Contains(stratum.Unit) ? stratum : law.BaseAt(spot))];

    private Move Drawn(List<UnitId> parents, List<Child> children)
    {
        var sketches = children.Select((child, index) => cloud.Draw($"{index + 1}", child.Spots[0], child.Spots[^1]) with
        {
            Class = child.Class,
            Level = child.IsStratum ? "stratum" : "base",
            Owners = [.. child.Owners?.OrderBy(owner => owner.Key).Select(owner => (owner.Key, $"{owner.Value}")) ?? []],
        });
        var request = new PlanRequest
        {
            File = Sketch.Plan(plan, sketches).File,
            Extinguishes = parents,
            Affects = parents.Count == 0 && children[0].IsStratum ? UnitsAt(children[0].Spots, isStratum: false) : [],
        };
        return new(request, After(parents, children)) { Note = string.Join("; ", children) };
    }

    private Law? After(List<UnitId> parents, List<Child> children)
    {
        var sites = law.Sites.RemoveRange(parents.SelectMany(law.SitesOf));
        foreach (var (index, child) in children.Index())
        {
            var sources = SourcesOf(child, parents);
            var hasOwnersInDoubt = child.Owners is null && !HaveSameOwners(sources)
                && (!child.IsStratum || sources.TrueForAll(source => IsStratum(source.Unit)));

            // A plan that ends strata can draw new ones only within them.
            var isOutsideParents = child.IsStratum && parents.Exists(IsStratum) && !sources.TrueForAll(source => IsStratum(source.Unit));
            if (hasOwnersInDoubt || isOutsideParents)
            {
                return null;
            }

            var inherited = HaveSameOwners(sources) ? sources[0].Owners.ToImmutableDictionary() : Turn.Sole(PointRights.Nobody);
            foreach (var (spot, source) in child.Spots.Zip(sources))
            {
                var vests = child.Class == "road" && source.Class != "road";
                var rights = source.OwnedBy(child.Owners ?? inherited)
                    .Without(burden => vests && (burden.IsMortgage || burden.IsLease || burden.IsLifeEstate));
                sites = sites.SetItem(new(spot, child.IsStratum), rights with { Unit = new($"{index + 1}", plan), Class = child.Class });
            }
        }

        return new(sites);
    }

    private sealed record Child(Spot[] Spots, bool IsStratum)
    {
        public string Class { get; init; } = "lot";

        public ImmutableDictionary<string, Share>? Owners { get; init; }

        public override string ToString() =>
            $"{(IsStratum ? "stratum" : "base")} {Class} {Spots[0]}-{Spots[^1]} {string.Join(' ', Owners ?? [])}";
    }
}
