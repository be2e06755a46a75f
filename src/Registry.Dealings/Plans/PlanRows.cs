using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Turns the space of an accepted plan into rows.</summary>
internal static class PlanRows
{
    public static void Add(ChangeSet changes, Plan plan, Verdict verdict, List<CheckedUnit> adopted, Neighbourhood site)
    {
        var ids = plan.Groups.Count > 0 ? verdict.Units.Select(unit => unit.Id).ToHashSet() : [];
        changes.Plan = plan with { Groups = [.. plan.Groups.Select(group => group with { Units = [.. group.Units.Where(ids.Contains)] })] };
        changes.Extinguished.AddRange(site.Parents.Select(parent => parent.Id));
        changes.Units.AddRange(adopted.Select(parent => Row(parent, changes) with { IsAdopted = true }));
        changes.Units.AddRange(verdict.Units.Select(unit => Row(unit, changes)));
        changes.Details.AddRange(verdict.Units.Concat(adopted).Select(DetailOf).Where(detail => !detail.IsEmpty));
        changes.Lineage.AddRange(verdict.Lineage.Select(link => (link.Child, link.Parent)));
        changes.Sources.AddRange(plan.Documents.Select(document => new Source(Source.Instrument, document.Name, Content: null)
        {
            Location = document.Location,
            Description = document.Description,
            Units = document.Units,
        }));
        changes.Adjacencies = Adjacencies(verdict, changes.Units, site.Neighbours);
    }

    /// <param name="adjacencies">As the rules found them.</param>
    /// <param name="idOf">Gives the id of a unit's part, counted from zero.</param>
    public static IEnumerable<AdjacencyRow> AdjacencyRows(IEnumerable<Adjacency> adjacencies, Func<UnitId, int, long> idOf)
    {
        foreach (var (unit, part, other, otherPart, contact) in adjacencies)
        {
            yield return new(
                idOf(unit, part), idOf(other, otherPart), contact.BesideArea, contact.BesideLength, contact.AboveArea, contact.BelowArea);
        }
    }

    private static NewUnit Row(CheckedUnit unit, ChangeSet changes) => new(
        unit.Id, unit.Stated, unit.Area, unit.Volume,
        unit.Parts.Select(part => new NewPart(changes.NewId(), part.Stated, part.Solid, part.Connectivity.ToString())).ToArray());

    private static Detail DetailOf(CheckedUnit unit) => new(unit.Id)
    {
        Description = unit.Stated.Description,
        Use = unit.Stated.Use,
        Address = unit.Stated.Address,
        Titles = unit.Stated.Titles,
        ParentTitles = unit.Stated.ParentTitles,
        StatedArea = unit.Stated.StatedArea,
        StatedVolume = unit.Stated.StatedVolume,
    };

    private static IEnumerable<AdjacencyRow> Adjacencies(Verdict verdict, List<NewUnit> units, List<StoredSpace> neighbours)
    {
        var made = units.ToDictionary(unit => unit.Id);
        var registered = neighbours.ToDictionary(unit => unit.Id);
        long IdOf(UnitId unit, int part) => made.TryGetValue(unit, out var own) ? own.Parts[part].Id : registered[unit].Parts[part].Id;
        return AdjacencyRows(verdict.Adjacencies, IdOf);
    }
}
