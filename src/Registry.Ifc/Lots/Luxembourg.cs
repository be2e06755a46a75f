using System.Text.RegularExpressions;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Lots;

/// <summary>
/// The convention of Luxembourg's vertical cadastre. A lot is a zone named by number, block, stair and level, such as
/// <c>001,A,A,00</c>, whose object type is the kind of lot. Its spaces may also name it in <c>ACT_PartieDeLot.Lot</c>.
/// </summary>
internal static partial class Luxembourg
{
    public static List<Lot> Lots(SelectedSpaces selection)
    {
        var zones = selection.Zones.Concat(selection.Skipped).Where(zone => LotName().IsMatch(zone.Name ?? "")).ToHashSet();
        var byName = zones.ToLookup(zone => zone.Name, StringComparer.OrdinalIgnoreCase);

        string? LotOf(Entity space)
        {
            var stated = selection.Model.Groups.To(space).Where(zones.Contains).Select(zone => zone.Name)
                .Append(selection.Model.Properties.Text(space, "ACT_PartieDeLot", "Lot"))
                .OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToArray();
            return stated.Length < 2
                ? stated.FirstOrDefault(name => !byName[name].Any(selection.Skips))
                : throw space.Fault($"{space.Title} is put in both lot {stated[0]} and lot {stated[1]}");
        }

        return LotsRule.Grouped(selection, LotOf).ConvertAll(lot => byName[lot.Unit.Name].FirstOrDefault() is { } zone
            ? new(lot.Unit with { Source = zone.GlobalId, Use = zone.ObjectType }, lot.Spaces, zone)
            : lot);
    }

    [GeneratedRegex(@"^[0-9]{1,4}, ?\w{1,3}, ?\w{1,3}, ?[0-9]{2}$")]
    private static partial Regex LotName();
}
