using Registry.Ifc.Step;

namespace Registry.Ifc.Schema;

/// <summary>A STEP file read as IFC: its project, its units and the relationships between its objects, each indexed on first use.</summary>
internal sealed class IfcModel
{
    private readonly Dictionary<string, RelationshipIndex> relations = [];

    public IfcModel(StepFile file)
    {
        File = file;
        Schema = file.Header("FILE_SCHEMA")?[0].Items.Select(name => name.Text).FirstOrDefault()?.ToUpperInvariant() ?? "no schema";
        if (!Schema.StartsWith("IFC2X", StringComparison.Ordinal) && !Schema.StartsWith("IFC4", StringComparison.Ordinal))
        {
            throw new StepException("in the header", $"it names {Schema}, and only IFC2X, IFC2X3, IFC4 and IFC4X3 can be read");
        }

        var projects = file.All("IFCPROJECT").ToArray();
        Project = projects.FirstOrDefault() ?? throw new StepException("as a whole", "there is no IfcProject, so its units are unknown");
        Units = MeasureUnits.Of(Project);
        if (projects.FirstOrDefault(other => MeasureUnits.Of(other).Length != Units.Length) is { } second)
        {
            throw second.Fault("this second project has another unit of length than the first");
        }

        Properties = new(this);
    }

    public StepFile File { get; }

    public string Schema { get; }

    public Entity Project { get; }

    public MeasureUnits Units { get; }

    public PropertyIndex Properties { get; }

    /// <summary>From a whole to its parts.</summary>
    public RelationshipIndex Aggregates => Related(4, 5, "IFCRELAGGREGATES");

    /// <summary>From a storey or a site to what stands in it.</summary>
    public RelationshipIndex Contains => Related(5, 4, "IFCRELCONTAINEDINSPATIALSTRUCTURE");

    /// <summary>From a spatial zone to what it spans.</summary>
    public RelationshipIndex References => Related(5, 4, "IFCRELREFERENCEDINSPATIALSTRUCTURE");

    /// <summary>From a zone or a group to its members.</summary>
    public RelationshipIndex Groups => Related(6, 4, "IFCRELASSIGNSTOGROUP", "IFCRELASSIGNSTOGROUPBYFACTOR");

    /// <summary>From an actor to what is assigned to it.</summary>
    public RelationshipIndex Actors => Related(6, 4, "IFCRELASSIGNSTOACTOR", "IFCRELOCCUPIESSPACES");

    /// <summary>From a document to what it concerns.</summary>
    public RelationshipIndex Documents => Related(5, 4, "IFCRELASSOCIATESDOCUMENT");

    /// <summary>From a type to its occurrences.</summary>
    public RelationshipIndex Types => Related(5, 4, "IFCRELDEFINESBYTYPE");

    /// <summary>From a property set to what it describes.</summary>
    public RelationshipIndex Defines => Related(5, 4, "IFCRELDEFINESBYPROPERTIES");

    public IEnumerable<Entity> MembersOf(Entity whole) => Groups.From(whole).Concat(References.From(whole)).Concat(Aggregates.From(whole));

    /// <summary>The members, their members and so on, each once.</summary>
    public List<Entity> AllWithin(Entity whole) => Reachable(whole, MembersOf);

    public Entity? StoreyOf(Entity product) =>
        Reachable(product, part => Aggregates.To(part).Concat(Contains.To(part))).Find(whole => whole.Type == "IFCBUILDINGSTOREY");

    public static List<Entity> Reachable(Entity start, Func<Entity, IEnumerable<Entity>> next)
    {
        List<Entity> found = [start];
        HashSet<Entity> seen = [start];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(next(found[i]).Where(seen.Add));
        }

        start.File.Spend(start, found.Count);
        return found[1..];
    }

    private RelationshipIndex Related(int relating, int related, params string[] types)
    {
        if (!relations.TryGetValue(types[0], out var index))
        {
            index = new(File, File.All(types), relating, related);
            relations[types[0]] = index;
        }

        return index;
    }
}
