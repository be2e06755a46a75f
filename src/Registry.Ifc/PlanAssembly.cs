using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Boundaries;
using Registry.Ifc.Law;
using Registry.Ifc.Lots;
using Registry.Ifc.Position;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Ifc;

/// <summary>Gives a scheme's lots their shapes, deals with the spaces that are left over, and puts the plan on the map.</summary>
internal sealed class PlanAssembly(SelectedSpaces selection, ReadRequest options, BoundaryPosition? boundary)
{
    private const int MaxNamesListed = 12;

    private readonly IfcModel model = selection.Model;
    private readonly Bodies bodies = new(selection.Model, options.Tolerances);
    private readonly List<Finding> findings = [];
    private readonly HashSet<PlanPart> rooms = new(ReferenceEqualityComparer.Instance);

    public Plan Of(Scheme scheme)
    {
        var plan = scheme.Plan;
        var units = scheme.Lots.ConvertAll(lot => WithParts(lot, plan.IdOf(lot.Unit)));
        var unassigned = SpacesInNoLot(scheme);
        plan = plan with
        {
            Units = WithUnassigned(units, unassigned, plan),
            ParentOutlines = [.. scheme.Others.Where(other => other.Parent is not null)
                .Select(other => new ParentOutline(other.Parent!, WithParts(other.Lot, other.Parent!)))
                .Where(parent => parent.Unit.Parts.Count > 0)],
            Groups = UnitGroups.Of(selection, scheme),
        };
        if (boundary is not null || !options.OmitsElements)
        {
            plan = WithBuilding(plan, scheme, unassigned);
        }

        NoteWhatWasRead();
        return Placed(plan with { Findings = [.. plan.Findings, .. findings] });
    }

    private PlanUnit WithParts(Lot lot, UnitId id)
    {
        if (lot.Unit.IsRemainder)
        {
            return lot.Unit with { Parts = [] };
        }

        var parts = new List<PlanPart>();
        foreach (var space in lot.Spaces)
        {
            var pieces = Parts(space, lot.Kind, id);
            if (pieces is [] && lot.Spaces.Count > 1)
            {
                findings.Add(Rules.Degenerate.Error(
                    $"{id} includes {space.Title}, which has no body; mend it or leave it out with {Mention.Option("skip")}.", id));
            }

            if (pieces is not null)
            {
                parts.AddRange(pieces);
            }
        }

        return lot.Unit with { Parts = parts };
    }

    /// <summary>Null if the shape cannot be evaluated, which is then an error of the unit.</summary>
    private List<PlanPart>? Parts(Entity space, PartKind? kind, UnitId id)
    {
        try
        {
            var parts = SpatialParts.Of(model, bodies, space, kind);
            rooms.UnionWith(parts.Where(part => space.Type is "IFCSPACE" or "IFCSPATIALZONE" && part.Kind == PartKind.BuildingUnit));
            return parts;
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            findings.Add(Rules.Degenerate.Error($"{id} has no shape for {space.Title}, because of {fault.Wording}.", id));
            return null;
        }
        catch (StepException fault)
        {
            throw fault.Within(space.Title);
        }
    }

    private List<Entity> SpacesInNoLot(Scheme scheme)
    {
        var lots = scheme.Lots.Concat(scheme.Others.Select(other => other.Lot)).ToList();
        var taken = lots.SelectMany(lot => lot.Spaces.Append(lot.Origin)).OfType<Entity>().Where(one => one.Type != "IFCSITE").ToHashSet();
        taken.UnionWith([.. taken.SelectMany(model.AllWithin)]);
        return [.. selection.Spaces.Where(space => !taken.Contains(space) && !selection.IsContainer(space))];
    }

    /// <summary>Deals with the spaces that are in no lot. Those that join the common property are taken out of the list.</summary>
    private List<PlanUnit> WithUnassigned(List<PlanUnit> units, List<Entity> unassigned, Plan plan)
    {
        var commons = units.FindAll(unit => unit.Class == UnitClass.CommonProperty && unit.Level == Level.Base);
        if (unassigned.Count == 0)
        {
            return units;
        }

        if (options.HasRemainder || commons.Exists(unit => unit.IsRemainder))
        {
            findings.Add(Rules.Assumed.Note($"In no lot, and so in the common property: {Listed(unassigned)}."));
        }
        else if (commons is [var common])
        {
            var id = plan.IdOf(common);
            findings.Add(Rules.Assumed.Note($"In no lot, and so in {id}: {Listed(unassigned)}.", id));
            var added = unassigned.SelectMany(space => Parts(space, null, id) ?? []);
            units[units.IndexOf(common)] = common with { Parts = [.. common.Parts, .. added] };
            unassigned.Clear();
        }
        else
        {
            findings.Add(Rules.LeftOut.Warning(
                $"In no lot, and so left out: {Listed(unassigned)}. {Mention.Option("remainder")} would make such space common property."));
        }

        return units;
    }

    private Plan WithBuilding(Plan plan, Scheme scheme, List<Entity> unassigned)
    {
        var reader = new ElementReader(model, bodies);
        var elements = reader.Read();
        plan = plan with { Elements = [.. elements.Select(element => element.Stated)] };
        findings.AddRange(reader.Unread.Select(unread => boundary is null
            ? Rules.LeftOut.Note($"The viewer will not show {unread}.")
            : Rules.LeftOut.Warning($"No boundary follows {unread}.")));
        if (boundary is not { } kind)
        {
            return plan;
        }

        if (elements.Count == 0)
        {
            throw new StepException(
                "as a whole", $"it has no walls or slabs to derive a boundary from, so use {Mention.Option("boundary")} spaces");
        }

        var remainders = scheme.Lots.Where(lot => lot.Unit.IsRemainder).SelectMany(lot => lot.Spaces);
        var adjoining = scheme.Others.Where(other => other.Parent is null).SelectMany(other => other.Lot.Spaces);
        var common = unassigned.Concat(remainders).Concat(adjoining);
        return new BoundedUnits(elements, kind, options.Tolerances).Of(plan, rooms.Contains, [.. common.SelectMany(ShapesIfAny)]);
    }

    /// <summary>For a space that is not registered, and only tells a shared wall from an outer one.</summary>
    private List<Shape> ShapesIfAny(Entity space)
    {
        try
        {
            return bodies.Of(space);
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            findings.Add(Rules.LeftOut.Warning($"Boundaries take no account of {space.Title}, because of {fault.Wording}."));
            return [];
        }
    }

    private void NoteWhatWasRead()
    {
        if (selection.Skipped.Count > 0)
        {
            findings.Add(Rules.LeftOut.Note($"Left out by {Mention.Option("skip")}: {Listed(selection.Skipped)}."));
        }

        if (model.File.FirstTextInCodePage is { } text)
        {
            findings.Add(Rules.Assumed.Warning(
                $"The file has text that is neither escaped nor UTF-8, such as '{text}'; it is read as Windows-1252."));
        }
    }

    private Plan Placed(Plan plan)
    {
        var extent = Box.Around(plan.Units.SelectMany(unit => unit.Parts).SelectMany(part => part.Shape.Points.Take(1)));
        var centre = extent.IsEmpty ? default : extent.Centre;
        var position = options.IgnoresPosition ? Georeferencing.Unknown : Georeferencing.Of(model, centre);
        plan = plan with { Srid = position.Srid, Findings = [.. plan.Findings, .. position.Findings] };
        return position.ToMap is { } frame ? plan.Moved(frame.Place) : plan;
    }

    private static string Listed(IEnumerable<Entity> spaces) =>
        Excerpt.Listed([.. spaces.Select(space => SelectedSpaces.NameOf(space) is [_, ..] name ? name : space.GlobalId)], MaxNamesListed);
}
