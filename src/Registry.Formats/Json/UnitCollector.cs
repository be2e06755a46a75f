using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>Gathers features or city objects into a plan: joins parts, keeps names unique, and says what was not read.</summary>
/// <param name="header">The plan so far.</param>
/// <param name="expected">About how many features there will be.</param>
/// <param name="fault">Makes the error for a feature, from its number and the cause.</param>
internal sealed class UnitCollector(PlanHeader header, int expected, Func<int, string, InputException> fault)
{
    private readonly List<PlanUnit> units = new(expected);
    private readonly Dictionary<string, int> named = new(expected, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, List<PlanPart>> labelledParts = [];
    private readonly Dictionary<UnitId, PlanUnit> outlines = [];
    private readonly SortedSet<string> unread = new(StringComparer.Ordinal);
    private readonly SortedSet<string> foreign = new(StringComparer.Ordinal);
    private readonly List<string> skipped = [];
    private readonly SortedSet<string> detailed = new(StringComparer.Ordinal);
    private InputException? firstNameless;
    private InputException? firstUndrawn;

    public List<Finding> Findings { get; } = [.. header.Plan.Findings];

    public void Skip(string name) => skipped.Add(name);

    public void Add(int number, string name, string? source, UnitProperties properties, Shape[] shapes)
    {
        if (properties.Unit.IsRemainder && shapes.Length > 0)
        {
            throw fault(number, $"{Wording.Quoted(name)} is a remainder, so it cannot have a shape as well.");
        }

        NoteUnread(properties);
        var parts = new PlanPart[shapes.Length];
        for (var i = 0; i < shapes.Length; i++)
        {
            parts[i] = new(shapes[i], properties.Part, properties.Kind);
        }

        var unit = properties.Unit with { Name = name, Source = source ?? name, Parts = parts };
        if (name.Length == 0)
        {
            var others = properties.Unread.Count > 0 ? $"; choose one of {Wording.Listed(properties.Unread)} with --name-field" : "";
            firstNameless ??= fault(number, $"it has no \"{header.NameField}\"{others}.");
            AddMisnamed(number, unit, header.Options.IsFirstLoad ? "it has no name." : throw firstNameless);
        }
        else if (!Limits.IsName(name))
        {
            AddMisnamed(number, unit, $"the name {Wording.Quoted(name)} must be one line of at most {Limits.NameLength} letters.");
        }
        else if (properties.OutlineOf is { } parent)
        {
            outlines[parent] = outlines.TryGetValue(parent, out var drawn) ? drawn with { Parts = [.. drawn.Parts, .. parts] } : unit;
        }
        else if (named.TryAdd(name, units.Count))
        {
            units.Add(properties.Part is null ? unit : unit with { Parts = labelledParts[units.Count] = [.. parts] });
        }
        else
        {
            Join(number, unit, named[name], isLabelled: properties.Part is not null);
        }
    }

    /// <summary>A feature whose shape cannot be read. A first load sets it aside; any other file is refused for it.</summary>
    public void AddUndrawn(int number, string name, string? source, UnitProperties properties, string cause)
    {
        firstUndrawn ??= fault(number, cause);
        if (!header.Options.IsFirstLoad)
        {
            throw firstUndrawn;
        }

        var next = units.Count;
        Add(number, name, source, properties, []);
        var id = new UnitId(units.Count > next ? units[next].Name : name, header.Plan.Id);
        Findings.Add(Rules.Degenerate.Error($"Feature {number} is set aside with no shape, because {cause}", id));
    }

    public void NoteStrayHeights(IReadOnlyCollection<string> names) =>
        Say(Severity.Note, "Heights on a polygon's corners are not read, since only \"lower\" and \"upper\" limit it", names);

    public Plan ToPlan(int? srid)
    {
        // When nothing has a name, the field is wrong rather than the parcels.
        if (firstNameless is not null && named.Count == 0)
        {
            throw firstNameless;
        }

        // When nothing has a shape, it is the wrong layer.
        if (firstUndrawn is not null && units.TrueForAll(unit => unit.Parts.Count == 0))
        {
            throw firstUndrawn;
        }

        Say(Severity.Note, "Skipped as asked", skipped);
        Say(Severity.Warning, "The parts of these differ in description, use, address, titles or size, so the first's apply", detailed);
        Say(Severity.Note, "These properties mean nothing to the register", unread);
        Say(Severity.Warning, "These are not classes or levels of the register, so the defaults (lot, base) apply", foreign);
        return header.Plan with
        {
            Srid = srid,
            Units = units,
            Extinguishes = [.. header.Plan.Extinguishes.Union(outlines.Keys)],
            ParentOutlines = [.. outlines.Select(drawn => new ParentOutline(drawn.Key, drawn.Value with { Name = drawn.Key.Name }))],
            Findings = Findings,
        };
    }

    private void NoteUnread(UnitProperties properties)
    {
        for (var i = 0; i < properties.Unread.Count; i++)
        {
            unread.Add(properties.Unread[i]);
        }

        if (properties.Foreign is { } word)
        {
            foreign.Add(word);
        }
    }

    private void Join(int number, PlanUnit unit, int earlier, bool isLabelled)
    {
        var name = Wording.Quoted(unit.Name);
        if (!isLabelled || !labelledParts.TryGetValue(earlier, out var parts))
        {
            AddMisnamed(number, unit, $"the name {name} is used twice; rename one, or give each a \"part\" label.", units[earlier]);
        }
        else if (!LaterParts.AgreesInLaw(units[earlier], unit))
        {
            AddMisnamed(number, unit, $"the parts of {name} differ in class, level, owners or interests.", units[earlier]);
        }
        else
        {
            parts.AddRange(unit.Parts);
            detailed.UnionWith(LaterParts.AgreesInDetail(units[earlier], unit) ? [] : [units[earlier].Name]);
        }
    }

    /// <summary>Nobody can say which of two parcels has the right to a name, so the finding is on both.</summary>
    private void AddMisnamed(int number, PlanUnit unit, string cause, params PlanUnit[] rivals)
    {
        units.Add(header.Options.IsFirstLoad ? unit with { Name = StandInNames.For(unit.Name, number) } : throw fault(number, cause));
        Findings.Add(Rules.Name.Error($"Feature {number}: {cause}", [.. rivals.Append(units[^1]).Select(header.Plan.IdOf)]));
    }

    private void Say(Severity severity, string what, IReadOnlyCollection<string> names)
    {
        if (names.Count > 0)
        {
            Findings.Add(new(Rules.LeftOut.Name, severity, [], $"{what}: {Wording.Listed(names)}."));
        }
    }
}
