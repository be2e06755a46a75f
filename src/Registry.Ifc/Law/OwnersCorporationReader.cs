using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Ifc.Law;

/// <summary>Forms owners corporations from lot entitlements and liabilities.</summary>
internal static class OwnersCorporationReader
{
    /// <summary>Units that name no corporation share the plan's own, which exists only if a lot states an entitlement.</summary>
    public static List<OwnersCorporation> Of(string planId, List<(UnitId Id, LegalObject Object, UnitClass Class)> units)
    {
        var defaultName = $"Owners Corporation {planId}";
        var corporations =
            from unit in units
            let sets = unit.Object.Sets(LegalSets.LegalObject).ToList()
            from set in sets.Select(Schema.PropertySet? (set) => set).DefaultIfEmpty()
            let stated = set?.Text("OwnersCorporation")
            let entitlement = set?.Amount("LotEntitlement")
            let liability = set?.Amount("LotLiability")
            let member = (entitlement ?? liability) is null ? null : new Membership(unit.Id, entitlement ?? 0, liability ?? 0)
            where member is not null || unit.Class == UnitClass.CommonProperty
            group (unit.Id, unit.Class, Member: member) by stated ?? defaultName;
        return
        [
            .. from corporation in corporations
               where corporation.Any(entry => entry.Member is not null) || corporation.Key != defaultName
               select new OwnersCorporation(
                   corporation.Key,
                   [.. corporation.Where(entry => entry.Class == UnitClass.CommonProperty).Select(entry => entry.Id).Distinct()],
                   [.. corporation.Where(entry => entry.Class != UnitClass.CommonProperty)
                       .Select(entry => entry.Member!).DistinctBy(member => member.Lot)])
               {
                   IsUnnamed = corporation.Key == defaultName,
               },
        ];
    }

    /// <summary>A warning for the lots that state only one of their two figures.</summary>
    public static IEnumerable<Finding> Assumptions(List<(UnitId Id, LegalObject Object, UnitClass Class)> units)
    {
        static bool IsHalfStated(Schema.PropertySet set) => set.Amount("LotEntitlement") is null != set.Amount("LotLiability") is null;
        UnitId[] lots = [.. units.Where(unit => unit.Object.Sets(LegalSets.LegalObject).Any(IsHalfStated)).Select(unit => unit.Id)];
        var names = Excerpt.Listed([.. lots.Select(lot => lot.ToString())]);
        return lots.Length == 0
            ? []
            : [Rules.Assumed.Warning($"These state only one of LotEntitlement and LotLiability, so the other is 0: {names}.", lots)];
    }
}
