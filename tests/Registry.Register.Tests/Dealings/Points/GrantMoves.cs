using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Makes up transfers and new encumbrances. Each gives null if the law offers no chance for it.</summary>
/// <param name="turn">The law, and the choices.</param>
/// <param name="ids">The register's id for each tag.</param>
internal sealed class GrantMoves(Turn turn, IReadOnlyDictionary<int, long> ids)
{
    private readonly Law law = turn.Law;
    private readonly UnitId unit = turn.Any(turn.Law.Units);

    public Move Transfer()
    {
        var giver = turn.AnyOwnerOf(unit);
        var taker = turn.Any(turn.People.Except([giver]));
        var request = new TransferRequest { Unit = unit, From = giver, To = taker, Share = turn.OneIn(2) ? turn.AnyShare() : null };
        var owners = law.RightsIn(unit)[0].Owners;
        if (!owners.TryGetValue(giver, out var held) || (request.Share ?? held) > held)
        {
            return new(request, null);
        }

        owners[giver] -= request.Share ?? held;
        owners[taker] = owners.GetValueOrDefault(taker, Share.None) + (request.Share ?? held);
        return new(request, law.Changing([unit], rights => rights.OwnedBy(owners)));
    }

    public Move Mortgage()
    {
        var (request, mortgage) = NewMortgage();
        UnitId[] others = [.. turn.Random.Shuffled(law.Units.Except([unit])).Take(turn.Random.Next(3))];
        return new(request with { OtherUnits = others }, law.Changing([unit, .. others], rights => rights.With(mortgage)));
    }

    public Move MortgageOfShare()
    {
        var (request, mortgage) = NewMortgage();
        var owner = turn.AnyOwnerOf(unit);
        var after = law.Changing([unit], rights => rights.WithMortgageOfShare(mortgage, owner));
        return new(request with { Of = owner }, law.RightsIn(unit)[0].Owners.ContainsKey(owner) ? after : null);
    }

    public Move? MortgageOfLease()
    {
        if (AnyLease() is not { } lease)
        {
            return null;
        }

        var (request, mortgage) = NewMortgage();
        return new(request with { Lease = ids[lease.Tag] }, Under(lease, mortgage with { Until = lease.Until }));
    }

    /// <summary>Only where a rank means the same throughout the unit.</summary>
    public Move? MortgageOfEqualRank()
    {
        static IEnumerable<Burden> OfLand(PointRights rights) => rights.Burdens.Where(burden => burden.IsMortgage && burden.Over is null);
        static IEnumerable<(int, int, Share)> Order(PointRights rights) =>
            OfLand(rights).Select(burden => (burden.Tag, rights.RankOf(burden), rights.ShareUnder(burden)));

        var all = law.RightsIn(unit);
        var first = all[0];
        if (!OfLand(first).Any() || OfLand(first).Any(burden => first.ShareUnder(burden) != Share.Whole)
            || !all.TrueForAll(rights => Order(rights).SequenceEqual(Order(first))))
        {
            return null;
        }

        var (request, mortgage) = NewMortgage();
        var equal = turn.Any(OfLand(first));
        var isAgreed = OfLand(first).Where(burden => burden.Priority == equal.Priority)
            .All(burden => burden.Holders.Keys.All(turn.Consents.Contains));
        var after = law.Changing([unit], rights => rights.With(mortgage with { Priority = rights.Find(equal.Tag)!.Priority }));
        return new(request with { Rank = first.RankOf(equal) }, isAgreed ? after : null);
    }

    public Move Caveat()
    {
        var caveator = turn.Any(turn.Holders);
        var caveat = new Burden(turn.Step, EncumbranceKind.Caveat, Turn.Sole(caveator));
        return new(new CaveatRequest { Unit = unit, By = caveator }, law.Changing([unit], rights => rights.With(caveat)));
    }

    public Move Covenant()
    {
        var holder = turn.Any(turn.Holders);
        var covenant = new Burden(turn.Step, EncumbranceKind.Covenant, Turn.Sole(holder));
        return new(new CovenantRequest { Unit = unit, To = holder }, law.Changing([unit], rights => rights.With(covenant)));
    }

    public Move Lease()
    {
        var (request, lease) = NewLease(turn.Day.AddDays(turn.Random.Next(60)));
        return new(request, law.Changing([unit], rights => rights.With(lease)));
    }

    public Move? Sublease()
    {
        if (AnyLease() is not { Until: { } headEnd } head)
        {
            return null;
        }

        var (request, lease) = NewLease(turn.Day.AddDays(turn.Random.Next(headEnd.DayNumber - turn.Day.DayNumber + 4)));
        return new(request with { Under = ids[head.Tag] }, lease.Until <= headEnd ? Under(head, lease) : null);
    }

    private Burden? AnyLease()
    {
        var leases = law.RightsIn(unit).SelectMany(rights => rights.Burdens).Where(burden => burden.IsLease).ToList();
        return leases.Count == 0 ? null : turn.Any(leases);
    }

    private Law Under(Burden head, Burden dependant) =>
        law.Changing([unit], rights => rights.Find(head.Tag) is null ? rights : rights.With(dependant with { Over = head.Tag }));

    private (LeaseRequest Request, Burden Lease) NewLease(DateOnly end)
    {
        var tenant = turn.Any(turn.Holders);
        return (
            new() { Unit = unit, To = tenant, Start = turn.Day, End = end },
            new(turn.Step, EncumbranceKind.Lease, Turn.Sole(tenant)) { Until = end });
    }

    private (MortgageRequest Request, Burden Mortgage) NewMortgage()
    {
        var lenders = turn.AnyHolding(turn.Holders);
        var areJoint = turn.OneIn(2);
        var names = lenders.Keys.Order().ToList();
        var request = new MortgageRequest
        {
            Unit = unit,
            To = names[0],
            With = [.. names.Skip(1).Select(name => new GroupMember(name, areJoint ? null : lenders[name]))],
            Amount = 1000,
        };
        if (areJoint)
        {
            lenders = lenders.SetItems(names.Select(name => KeyValuePair.Create(name, Share.Whole)));
        }

        return (request, new(turn.Step, EncumbranceKind.Mortgage, lenders) { Amount = request.Amount });
    }
}
