using Registry.Dealings.Parties;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>Makes up deaths and life estates. Each gives null if the law offers no chance for it.</summary>
internal sealed class LifeMoves(Turn turn)
{
    private readonly Law law = turn.Law;

    public Move LifeEstate()
    {
        var unit = turn.Any(law.Units);
        var remainder = turn.OneIn(2) ? turn.Any(turn.People) : null;
        var request = new LifeEstateRequest { Unit = unit, To = turn.Any(turn.Holders), Remainder = remainder };
        var estate = new Burden(turn.Step, EncumbranceKind.LifeEstate, Turn.Sole(request.To));
        var after = law.Changing([unit], rights => (remainder is null ? rights : rights.OwnedBy(Turn.Sole(remainder))).With(estate));
        var isAllowed = after.RightsIn(unit).TrueForAll(rights =>
            !rights.Owners.ContainsKey(PointRights.Nobody) && rights.Burdens.Count(burden => burden.IsLifeEstate) == 1);
        return new(request, isAllowed ? after : null);
    }

    public Move? Death()
    {
        var peers = turn.OneIn(2) ? turn.People : turn.Holders;
        var dead = turn.Any(peers);
        var heir = turn.Any(peers.Except([dead]));
        bool IsHeld(Burden burden) => burden.Holders.ContainsKey(dead);
        if (!law.Sites.Values.Any(rights => rights.Owners.ContainsKey(dead) || rights.Burdens.Exists(IsHeld)))
        {
            return null;
        }

        Burden Passed(Burden burden)
        {
            var isJoint = burden.Holders.Count > 1 && burden.Holders[dead] == Share.Whole;
            return isJoint ? burden with { Holders = burden.Holders.Remove(dead) } : burden.Assigned(dead, heir);
        }

        PointRights After(PointRights rights) =>
            (rights with { Slices = rights.Slices.ConvertAll(slice => slice.Owner == dead ? slice with { Owner = heir } : slice) })
            .Without(burden => burden.IsLifeEstate && IsHeld(burden))
            .Changing(burden => IsHeld(burden) ? Passed(burden) : burden);

        // Every point counts as touched, so no earlier dealing is corrected behind a death to give something back to the dead.
        return new(new DeathRequest { Party = dead, To = heir }, law.Changing(law.Units, After));
    }
}
