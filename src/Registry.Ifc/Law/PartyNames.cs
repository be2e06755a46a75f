using Registry.Ifc.Step;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Ifc.Law;

/// <summary>A plan refers to parties by name, so this gives each of a file's parties a name that no other has.</summary>
internal sealed class PartyNames
{
    private readonly Dictionary<string, List<StatedParty>> namesakes = [];
    private readonly HashSet<string> keysUsedWithoutId = [];

    public IEnumerable<StatedParty> Parties => namesakes.Values.SelectMany(parties => parties);

    /// <summary>The name by which the plan knows the party. Without an id, it is the file's only party of that name.</summary>
    public string Add(StatedParty party, Entity source)
    {
        var key = VisibleText.Key(party.Name);
        if (!namesakes.TryGetValue(key, out var known))
        {
            known = [];
            namesakes[key] = known;
        }

        var place = known.FindIndex(other => !AreToldApart(party, other));
        if (place < 0)
        {
            place = known.Count;
            known.Add(place == 0 ? party : party with { Name = NameWithId(party), RealName = party.Name });
        }
        else
        {
            known[place] = Combined(known[place], party, source);
        }

        if (!party.HasId)
        {
            keysUsedWithoutId.Add(key);
        }

        if (known.Count > 1 && keysUsedWithoutId.Contains(key))
        {
            throw source.Fault($"several parties are named '{party.Name}', and one use of that name has no pID or extPID to say which");
        }

        return known[place].Name;
    }

    /// <summary>Whether both have ids, and share none. External ids decide where both have one.</summary>
    public static bool AreToldApart(StatedParty a, StatedParty b)
    {
        if (a.ExternalId is not null && b.ExternalId is not null)
        {
            return a.ExternalId != b.ExternalId;
        }

        return a.HasId && b.HasId && a.StatedId != b.StatedId;
    }

    private static string NameWithId(StatedParty party) =>
        party.ExternalId is { } id ? $"{party.Name} (extPID {id})" : $"{party.Name} (pID {party.StatedId})";

    private static StatedParty Combined(StatedParty known, StatedParty later, Entity source)
    {
        if (known.Members.Count > 0 && later.Members.Count > 0 && !known.Members.ToHashSet().SetEquals(later.Members))
        {
            throw source.Fault($"two groups named '{later.Name}' have different members, and no ids tell them apart");
        }

        return known with
        {
            Type = known.Type ?? later.Type,
            ExternalId = known.ExternalId ?? later.ExternalId,
            StatedId = known.StatedId ?? later.StatedId,
            Role = known.Role ?? later.Role,
            GroupType = known.GroupType ?? later.GroupType,
            Members = known.Members.Count > 0 ? known.Members : later.Members,
        };
    }
}
