using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Dealings.Parties;
using Registry.Dealings.Questions;
using Registry.Dealings.Rights;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Lodging;

/// <summary>One dealing while it is decided: the register as it stands, what the rules find, and what would change.</summary>
internal sealed class DealingContext(Session session, Setting setting, GroundCells locked, DateTimeOffset? effective)
{
    private readonly Dictionary<UnitId, StoredUnit> found = [];

    public Session Session => session;

    public Setting Setting => setting;

    public ChangeSet Changes { get; } = new();

    public List<Finding> Findings { get; } = [];

    public PartyResolver Parties => field ??= new(session, Changes, Findings);

    public GroupTree Groups => field ??= new(this);

    /// <summary>True for a merger of duplicates, and for its undoing: the holders change in name only, so there are no effects.</summary>
    public bool OnlyRenamesParties { get; set; }

    public SpaceLedger Space => field ??= new(session, setting.Rules.Tolerances);

    public RightsLedger Rights => field ??= new(session, Changes, Space, effective);

    /// <summary>
    /// The ids of the encumbrances that it is the dealing's purpose to end, lessen or hand on. Other losses are warned of.
    /// </summary>
    public HashSet<long> IntendedLosses { get; } = [];

    /// <summary>Where in its file the dealing speaks of a unit, such as <c>Row 3: </c>, for a caveat's refusal to begin with.</summary>
    public Dictionary<UnitId, string> Places { get; } = [];

    /// <summary>The units that it creates, for the report.</summary>
    public IReadOnlyList<ReportedUnit> Units { get; set; } = [];

    public IReadOnlyList<UnitId> Parents { get; set; } = [];

    public Plan? Rejects { get; set; }

    /// <summary>True where nothing can change beside it: in a check's snapshot, or while all ground is locked.</summary>
    public bool IsAlone => locked == GroundCells.Everything;

    public bool IsRefused => Findings.Exists(finding => finding.Severity == Severity.Error);

    /// <summary>Finds units that nobody else can change until this dealing ends. Those never registered are left out.</summary>
    /// <exception cref="UnlockedGroundException">One lies beyond the locked ground, so the dealing must start again.</exception>
    public async Task<Dictionary<UnitId, StoredUnit>> FindAsync(IReadOnlyCollection<UnitId> ids)
    {
        var units = await session.FindUnitsAsync(ids);
        foreach (var (id, unit) in units)
        {
            found[id] = unit;
        }

        if (locked != GroundCells.Everything && await session.GroundOfAsync(units.Keys) is var ground && !ground.All(locked.Covers))
        {
            throw new UnlockedGroundException(ground);
        }

        return units;
    }

    /// <summary>The units that have been found so far, these among them.</summary>
    public async Task<IReadOnlyDictionary<UnitId, StoredUnit>> KnownUnitsAsync(IEnumerable<UnitId> ids)
    {
        if (ids.Where(id => !found.ContainsKey(id)).Distinct().ToList() is [_, ..] missing)
        {
            await FindAsync(missing);
        }

        return found;
    }

    /// <summary>Records that some registered parties agree to the dealing.</summary>
    public async Task AddConsentsAsync(IReadOnlyList<string> parties)
    {
        await Parties.LoadAsync(parties);
        Changes.Consents.AddRange(parties
            .Select(name => Parties.Find(name) ?? throw new InputException($"The register has no party '{name}' to give a consent."))
            .Distinct());
    }

    public bool Consents(Party? party) => party is not null && Changes.Consents.Contains(party);

    /// <summary>The current ones among some units, in order and once each, with a finding on each of the others.</summary>
    public async Task<List<StoredUnit>> RequireAsync(params IReadOnlyCollection<UnitId> ids)
    {
        var units = await FindAsync(ids);
        Findings.AddRange(ids.Distinct().Select(id => Absence(id, units.GetValueOrDefault(id))).OfType<Finding>());
        return [.. ids.Distinct().Select(units.GetValueOrDefault).OfType<StoredUnit>().Where(unit => unit.IsCurrent)];
    }

    /// <summary>Null if the unit is current.</summary>
    public static Finding? Absence(UnitId id, StoredUnit? unit) => unit switch
    {
        { IsCurrent: true } => null,
        null or { IsVoid: true } => Rules.UnknownParent.Error($"The register has no unit {id}.", id),
        _ => Rules.UnknownParent.Error($"{unit.Id} is already extinguished.", unit.Id),
    };
}

/// <summary>Locks are taken in one order, so more cannot be added to those held: the dealing lets go and takes them all.</summary>
internal sealed class UnlockedGroundException(IReadOnlyList<Box> ground) : Exception("The dealing needs ground that it has not locked.")
{
    public IReadOnlyList<Box> Ground => ground;
}
