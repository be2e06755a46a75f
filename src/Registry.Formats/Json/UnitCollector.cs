using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>Gathers features or city objects into a plan: joins parts, keeps names unique, and says what was not read.</summary>
internal sealed class UnitCollector(JsonText json, PlanHeader header)
{
    private readonly List<PlanUnit> units = [];
    private readonly Dictionary<string, (int Index, List<PlanPart>? Parts)> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<UnitId, PlanUnit> outlines = [];
    private readonly SortedSet<string> unread = new(StringComparer.Ordinal);
    private readonly List<string> skipped = [];

    public List<Finding> Findings { get; } = [.. header.Plan.Findings];

    public void Skip(string name) => skipped.Add(name);

    public void Add(JsonSlice place, string name, string source, UnitProperties properties, Shape[] shapes)
    {
        if (!Limits.IsName(name))
        {
            throw json.Fault(place, $"the name {Wording.Quoted(name)} must be one line of at most {Limits.NameLength} letters.");
        }

        if (properties.Unit.IsRemainder && shapes.Length > 0)
        {
            throw json.Fault(place, $"{Wording.Quoted(name)} is a remainder, so it cannot have a shape as well.");
        }

        for (var i = 0; i < properties.Unread.Count; i++)
        {
            unread.Add(properties.Unread[i]);
        }

        var parts = Array.ConvertAll(shapes, shape => new PlanPart(shape, properties.Part, properties.Kind));
        var unit = properties.Unit with { Name = name, Source = source, Parts = parts };
        if (properties.OutlineOf is { } parent)
        {
            outlines[parent] = outlines.TryGetValue(parent, out var drawn) ? drawn with { Parts = [.. drawn.Parts, .. parts] } : unit;
        }
        else if (!named.TryGetValue(name, out var earlier))
        {
            List<PlanPart>? growing = properties.Part is null ? null : [.. parts];
            named[name] = (units.Count, growing);
            units.Add(growing is null ? unit : unit with { Parts = growing });
        }
        else if (earlier.Parts is null || properties.Part is null)
        {
            throw json.Fault(place, $"the name {Wording.Quoted(name)} is used twice; rename one, or give each a \"part\" label.");
        }
        else
        {
            earlier.Parts.AddRange(Agree(units[earlier.Index], unit)
                ? parts
                : throw json.Fault(place, $"the parts of {Wording.Quoted(name)} differ in class, level or owners."));
        }
    }

    public Plan ToPlan(int? srid)
    {
        if (skipped.Count > 0)
        {
            Findings.Add(Rules.LeftOut.Note($"Skipped as asked: {Wording.Listed(skipped)}."));
        }

        if (unread.Count > 0)
        {
            Findings.Add(Rules.LeftOut.Note($"These properties mean nothing to the register: {Wording.Listed(unread)}."));
        }

        return header.Plan with
        {
            Srid = srid,
            Units = units,
            Extinguishes = [.. header.Plan.Extinguishes.Union(outlines.Keys)],
            ParentOutlines = [.. outlines.Select(outline => new ParentOutline(outline.Key, outline.Value with { Name = outline.Key.Name }))],
            Findings = Findings,
        };
    }

    private static bool Agree(PlanUnit first, PlanUnit later) =>
        first.Class == later.Class && first.Level == later.Level && (later.Owners.Count == 0 || later.Owners.SequenceEqual(first.Owners));
}
