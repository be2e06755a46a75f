using Registry.Data.Rows;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Data.Writing;

/// <summary>All that one dealing would end and begin. Deciding fills it, and nothing is written until the dealing is accepted.</summary>
internal sealed class ChangeSet
{
    /// <summary>How many provisional ids have been given.</summary>
    public int NewIds { get; private set; }

    public Setting? Setting { get; set; }

    /// <summary>The id of a dealing to undo.</summary>
    public long? Undoes { get; set; }

    /// <summary>The plan to record, with its groups and building elements.</summary>
    public Plan? Plan { get; set; }

    public List<Source> Sources { get; } = [];

    /// <summary>New parties, and new versions of registered ones.</summary>
    public List<Party> Parties { get; } = [];

    /// <summary>New parties that are added because a look-up by name found none that fits.</summary>
    public List<Party> NamedParties { get; } = [];

    /// <summary>The registered parties that look-ups found. Any other namesake of a named party came later.</summary>
    public HashSet<long> SeenParties { get; } = [];

    public List<PartyMember> EndedPartyMembers { get; } = [];

    public List<PartyMember> PartyMembers { get; } = [];

    /// <summary>Each replaces any that its party has.</summary>
    public List<PartyEnd> PartyEnds { get; } = [];

    public Price? Price { get; set; }

    /// <summary>Units to end, with their parts and every row that names them.</summary>
    public List<UnitId> Extinguished { get; } = [];

    public List<NewUnit> Units { get; } = [];

    /// <summary>Each replaces any that its unit has.</summary>
    public List<Detail> Details { get; } = [];

    /// <summary>The ledger of rights fills this and the next, when the dealing has been decided.</summary>
    public List<Interest> EndedInterests { get; } = [];

    public List<Interest> Interests { get; } = [];

    public List<Portion> Portions { get; } = [];

    public List<Effect> Effects { get; } = [];

    /// <summary>The parties that agree to the dealing.</summary>
    public List<Party> Consents { get; } = [];

    public List<RollEntry> EndedRoll { get; } = [];

    public List<RollEntry> Roll { get; } = [];

    public List<Relation> EndedRelations { get; } = [];

    public List<Relation> Relations { get; } = [];

    public List<(UnitId Child, UnitId Parent)> Lineage { get; } = [];

    /// <summary>Read only when writing, since a check does not need it.</summary>
    public IEnumerable<AdjacencyRow> Adjacencies { get; set; } = [];

    /// <summary>The units whose history gains this dealing, not counting those of a dealing that it undoes.</summary>
    public IEnumerable<UnitId> Touched =>
        Extinguished.Concat(Details.Select(detail => detail.Unit))
            .Concat(EndedInterests.Concat(Interests).Select(interest => interest.Unit))
            .Concat(EndedRoll.Concat(Roll).Select(entry => entry.Lot))
            .Concat(EndedRelations.Concat(Relations).SelectMany(relation => (UnitId[])[relation.Unit, relation.Related]))
            .Distinct();

    /// <summary>A provisional id for a party, an interest or a part. It is negative, and writing gives the real one.</summary>
    public long NewId()
    {
        NewIds++;
        return -NewIds;
    }
}
