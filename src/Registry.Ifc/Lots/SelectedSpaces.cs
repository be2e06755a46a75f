using System.Text.RegularExpressions;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Lots;

/// <summary>The spaces and zones of a model that <c>--skip</c> leaves in.</summary>
internal sealed class SelectedSpaces
{
    private readonly Regex? skip;

    public SelectedSpaces(IfcModel model, Regex? skip)
    {
        Model = model;
        this.skip = skip;
        var all = model.File.All("IFCSPACE", "IFCZONE", "IFCSPATIALZONE", "IFCEXTERNALSPATIALELEMENT").ToList();
        Skipped = all.FindAll(Skips);
        Spaces = all.FindAll(one => one.Type == "IFCSPACE" && !Skips(one));
        Zones = all.FindAll(one => one.Type is "IFCZONE" or "IFCSPATIALZONE" && !Skips(one));
    }

    public IfcModel Model { get; }

    public IReadOnlyList<Entity> Spaces { get; }

    public IReadOnlyList<Entity> Zones { get; }

    public IReadOnlyList<Entity> Skipped { get; }

    /// <summary>What patterns are matched against: the name, or the long name of a space that has no other.</summary>
    public static string NameOf(Entity entity) => entity.Name ?? (entity.Type == "IFCSPACE" ? entity.LongName : null) ?? "";

    public bool Skips(Entity entity) => skip?.IsMatch(NameOf(entity)) == true;

    /// <summary>Whether a space is only a heading for the spaces that it is divided into.</summary>
    public bool IsContainer(Entity space) => !Bodies.HasBody(space) && Model.MembersOf(space).Any(IsSpatial);

    /// <summary>The spatial elements with shapes of their own that make up a zone or a space, but not their subdivisions.</summary>
    public List<Entity> SpacesOf(Entity whole)
    {
        if (IsLeaf(whole))
        {
            return [whole];
        }

        var members = IfcModel.Reachable(whole, one => IsLeaf(one) || Skips(one) ? [] : Model.MembersOf(one));
        return members.FindAll(one => IsLeaf(one) && !Skips(one));
    }

    private bool IsLeaf(Entity one) =>
        one.Type == "IFCSITE" || (one.Type == "IFCSPATIALZONE" ? Bodies.HasBody(one) : IsSpatial(one) && !IsContainer(one));

    private static bool IsSpatial(Entity entity) => entity.Type is "IFCSPACE" or "IFCEXTERNALSPATIALELEMENT" or "IFCSPATIALZONE";
}
