using Registry.Geometry;
using Registry.Ifc.Boundaries;
using Registry.Ifc.Law;
using Registry.Ifc.Lots;
using Registry.Ifc.Position;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Ifc;

/// <summary>Describes a model without building its units, so that one which cannot be registered as it is can still be looked at.</summary>
internal static class ModelInspector
{
    public static IfcContents Of(SelectedSpaces selection, ReadOptions options)
    {
        var model = selection.Model;
        var header = model.File.Header("FILE_NAME");
        var byStorey = selection.Spaces.ToLookup(model.StoreyOf);
        var position = PositionOf(selection);
        var exporter = header?[5].Text ?? header?[4].Text;
        return new(model.Schema, exporter, model.Units.Length, selection.Spaces.Count, ElementReader.CountIn(model))
        {
            Storeys = [.. model.File.All("IFCBUILDINGSTOREY").OrderBy(storey => storey[9].OptionalNumber)
                .Select(storey => Group(storey, byStorey[storey].Count()))],
            Zones = [.. selection.Zones.Where(zone => !Interests.IsInterest(model, zone))
                .Select(zone => Group(zone, selection.SpacesOf(zone).Count))],
            Rules = Choices(selection, options),
            Srid = position.Srid,
            Origin = position.ToMap?.Origin,
            Rotation = position.ToMap is { } frame ? double.RadiansToDegrees(Math.Atan2(frame.X.Y, frame.X.X)) : 0,
            Findings = position.Findings,
        };
    }

    private static SpaceGroup Group(Entity whole, int spaces) => new(whole.Name ?? whole.GlobalId, spaces);

    private static List<LotsChoice> Choices(SelectedSpaces selection, ReadOptions options)
    {
        var law = new LegalReader(selection, options);
        var stated = law.HasUnits ? law.Read().Lots.Count : Luxembourg.Lots(selection).Count;
        if (stated > 0)
        {
            return [new("auto", stated)];
        }

        return selection.Spaces.Count > 0 ? LikelyRules.For(selection) : [];
    }

    private static Georeferencing PositionOf(SelectedSpaces selection)
    {
        var bodies = new Bodies(selection.Model, Tolerances.Default);
        try
        {
            var inside = selection.Spaces.Take(1).SelectMany(bodies.Of).SelectMany(shape => shape.Points).FirstOrDefault();
            return Georeferencing.Of(selection.Model, inside);
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            return new(null, null, [Rules.Assumed.Warning($"The file's position is not known, because of {fault.Wording}.")]);
        }
    }
}
