using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// Owners corporations: parties that hold common property, each with a roll of member lots. Many are called the same, such as OC1,
/// so a name alone means a registered one only in a dealing that concerns its land.
/// </summary>
internal static class Corporations
{
    public static IEnumerable<UnitId> UnitsOf(OwnersCorporation stated) =>
        stated.CommonProperty.Concat(stated.Members.Select(member => member.Lot));

    public static void Validate(OwnersCorporation stated)
    {
        if (stated.Members.FirstOrDefault(member => member.Entitlement < 0 || member.Liability < 0) is { } negative)
        {
            throw new InputException($"{stated.Name}: the entitlement and the liability of {negative.Lot} cannot be less than nothing.");
        }

        if (stated.Members.CountBy(member => member.Lot).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new InputException($"{stated.Name}: {repeated} is on the roll twice.");
        }
    }

    /// <summary>The registered party that a loaded name or id means as a corporation, or null if it means a new one.</summary>
    /// <param name="context">The dealing.</param>
    /// <param name="name">A name or an id.</param>
    /// <param name="lands">The units that the dealing concerns. Those of an earlier list decide before those of a later one.</param>
    public static async Task<Party?> FindAsync(DealingContext context, string name, params IReadOnlyCollection<UnitId>[] lands)
    {
        if (PartyResolver.IsReference(name.Trim()))
        {
            return context.Parties.Find(name);
        }

        var namesakes = context.Parties.Called(name).FindAll(party => party.Id > 0 && CanBeCorporation(party));
        foreach (var land in lands)
        {
            if (await ConcernedAsync(context, namesakes, land) is { } concerned)
            {
                return concerned;
            }
        }

        // A party that was added in advance, or by a plan that was corrected, belongs to no land yet.
        if (namesakes is [var only])
        {
            await context.Parties.LockAsync(only);
            return await context.Session.HasEverHeldAsync(only.Id) ? null : only;
        }

        return null;
    }

    /// <summary>The one among some namesakes whose lots or common property are among the units, or null.</summary>
    public static async Task<Party?> ConcernedAsync(DealingContext context, List<Party> namesakes, IReadOnlyCollection<UnitId> land)
    {
        if (namesakes.Count == 0 || land.Count == 0)
        {
            return null;
        }

        var ofLand = await context.Session.CorporationsOfAsync(land);
        return namesakes.FindAll(party => ofLand.Contains(party.Id)) switch
        {
            [] => null,
            [var only] => only,
            var several => throw PartyResolver.Ambiguity(several[0].Name, several),
        };
    }

    /// <summary>Readies a party for a change to its roll, and makes it a corporation if it is not yet one.</summary>
    public static async Task EnlistAsync(DealingContext context, Party party)
    {
        if (!CanBeCorporation(party))
        {
            throw new InputException($"{party.Name} is a {party.Type}, and cannot be an owners corporation.");
        }

        if (party.Id < 0)
        {
            return;
        }

        // The ground does not keep apart two dealings that name one corporation from different places.
        await context.Parties.LockAsync(party);
        if (party.Type != Party.Corporation && !context.Changes.Parties.Contains(party))
        {
            context.Changes.Parties.Add(party with { Type = Party.Corporation });
        }
    }

    /// <summary>A corporation that has members, other than this one, among the owners of a unit. Null if there is none.</summary>
    public static async Task<Party?> OtherHolderAsync(DealingContext context, Holding owners, Party corporation)
    {
        var others = owners.Shares.Select(held => held.Party).Where(party => party != corporation).ToList();
        var roll = await context.Session.RollAsync([], [.. others.Select(party => party.Id)]);
        return others.Find(party => roll.Exists(entry => entry.Corporation == party.Id));
    }

    private static bool CanBeCorporation(Party party) => party.Type is Party.Corporation or Party.Organisation or Party.Unstated;
}
