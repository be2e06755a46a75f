using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Geometry.Meshes;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>
/// The rule that conserves rights. It compares the rights in every cell before and after a dealing, and the difference is the dealing's
/// effects. Caveats, consents and warnings are all decided from that difference, so no kind of dealing can forget them.
/// </summary>
internal static class RightsRule
{
    public static async Task ApplyAsync(DealingContext context)
    {
        if (context.OnlyRenamesParties)
        {
            return;
        }

        // Caveats go by the registered holders, since a change of group alters who takes by survivorship.
        var changed = await ChangedCellsAsync(context);
        context.Changes.Effects.AddRange(Effects(await GroupNetting.ApplyAsync(context, changed)));
        await CaveatRule.ApplyAsync(context, changed);
        context.Findings.AddRange(HolderWarnings.Of(context, changed));
    }

    private static async Task<List<ChangedCell>> ChangedCellsAsync(DealingContext context)
    {
        var space = context.Space;
        var rights = context.Rights;
        await space.LoadShapesWithPortionsAsync([.. space.Handovers.SelectMany(handover => new[] { handover.From, handover.To })]);
        var touched = rights.Changed.Concat(space.Ended).Concat(space.Begun);
        var stored = await context.KnownUnitsAsync(touched.Where(id => space.Find(id) is null));
        List<ChangedCell> changed = [];
        foreach (var cell in new CellFinder(space, stored).All(rights.Changed))
        {
            context.Session.Cancel.ThrowIfCancellationRequested();
            var before = cell.From is { } from ? InForce(rights.Before(from.Unit), from) : [];
            var after = cell.To is { } to ? InForce(rights[to.Unit].Where(interest => !rights.HasExpired(interest)), to) : [];
            if (RightsComparison.Between(before, after) is [_, ..] changes && cell.Measure() is { } size)
            {
                changed.Add(new(cell, size, before, after, changes));
            }
        }

        return changed;
    }

    /// <summary>A secondary unit is an interest even if nobody is named as its holder.</summary>
    private static List<Interest> InForce(IEnumerable<Interest> interests, Place place)
    {
        List<Interest> inForce = [.. interests.Where(interest => interest.Portions.Covers(place.Portion))];
        if (!place.Class.IsPrimary && !inForce.Exists(interest => interest.Type == InterestType.Ownership))
        {
            inForce.Add(new(place.Unit, Id: 0, InterestType.Ownership, Party: null));
        }

        return inForce;
    }

    /// <summary>Losses first. What is the same in several cells of one unit is one effect.</summary>
    private static IEnumerable<Effect> Effects(List<ChangedCell> changed) =>
        from cell in changed
        from change in cell.Changes
        group cell.Size by EffectOf(change, cell.Cell.Either.Class) into alike
        let size = Sum([.. alike])
        orderby alike.Key.IsGain
        select alike.Key with { Area = size.Area, Volume = size.Volume };

    private static Effect EffectOf(RightChange change, UnitClass unitClass)
    {
        var interest = change.Interest;
        var isOwnership = interest.Type == InterestType.Ownership;
        var right = change switch
        {
            { IsOfPriority: true } => Effect.Priority,
            _ when isOwnership && !unitClass.IsPrimary => unitClass.Code,
            _ => interest.Type.Code(),
        };
        return new(interest.Party, change.IsGain, right, interest.Unit, change.Share)
        {
            Encumbrance = isOwnership ? null : interest.Id,
            Detail = change.Detail,
        };
    }

    /// <summary>
    /// Where one cell lies over another, the area counts once. Footprints have chords for arcs, so only that overlap is theirs.
    /// </summary>
    private static SpaceSize Sum(SpaceSize[] sizes)
    {
        if (sizes is [var only])
        {
            return only;
        }

        var footprints = sizes.Select(size => size.Footprint!).ToList();
        var countedTwice = footprints.Sum(footprint => footprint.Area) - Footprints.Union(footprints).Area;
        var volume = sizes.All(size => size.Volume is not null) ? sizes.Sum(size => size.Volume) : null;
        return new(sizes.Sum(size => size.Area) - countedTwice, volume);
    }
}
