using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Checks that a plan leaves common property with the corporation that it should, once the new units have their owners.</summary>
internal sealed class PlanCommonProperty(DealingContext context, Plan plan, Family family, PlanParties parties)
{
    private readonly Heirs heirs = new(context, family);
    private readonly Dictionary<UnitId, CheckedUnit> created =
        family.Children.Where(child => child.Stated.Class == UnitClass.CommonProperty).DistinctBy(child => child.Id)
            .ToDictionary(child => child.Id);

    public async Task CheckAsync()
    {
        foreach (var corporation in plan.OwnersCorporations)
        {
            await WarnOfRegisteredAsync(corporation);
        }

        foreach (var child in created.Values.Where(child => child.Stated.Owners.Count == 0))
        {
            if (heirs.MainParentOf(child.Id) is not { } parent)
            {
                continue;
            }

            if (plan.OwnersCorporations.FirstOrDefault(corporation => corporation.CommonProperty.Contains(child.Id)) is { } listed)
            {
                await RefuseTakingAsync(child.Id, parent, parties[listed.Name]);
            }
            else if (await context.Session.RollAsync([parent], []) is [_, ..])
            {
                context.Findings.Add(Rules.Ownership.Warning(
                    $"The plan gives {child.Id} to no corporation, so it stays with the owners of the member lot {parent}. "
                    + $"Vest it with {Mention.Dealing("incorporate")}.",
                    child.Id));
            }
        }
    }

    private async Task RefuseTakingAsync(UnitId child, UnitId parent, Party taker)
    {
        if (context.Space[parent].Class == UnitClass.CommonProperty
            && await Corporations.OtherHolderAsync(context, Holding.In(context.Rights.Before(parent)), taker) is { } holder)
        {
            context.Findings.Add(Rules.Ownership.Error(
                $"{child} comes from {parent}, the common property of {holder.Name} (#{holder.Id}), but the plan lists it under "
                + $"another corporation, {taker.Name}. List it under #{holder.Id}, or state its owners to transfer it.",
                child, parent));
        }
    }

    /// <summary>A plan hands over only the common property that it creates.</summary>
    private async Task WarnOfRegisteredAsync(OwnersCorporation corporation)
    {
        List<UnitId> older = [.. corporation.CommonProperty.SelectMany(id => family.Resolve(id, $"{corporation.Name} holds"))
            .Where(id => !context.Space.Begun.Contains(id))];
        await context.Rights.LoadAsync(older);
        context.Findings.AddRange(older.Where(id => !context.Rights.OwnersOf(id).IsSameAs(Holding.Of(parties[corporation.Name])))
            .Select(id => Rules.Ownership.Warning(
                $"{id} stays with its owners: {Mention.Dealing("incorporate")} vests it in {corporation.Name}.", id)));
    }
}
