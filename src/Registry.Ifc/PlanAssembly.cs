using Registry.Geometry;
using Registry.Ifc.Law;
using Registry.Ifc.Lots;
using Registry.Ifc.Position;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Ifc;

/// <summary>Gives a scheme's lots their shapes, deals with the spaces that are left over, and puts the plan on the map.</summary>
internal sealed class PlanAssembly(Selection selection, IfcOptions options, BoundaryPosition? boundary)
{
    private const int MostNamed = 12;

    private readonly IfcModel model = selection.Model;
    private readonly Bodies bodies = new(selection.Model, options.Tolerances);
    private readonly List<Finding> findings = [];

    public Plan Of(Scheme scheme)
    {
        var plan = scheme.Plan;
        var units = scheme.Lots.ConvertAll(lot => Shaped(lot, plan.IdOf(lot.Unit)));
        var loose = Loose(scheme);
        if (boundary is not null)
        {
            throw new StepException("as a whole", "only --boundary spaces is available");
        }

        plan = plan with
        {
            Units = WithLoose(units, loose, plan),
            ParentOutlines = [.. scheme.Others.Where(other => other.Parent is not null)
                .Select(other => new ParentOutline(other.Parent!, Shaped(other.Lot, other.Parent!))).Where(parent => parent.Unit.Parts.Count > 0)],
            Groups = UnitGroups.Of(selection, scheme),
        };
        NoteWhatWasRead();
        return Placed(plan with { Findings = [.. plan.Findings, .. findings] });
    }

    private PlanUnit Shaped(Lot lot, UnitId id)
    {
        var parts = new List<PlanPart>();
        foreach (var space in lot.Unit.IsRemainder ? [] : lot.Spaces)
        {
            var pieces = Parts(space, lot.Kind, id);
            if (pieces is [] && lot.Spaces.Count > 1)
            {
                findings.Add(Rules.Degenerate.Error($"{id} includes {space.Title}, which has no body; mend it or leave it out with --skip.", id));
            }

            parts.AddRange(pieces ?? []);
        }

        return lot.Unit with { Parts = parts };
    }

    /// <summary>Null if the shape cannot be evaluated, which is then an error of the unit.</summary>
    private List<PlanPart>? Parts(Entity space, PartKind? kind, UnitId id)
    {
        try
        {
            return SpatialParts.Of(model, bodies, space, kind);
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            findings.Add(Rules.Degenerate.Error($"{id} has no shape for {space.Title}, because of {fault.Message}.", id));
            return null;
        }
        catch (StepException fault)
        {
            throw fault.Within(space.Title);
        }
    }

    private List<Entity> Loose(Scheme scheme)
    {
        var lots = scheme.Lots.Concat(scheme.Others.Select(other => other.Lot)).ToList();
        var taken = lots.SelectMany(lot => lot.Spaces.Append(lot.Origin)).OfType<Entity>().Where(one => one.Type != "IFCSITE").ToHashSet();
        taken.UnionWith([.. taken.SelectMany(model.AllWithin)]);
        return [.. selection.Spaces.Where(space => !taken.Contains(space) && !selection.IsContainer(space))];
    }

    private List<PlanUnit> WithLoose(List<PlanUnit> units, List<Entity> loose, Plan plan)
    {
        var commons = units.FindAll(unit => unit.Class == UnitClass.CommonProperty && unit.Level == Level.Base);
        if (loose.Count == 0)
        {
            return units;
        }

        if (options.HasRemainder || commons.Exists(unit => unit.IsRemainder))
        {
            findings.Add(Rules.Assumed.Note($"In no lot, and so in the common property: {Listed(loose)}."));
        }
        else if (commons is [var common])
        {
            var id = plan.IdOf(common);
            findings.Add(Rules.Assumed.Note($"In no lot, and so in {id}: {Listed(loose)}.", id));
            units[units.IndexOf(common)] = common with { Parts = [.. common.Parts, .. loose.SelectMany(space => Parts(space, null, id) ?? [])] };
        }
        else
        {
            findings.Add(Rules.LeftOut.Warning($"In no lot, and so left out: {Listed(loose)}. --remainder would make such space common property."));
        }

        return units;
    }

    private void NoteWhatWasRead()
    {
        if (selection.Skipped.Count > 0)
        {
            findings.Add(Rules.LeftOut.Note($"Left out by --skip: {Listed(selection.Skipped)}."));
        }

        if (model.File.FirstTextInCodePage is { } text)
        {
            findings.Add(Rules.Assumed.Warning($"The file has text that is neither escaped nor UTF-8, such as '{text}'; it is read as Windows-1252."));
        }
    }

    private Plan Placed(Plan plan)
    {
        var extent = Box.Around(plan.Units.SelectMany(unit => unit.Parts).SelectMany(part => part.Shape.Points.Take(1)));
        var position = options.IgnoresPosition ? Georeferencing.Unknown : Georeferencing.Of(model, extent.IsEmpty ? default : extent.Centre);
        plan = plan with { Srid = position.Srid, Findings = [.. plan.Findings, .. position.Findings] };
        return position.ToMap is { } frame ? plan.Moved(frame.Place) : plan;
    }

    private static string Listed(IReadOnlyList<Entity> spaces) =>
        string.Join(", ", spaces.Take(MostNamed).Select(space => Selection.NameOf(space) is [_, ..] name ? name : space.GlobalId))
        + (spaces.Count > MostNamed ? $" and {spaces.Count - MostNamed} more" : "");
}
