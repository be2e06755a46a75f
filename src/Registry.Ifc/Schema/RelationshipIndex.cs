using Registry.Ifc.Step;

namespace Registry.Ifc.Schema;

/// <summary>
/// One kind of objectified relationship, searchable from either end. Ends are looked up only when asked for,
/// so a dangling reference matters only if it concerns something that is registered.
/// </summary>
internal sealed class RelationshipIndex
{
    private readonly StepFile file;
    private readonly List<(long From, long To, long Link)> pairs = [];
    private ILookup<long, (long From, long To, long Link)>? byFrom;
    private ILookup<long, (long From, long To, long Link)>? byTo;

    public RelationshipIndex(StepFile file, IEnumerable<Entity> links, int relating, int related)
    {
        this.file = file;
        foreach (var link in links)
        {
            var targets = Ends(link[related]);
            foreach (var source in Ends(link[relating]))
            {
                file.Spend(link, targets.Length);
                foreach (var target in targets)
                {
                    pairs.Add((source.Id, target.Id, link.Id));
                }
            }
        }
    }

    public IEnumerable<Entity> From(Entity relating) =>
        (byFrom ??= pairs.ToLookup(pair => pair.From))[relating.Id].Select(pair => End(pair.To, pair.Link)).Distinct();

    public IEnumerable<Entity> To(Entity related) =>
        (byTo ??= pairs.ToLookup(pair => pair.To))[related.Id].Select(pair => End(pair.From, pair.Link)).Distinct();

    private static StepValue[] Ends(StepValue value) => value.Kind == StepKind.Reference ? [value] : value.Items;

    private Entity End(long id, long link) =>
        file.Find(id) ?? throw file.Find(link)!.Fault($"it refers to #{id}, which is not in the file");
}
