using Registry.Ifc.Law;
using Registry.Ifc.Schema;
using Registry.Model.Plans;

namespace Registry.Ifc.Lots;

/// <summary>Reads storeys, and zones that are neither units nor interests, as groups of units.</summary>
internal static class UnitGroups
{
    public static List<StatedGroup> Of(SelectedSpaces selection, Scheme scheme)
    {
        var model = selection.Model;
        var origins = scheme.Lots.Select(lot => lot.Origin).ToHashSet();
        var zones = selection.Zones.Where(zone => !origins.Contains(zone) && !Interests.IsInterest(model, zone)).ToHashSet();
        var memberships =
            from lot in scheme.Lots
            from space in lot.Spaces
            let above = IfcModel.Reachable(space, member => model.Groups.To(member).Concat(model.References.To(member)))
            from whole in above.Where(zones.Contains).Prepend(model.StoreyOf(space))
            where whole is not null
            group scheme.Plan.IdOf(lot.Unit) by (Name: whole.Name ?? whole.GlobalId, IsStorey: whole.Type == "IFCBUILDINGSTOREY");
        return [.. memberships.Select(units => new StatedGroup(units.Key.Name, units.Key.IsStorey, [.. units.Distinct()]))];
    }
}
