using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>Finds the party for each corporation that a plan states, and for each other name in it that a corporation has.</summary>
internal sealed class PlanCorporations(DealingContext context, Plan plan)
{
    private readonly Dictionary<string, Party> parties = [];
    private readonly ILookup<string, StatedParty> descriptions = plan.Parties.ToLookup(party => party.Name);

    /// <summary>By the plan's name for it. The plan's names must have been loaded.</summary>
    public async Task<Dictionary<string, Party>> FindAsync()
    {
        foreach (var stated in plan.OwnersCorporations)
        {
            Corporations.Validate(stated);
            var party = AlreadyFound(stated.Name) ?? await OfStatedAsync(stated);
            await Corporations.EnlistAsync(context, party);
            parties[stated.Name] = party;
        }

        foreach (var name in StatedRights.Parties(plan).OfType<string>().Distinct().Where(IsCorporationsName))
        {
            parties[name] = AlreadyFound(name) ?? await OfHolderAsync(name);
        }

        return parties;
    }

    private bool HasOwnId(string name) => PartyResolver.IsReference(name.Trim()) || descriptions[name].Any(party => party.HasId);

    private bool IsCorporationsName(string name) => !parties.ContainsKey(name) && !HasOwnId(name)
        && context.Parties.Called(name).Exists(party => party is { Type: Party.Corporation, Id: > 0 });

    /// <summary>One name may be spelt in several ways.</summary>
    private Party? AlreadyFound(string name) =>
        parties.GetValueOrDefault(name) ?? (HasOwnId(name) ? null : context.Parties.Called(name).Find(parties.ContainsValue));

    private Party Described(string name, string type)
    {
        var stated = descriptions[name].FirstOrDefault();
        return new(0, name.Trim())
        {
            Type = type,
            ExternalId = UserText.OrNull(stated?.ExternalId),
            StatedId = UserText.OrNull(stated?.StatedId),
            Role = stated?.Role,
        };
    }

    private async Task<Party> OfStatedAsync(OwnersCorporation stated)
    {
        var described = Described(stated.Name, Party.Corporation);
        if (described.ExternalId is not null)
        {
            return context.Parties.Get(described);
        }

        List<UnitId> listed =
            [.. Corporations.UnitsOf(stated).Where(unit => !unit.Plan.Equals(plan.Id, StringComparison.OrdinalIgnoreCase))];
        var registered = stated.IsNew
            ? await Corporations.FindAsync(context, stated.Name)
            : await Corporations.FindAsync(context, stated.Name, listed, plan.Extinguishes, plan.Affects);
        if (registered is null && stated.IsUnnamed)
        {
            registered = await HolderOfRedrawnCommonPropertyAsync();
        }

        if (registered is null)
        {
            return context.Parties.Add(described);
        }

        context.Findings.Add(Rules.Ownership.Note($"The plan's {stated.Name} is the registered {registered.Name} (#{registered.Id})."));
        return registered;
    }

    /// <summary>The sole corporation whose common property the plan extinguishes, or null.</summary>
    private async Task<Party?> HolderOfRedrawnCommonPropertyAsync()
    {
        var parents = await context.FindAsync(plan.Extinguishes);
        var holders = await context.Session.CorporationsOfAsync(
            [.. parents.Values.Where(parent => parent.Class == UnitClass.CommonProperty).Select(parent => parent.Id)]);
        string[] references = [.. holders.Select(id => $"#{id}")];
        await context.Parties.LoadAsync(references);
        var corporations = references.Select(context.Parties.Find).Where(party => party?.Type == Party.Corporation).ToList();
        return corporations is [var only] ? only : null;
    }

    /// <summary>For an owner or another holder that has the name of a registered corporation.</summary>
    private async Task<Party> OfHolderAsync(string name)
    {
        var namesakes = context.Parties.Called(name).ToLookup(party => party.Type == Party.Corporation);
        if (await Corporations.ConcernedAsync(context, [.. namesakes[true]], StatedRights.OtherUnits(plan)) is { } concerned)
        {
            return concerned;
        }

        switch (namesakes[false].ToList())
        {
            case [var only]:
                return only;
            case [_, ..] several:
                throw PartyResolver.Ambiguity(name, several);
        }

        var ids = Prose.List(namesakes[true].Select(party => $"#{party.Id}"));
        context.Findings.Add(Rules.Ownership.Warning(
            $"The plan concerns no land of the corporation {name} ({ids}), so its {name} is a new party. Write the id to mean that one."));
        return context.Parties.Add(Described(name, descriptions[name].FirstOrDefault()?.Type?.Code() ?? Party.Unstated));
    }
}
