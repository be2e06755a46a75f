using Registry.Dealings.Rights;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Makes up dealings with one encumbrance on one unit. Each gives null if that one offers no chance for it.</summary>
internal sealed class EncumbranceMoves(Turn turn, IReadOnlyDictionary<int, long> ids, UnitId unit, Burden burden)
{
    private readonly Law law = turn.Law;
    private readonly long id = ids[burden.Tag];

    /// <summary>Null if there is no encumbrance of the kind, or of any kind when none is given.</summary>
    public static EncumbranceMoves? OfAny(Turn turn, IReadOnlyDictionary<int, long> ids, EncumbranceKind? kind = null)
    {
        var all = turn.Law.AllSites.Select(site => turn.Law[site])
            .SelectMany(rights => rights.Burdens.Select(burden => (rights.Unit, Burden: burden)))
            .Where(each => each.Burden.Kind == (kind ?? each.Burden.Kind)).DistinctBy(each => (each.Unit, each.Burden.Tag)).ToList();
        if (all.Count == 0)
        {
            return null;
        }

        var chosen = turn.Any(all);
        return new(turn, ids, chosen.Unit, chosen.Burden);
    }

    public Move Lift()
    {
        var fate = burden.IsLease ? turn.Any<SubleaseFate?>([null, SubleaseFate.End, SubleaseFate.Keep, SubleaseFate.Keep]) : null;
        PointRights Lifted(PointRights rights)
        {
            var head = rights.Find(burden.Tag)?.Over;
            bool IsKept(Burden other) => fate == SubleaseFate.Keep && other.IsLease && other.Over == burden.Tag;
            return rights.Changing(other => IsKept(other) ? other with { Over = head } : other).Without(other => other.Tag == burden.Tag);
        }

        bool IsMeant(Burden other) => other.Tag == burden.Tag || (other.IsLease && fate == SubleaseFate.End);
        var ended = law.RightsIn(unit).SelectMany(rights => rights.Burdens.Where(other => Lifted(rights).Find(other.Tag) is null));
        var isAgreed = ended.All(other => IsMeant(other) || other.Holders.Keys.All(turn.Consents.Contains));
        LiftingRequest request = burden.Kind switch
        {
            EncumbranceKind.Mortgage => new DischargeRequest { Unit = unit, Encumbrance = id },
            EncumbranceKind.Caveat => new WithdrawalRequest { Unit = unit, Encumbrance = id },
            _ => new ReleaseRequest { Unit = unit, Kind = burden.Kind, Encumbrance = id, Subleases = fate },
        };
        return new(request, isAgreed ? law.Changing([unit], Lifted) : null);
    }

    public Move? Assign()
    {
        var giver = turn.Any(burden.Holders.Keys.Order());
        var taker = turn.Any(turn.Holders.Except([giver]));
        return burden.IsLifeEstate ? null : new(
            new AssignmentRequest { Unit = unit, Kind = burden.Kind, Encumbrance = id, From = giver, To = taker },
            Everywhere(other => other.Tag == burden.Tag ? other.Assigned(giver, taker) : other));
    }

    public Move VaryAmount()
    {
        var amount = burden.Amount + turn.Any([-1, 1]);
        return new(
            new VariationRequest { Unit = unit, Kind = burden.Kind, Encumbrance = id, Amount = amount },
            Everywhere(other => other.Tag == burden.Tag ? other with { Amount = amount } : other));
    }

    /// <summary>A mortgage of a lease lasts as long as the lease, and no sublease may outlast its head lease.</summary>
    public Move VaryTerm()
    {
        var end = turn.Day.AddDays(turn.Random.Next(60));
        bool IsVaried(Burden other) => other.Tag == burden.Tag || (other.IsMortgage && other.Over == burden.Tag);
        var after = Everywhere(other => IsVaried(other) ? other with { Until = end } : other);
        var overruns = after.Sites.Values.Any(rights => rights.Burdens.Exists(other => other.Until > rights.Find(other.Over)?.Until));
        return new(new VariationRequest { Unit = unit, Kind = burden.Kind, Encumbrance = id, End = end }, overruns ? null : after);
    }

    /// <summary>Only between mortgages of the whole, since no rule orders those of different shares.</summary>
    public Move? Postpone()
    {
        var all = law.RightsIn(unit);
        bool IsOfWhole(Burden mortgage) =>
            all.TrueForAll(rights => rights.Find(mortgage.Tag) is null || rights.ShareUnder(mortgage) == Share.Whole);
        var rivals = all.SelectMany(rights => rights.Burdens).DistinctBy(other => other.Tag)
            .Where(other => other.IsMortgage && other.Tag != burden.Tag && other.Over == burden.Over && IsOfWhole(other)).ToList();
        if (rivals.Count == 0 || !IsOfWhole(burden))
        {
            return null;
        }

        var preferred = turn.Any(rivals);
        bool GivesWay(PointRights rights) => rights.Find(burden.Tag)?.Priority <= rights.Find(preferred.Tag)?.Priority;
        PointRights Postponed(PointRights rights)
        {
            var ahead = rights.Find(preferred.Tag)!.Priority;
            var next = rights.Burdens.Select(other => other.Priority).Where(priority => priority > ahead).Append(turn.Step).Min();
            return rights.Changing(other => other.Tag == burden.Tag ? other with { Priority = (ahead + next) / 2 } : other);
        }

        var request = new PostponementRequest
        {
            Unit = unit,
            Party = burden.Holders.Keys.Order().First(),
            Encumbrance = id,
            Behind = preferred.Holders.Keys.Order().First(),
            BehindEncumbrance = ids[preferred.Tag],
        };
        var isAllowed = all.Exists(GivesWay) && burden.Holders.Keys.Except([request.Party]).All(turn.Consents.Contains);
        return new(request, isAllowed ? law.Changing([unit], rights => GivesWay(rights) ? Postponed(rights) : rights) : null);
    }

    private Law Everywhere(Func<Burden, Burden> change) =>
        law.Changing(law.Units, rights => rights.Find(burden.Tag) is null ? rights : rights.Changing(change));
}
