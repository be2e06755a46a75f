using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Owners corporations: parties that hold common property, each with a roll of member lots.</summary>
internal static class Corporations
{
    public static PreparedDealing Prepare(Incorporate request) => request.Corporation is { Members.Count: > 0 } stated
        ? new("incorporation", context => DecideAsync(context, stated)) { Units = [.. UnitsOf(stated)] }
        : throw new InputException("An owners corporation needs a member lot.");

    public static IEnumerable<UnitId> UnitsOf(OwnersCorporation stated) =>
        stated.CommonProperty.Concat(stated.Members.Select(member => member.Lot));

    /// <summary>The corporation's party, which is added if it is new. Its name must have been loaded.</summary>
    public static Party PartyOf(DealingContext context, OwnersCorporation stated)
    {
        if (stated.Members.FirstOrDefault(member => member.Entitlement < 0 || member.Liability < 0) is { } negative)
        {
            throw new InputException($"{stated.Name}: the entitlement and the liability of {negative.Lot} cannot be less than nothing.");
        }

        if (stated.Members.CountBy(member => member.Lot).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new InputException($"{stated.Name}: {repeated} is on the roll twice.");
        }

        var party = context.Parties.Get(stated.Name, Party.Corporation);
        if (party.Type is Party.Unstated or Party.Organisation && party.Id > 0)
        {
            context.Changes.Parties.Add(party with { Type = Party.Corporation });
        }
        else if (party.Type != Party.Corporation)
        {
            throw new InputException($"{party.Name} is a {party.Type}, and cannot be an owners corporation.");
        }

        return party;
    }

    private static async Task<string> DecideAsync(DealingContext context, OwnersCorporation stated)
    {
        await context.Parties.LoadAsync(stated.Name);
        var party = PartyOf(context, stated);
        var units = (await context.RequireAsync([.. UnitsOf(stated)])).ToDictionary(unit => unit.Id);
        var former = await context.Session.RollAsync([], [party.Id]);
        await context.FindAsync(former.ConvertAll(entry => entry.Lot));
        if (context.IsRefused)
        {
            return "";
        }

        List<UnitId> common = [.. stated.CommonProperty.Distinct().Select(id => units[id].Id)];
        List<RollEntry> roll =
            [.. stated.Members.Select(lot => new RollEntry(units[lot.Lot].Id, party.Id, lot.Entitlement, lot.Liability))];
        context.Findings.AddRange(common.Where(id => units[id].Class != UnitClass.CommonProperty).Select(id => Unfit(units[id], "held by")));
        context.Findings.AddRange(roll.Where(entry => units[entry.Lot].Class != UnitClass.Lot)
            .Select(entry => Unfit(units[entry.Lot], "a member of")));
        context.Changes.EndedRoll.AddRange(former.Except(roll));
        context.Changes.Roll.AddRange(roll.Except(former));

        var (interests, holding) = (await context.Session.InterestsAsync(common), Holding.Of(party));
        foreach (var unit in common.Where(unit => !Holding.In(interests[unit]).IsSameAs(holding)))
        {
            context.Findings.AddRange(Holding.Caveats(interests[unit]));
            holding.Record(context.Changes, unit, interests[unit]);
        }

        return $"Roll of {party.Name}, with {Words.Count(roll.Count, "lot")}{(common.Count > 0 ? $", holding {Words.List(common)}" : "")}.";
    }

    private static Finding Unfit(StoredUnit unit, string role) =>
        Rules.Ownership.Error($"{unit.Id} is of class {unit.Class}, and cannot be {role} an owners corporation.", unit.Id);
}
