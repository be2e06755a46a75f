using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// The interests in the units that one dealing concerns, before it and after it. Every change of rights goes through here, which is what
/// lets one rule find the effects of any dealing. An interest whose term ended before the dealing takes effect is not in it.
/// </summary>
internal sealed class RightsLedger(Session session, ChangeSet changes, SpaceLedger space, DateTimeOffset? effective)
{
    private readonly Dictionary<UnitId, IReadOnlyList<Interest>> before = [];
    private readonly Dictionary<UnitId, IReadOnlyList<Interest>> after = [];

    /// <summary>The units whose interests have been replaced, new ones included.</summary>
    public IReadOnlyCollection<UnitId> Changed => after.Keys;

    /// <summary>A unit's interests as the dealing has left them so far. It must have been loaded.</summary>
    public IReadOnlyList<Interest> this[UnitId unit] => after.GetValueOrDefault(unit) ?? before[unit];

    public IReadOnlyList<Interest> Before(UnitId unit) => before[unit];

    /// <summary>Whether its last day, in UTC, is over when the dealing takes effect.</summary>
    public bool HasExpired(Interest interest) => interest.Until < DateOnly.FromDateTime((effective ?? DateTimeOffset.UtcNow).UtcDateTime);

    public Holding OwnersOf(UnitId unit) => Holding.In(this[unit]);

    /// <summary>Reads units' interests, and the portions of those that have one as to part. The dealing must have locked them.</summary>
    public async Task LoadAsync(params IEnumerable<UnitId> units)
    {
        var missing = units.Where(unit => !before.ContainsKey(unit)).Distinct().ToList();
        var interests = await session.InterestsAsync(missing, termsAt: effective);
        foreach (var unit in missing)
        {
            before[unit] = [.. interests[unit]];
        }

        await space.LoadPortionsAsync(missing.Where(unit => before[unit].Any(interest => !interest.Portions.IsWhole)));
    }

    /// <summary>Says what a unit had before, where the register does not hold that: nothing, for one that the dealing creates.</summary>
    public void Assume(UnitId unit, IReadOnlyList<Interest> interests) => before[unit] = interests;

    public void Replace(UnitId unit, IEnumerable<Interest> interests)
    {
        if (!before.ContainsKey(unit))
        {
            throw new InvalidOperationException($"The interests in {unit} were not loaded.");
        }

        Interest[] rows = [.. interests];
        after[unit] = rows.Length > 1 ? InterestRows.Compacted(rows, space.PortionsOf(unit).Count) : rows;
    }

    public void Add(Interest interest) => Replace(interest.Unit, [.. this[interest.Unit], interest]);

    /// <summary>Mortgages of shares go with the shares. An owner whose share stays the same keeps the same row.</summary>
    public void SetOwners(UnitId unit, Holding owners)
    {
        var rows = this[unit].ToLookup(interest => interest.Type == InterestType.Ownership);
        var movement = new ShareMovement(OwnersOf(unit), owners);
        var ownership = owners.Shares.Select(held =>
            rows[true].FirstOrDefault(row => row.Party == held.Party && row.Share == held.Share) ?? NewOwnership(unit, held));
        Replace(unit, [.. ownership, .. rows[false].SelectMany(movement.Of)]);
    }

    public Interest NewOwnership(UnitId unit, (Party Party, Share Share) held) =>
        new(unit, changes.NewId(), InterestType.Ownership, held.Party) { Share = held.Share };

    /// <summary>
    /// Turns the difference into rows to end and begin. If any row of an interest on a unit changes, all are written anew.
    /// </summary>
    public void AddToChanges()
    {
        foreach (var (unit, rows) in after)
        {
            if (before[unit].Count == 0 && rows.Count <= 1)
            {
                changes.Interests.AddRange(rows.Select(row => row.RowId is null ? row : row with { RowId = null }));
                continue;
            }

            var old = before[unit].ToLookup(row => (row.Id, row.Type));
            var current = rows.ToLookup(row => (row.Id, row.Type), row => row with { RowId = null });
            bool Differs((long, InterestType) key) =>
                !old[key].Select(row => row with { RowId = null }).ToHashSet().SetEquals(current[key]);

            changes.EndedInterests.AddRange(old.Where(group => Differs(group.Key)).SelectMany(group => group));
            foreach (var group in current.Where(group => Differs(group.Key)))
            {
                changes.Interests.AddRange(group.Select((row, index) => index == 0 ? row : row with { RowId = changes.NewId() }));
            }
        }
    }
}
