using Registry.Formats.Reading;
using Registry.Ifc.Law;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Plans;

namespace Registry.Ifc.Lots;

/// <summary>Reads a space, an external element, a spatial zone or a site as parts of a unit.</summary>
internal static class SpatialParts
{
    public static List<PlanPart> Of(IfcModel model, Bodies bodies, Entity space, PartKind? kindOfUnit)
    {
        var stated = model.Properties.Sets(space, LegalSets.Part).FirstOrDefault();
        var ends = new OpenEnds(stated?.Number("OpenBelow") * model.Units.Length, stated?.Number("OpenAbove") * model.Units.Length);
        var label = model.Properties.Text(space, LegalSets.SpatialUnit, "lable", "label")
            ?? (stated is null ? string.Join(' ', new[] { space.Name, space.LongName }.OfType<string>().Distinct()) : "");
        var kind = Enum.GetValues<PartKind>().Where(known => LegalSets.Code($"{known}") == LegalSets.Code(stated?.Text("Kind")))
            .DefaultIfEmpty(kindOfUnit ?? (space.Type == "IFCSITE" ? PartKind.Parcel : PartKind.BuildingUnit)).First();
        return bodies.Of(space).ConvertAll(shape => new PlanPart(ends.Reopened(shape), label.Length > 0 ? label : null, kind));
    }
}
