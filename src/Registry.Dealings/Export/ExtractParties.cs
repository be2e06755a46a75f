using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Export;

/// <summary>The parties that have to do with some units. A plan knows parties by name, so namesakes have their ids appended.</summary>
internal sealed class ExtractParties(Session session, List<UnitId> units, AsOf asOf, List<Party> parties, List<PartyMember> members)
{
    private readonly Dictionary<long, string> names = parties.GroupBy(party => VisibleText.Key(party.Name))
        .SelectMany(namesakes => namesakes.Select(party => (party.Id, namesakes.Count() > 1 ? $"{party.Name} (#{party.Id})" : party.Name)))
        .ToDictionary();

    /// <summary>Those of which the register knows more than a name.</summary>
    public IReadOnlyList<StatedParty> Described
    {
        get
        {
            var membersOf = members.ToLookup(member => member.Group, member => new StatedMember(NameOf(member.Party), member.Share));
            return
            [
                .. parties.Select(party => new StatedParty(NameOf(party.Id))
                {
                    Type = party.Type switch { Party.Person => PartyType.Person, Party.Organisation => PartyType.Organisation, _ => null },
                    ExternalId = party.ExternalId,
                    StatedId = party.StatedId,
                    Role = party.Role,
                    GroupType = party.GroupType,
                    Members = [.. membersOf[party.Id]],
                }).Where(party => party.SaysMoreThanName),
            ];
        }
    }

    public static async Task<ExtractParties> ReadAsync(Session session, List<UnitId> units, AsOf asOf)
    {
        var parties = await session.PartiesOfAsync(units, asOf);
        var groups = parties.Where(party => party.Type is Party.Group or Party.Corporation).Select(party => party.Id);
        return new(session, units, asOf, parties, await session.MembersAsync([.. groups], asOf));
    }

    public string NameOf(long party) => names[party];

    public async Task<List<OwnersCorporation>> CorporationsAsync(Func<UnitId, UnitId> renamed)
    {
        var common = await session.CommonPropertyAsync(units, asOf);
        var roll = (await session.RollAsync(units, [], asOf)).ToLookup(entry => entry.Corporation);
        return
        [
            .. parties.Where(party => party.Type == Party.Corporation && (roll.Contains(party.Id) || common.Contains(party.Id)))
                .Select(party => new OwnersCorporation(
                    NameOf(party.Id),
                    [.. common[party.Id].Select(renamed)],
                    [.. roll[party.Id].Select(entry => new Membership(renamed(entry.Lot), entry.Entitlement, entry.Liability))])),
        ];
    }
}
