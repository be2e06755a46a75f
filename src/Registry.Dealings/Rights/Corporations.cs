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
}
