using Registry.Dealings.Corrections;
using Registry.Dealings.Parties;
using Registry.Model.Records;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>
/// Makes up dealings, good and bad, and says what the rights at each point must then be. It knows no shapes, portions or ranks of units,
/// and learns nothing from the register but the numbers of dealings and the ids of encumbrances.
/// </summary>
internal sealed class Oracle(Random random, Cloud cloud)
{
    /// <summary>Dealings take effect a day apart from this one, so that terms end during a run.</summary>
    public static readonly DateOnly FirstDay = new(2001, 1, 1);

    private readonly Dictionary<int, long> ids = [];
    private readonly string[] people = ["Ada", "Bo", "Cy"];
    private readonly string[] holders = ["Hal", "Ivy", "Jo", "Kit"];
    private int step;

    public Timeline Timeline { get; } = new();

    /// <summary>As it stands before today's dealing.</summary>
    public Law Law { get; private set; } = Law.Empty;

    public DateOnly Today => FirstDay.AddDays(step);

    public static DateTimeOffset Noon(DateOnly day) => new(day, new(12, 0), TimeSpan.Zero);

    /// <summary>Moves on a day.</summary>
    public Move Next()
    {
        step++;
        Law = Timeline.On(Today);
        var asked = Law.Sites.Values.SelectMany(rights => rights.Burdens).SelectMany(burden => burden.Holders.Keys).Distinct().Order();
        var willing = random.Next(4);
        List<string> consents = [.. asked.Where(_ => random.Next(3) < willing)];
        var turn = new Turn(random, Law, step, Today, consents) { People = people, Holders = holders };
        var move = step == 1 ? Plans(turn).FirstPlan() : null;
        while (move is null)
        {
            move = AnyMove(turn);
        }

        return UnderCaveats(turn, move with { Request = move.Request with { Effective = Noon(Today), Consents = turn.Consents } });
    }

    public void Accept(Move move, long number)
    {
        if (move.Request is DeathRequest { Party: var dead })
        {
            var peers = people.Contains(dead) ? people : holders;
            peers[Array.IndexOf(peers, dead)] = $"Newcomer {step}";
        }

        if (move.Request is CorrectionRequest correction)
        {
            Timeline.Remove(correction.Dealing);
        }
        else
        {
            Timeline.Add(number, Today, Law, move.After!);
        }
    }

    /// <summary>Takes the id of today's new encumbrance from among those on its unit.</summary>
    public void LearnId(IEnumerable<long> onUnit) => ids[step] = Assert.Single(onUnit.Except(ids.Values));

    /// <summary>A line for the unit, for each owner, and for each holder of each encumbrance.</summary>
    public IEnumerable<string> Lines(PointRights rights) =>
    [
        $"unit {rights.Unit}",
        .. rights.Owners.Where(owner => owner.Key != PointRights.Nobody).Select(owner => $"owner {owner.Key} {owner.Value}"),
        .. from burden in rights.Burdens
           from holder in burden.Holders
           let rank = burden.IsMortgage ? rights.RankOf(burden) : (int?)null
           let over = burden.Over is { } head ? ids[head] : (long?)null
           select $"{burden.Right} {ids[burden.Tag]} {holder.Key} {holder.Value * rights.ShareUnder(burden)} rank {rank} over {over}",
    ];

    /// <summary>A caveat behind a stratum binds no point, but it is still on its base unit, and may stop a dealing with that.</summary>
    private static Move UnderCaveats(Turn turn, Move move)
    {
        if (move.After is not { } after)
        {
            return move;
        }

        bool Stops(PointRights from, PointRights to) => Difference.IsStoppedByCaveat(from, to, turn.Consents);
        var isStopped = Cloud.Spots.Any(spot => Stops(turn.Law.InForceAt(spot), after.InForceAt(spot)));
        if (isStopped && move.Request is not CorrectionRequest)
        {
            return move with { After = null };
        }

        var isInDoubt = Cloud.Spots.Any(spot => Stops(turn.Law.BaseAt(spot), after.BaseAt(spot)));
        return move with { MayBeRefused = move.MayBeRefused || isStopped || isInDoubt };
    }

    private PlanMoves Plans(Turn turn) => new(turn, cloud, Timeline.FreePlanId());

    private Move? AnyMove(Turn turn)
    {
        var grants = new GrantMoves(turn, ids);
        return random.Next(42) switch
        {
            < 7 => Plans(turn).Redraw(),
            < 9 => Plans(turn).CutStratum(),
            < 12 => Plans(turn).Split(),
            < 14 => Plans(turn).Merge(),
            < 17 => grants.Transfer(),
            < 19 => grants.Mortgage(),
            < 21 => grants.MortgageOfShare(),
            21 => grants.MortgageOfLease(),
            22 => grants.MortgageOfEqualRank(),
            23 => turn.OneIn(3) ? grants.Covenant() : grants.Caveat(),
            < 26 => grants.Lease(),
            < 28 => grants.Sublease(),
            28 => EncumbranceMoves.OfAny(turn, ids, EncumbranceKind.Caveat)?.Lift(),
            29 => EncumbranceMoves.OfAny(turn, ids, EncumbranceKind.Lease)?.Lift(),
            < 32 => EncumbranceMoves.OfAny(turn, ids)?.Lift(),
            32 => EncumbranceMoves.OfAny(turn, ids)?.Assign(),
            33 => EncumbranceMoves.OfAny(turn, ids, EncumbranceKind.Mortgage)?.VaryAmount(),
            34 => EncumbranceMoves.OfAny(turn, ids, EncumbranceKind.Lease)?.VaryTerm(),
            < 37 => EncumbranceMoves.OfAny(turn, ids, EncumbranceKind.Mortgage)?.Postpone(),
            37 => new LifeMoves(turn).LifeEstate(),
            38 => new LifeMoves(turn).Death(),
            _ => Timeline.Correct(turn),
        };
    }
}
