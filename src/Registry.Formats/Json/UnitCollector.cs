using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>Gathers features or city objects into a plan: joins parts, keeps names unique, and says what was not read.</summary>
/// <param name="header">The plan so far.</param>
/// <param name="expected">About how many features there will be.</param>
/// <param name="fault">Makes the error for a feature, from its number and the cause.</param>
internal sealed class UnitCollector(PlanHeader header, int expected, Func<int, Message, InputException> fault)
{
    private readonly List<PlanUnit> units = new(expected);
    private readonly Dictionary<string, int> named = new(expected, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, List<PlanPart>> labelledParts = [];
    private readonly Dictionary<UnitId, PlanUnit> outlines = [];
    private readonly SortedSet<string> unread = new(StringComparer.Ordinal);
    private readonly SortedSet<string> foreign = new(StringComparer.Ordinal);
    private readonly List<string> skipped = [];
    private readonly SortedSet<string> withDifferingParts = new(StringComparer.Ordinal);
    private InputException? firstNameless;
    private InputException? firstUndrawn;

    public List<Finding> Findings { get; } = [.. header.Plan.Findings];

    public void Skip(string name) => skipped.Add(name);

    public void Add(int number, string name, string? source, UnitProperties properties, Shape[] shapes)
    {
        if (properties.Unit.IsRemainder && shapes.Length > 0)
        {
            throw fault(number, $"{Excerpt.Quoted(name)} is a remainder, so it cannot have a shape as well.");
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
            AddNameless(number, unit, properties);
        }
        else if (!Limits.IsName(name))
        {
            AddMisnamed(number, unit, $"the name {Excerpt.Quoted(name)} must be one line of at most {Limits.MaxNameLength} letters.");
        }
        else if (properties.OutlineOf is { } parent)
        {
            outlines[parent] = outlines.TryGetValue(parent, out var drawn) ? drawn with { Parts = [.. drawn.Parts, .. parts] } : unit;
        }
        else if (named.TryAdd(name, units.Count))
        {
            if (properties.Part is not null)
            {
                // The unit shares this list, so that later features can add their parts to it.
                labelledParts[units.Count] = [.. parts];
                unit = unit with { Parts = labelledParts[units.Count] };
            }

            units.Add(unit);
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
        ReportLeftOut(Severity.Note, "Heights on a polygon's corners are not read, since only \"lower\" and \"upper\" limit it", names);

    public Plan ToPlan(int? srid)
    {
        // If no feature has a name, the wrong field was chosen, so even a first load is refused.
        if (firstNameless is not null && named.Count == 0)
        {
            throw firstNameless;
        }

        // If no feature has a shape, the wrong layer was chosen.
        if (firstUndrawn is not null && units.TrueForAll(unit => unit.Parts.Count == 0))
        {
            throw firstUndrawn;
        }

        ReportLeftOut(Severity.Note, "Skipped as asked", skipped);
        ReportLeftOut(
            Severity.Warning,
            "The parts of these differ in description, use, address, titles or size, so the first's apply",
            withDifferingParts);
        ReportLeftOut(Severity.Note, "These properties mean nothing to the register", unread);
        ReportLeftOut(Severity.Warning, "These are not classes or levels of the register, so the defaults (lot, base) apply", foreign);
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
        var name = Excerpt.Quoted(unit.Name);
        if (!isLabelled || !labelledParts.TryGetValue(earlier, out var parts))
        {
            AddMisnamed(number, unit, $"the name {name} is used twice; rename one, or give each a \"part\" label.", units[earlier]);
        }
        else if (!PartAgreement.AgreesInLaw(units[earlier], unit))
        {
            AddMisnamed(number, unit, $"the parts of {name} differ in class, level, owners or interests.", units[earlier]);
        }
        else
        {
            parts.AddRange(unit.Parts);
            if (!PartAgreement.AgreesInDetail(units[earlier], unit))
            {
                withDifferingParts.Add(units[earlier].Name);
            }
        }
    }

    private void AddNameless(int number, PlanUnit unit, UnitProperties properties)
    {
        Message advice = "";
        if (properties.Unread.Count > 0)
        {
            advice = $"; choose one of {Excerpt.Listed(properties.Unread)} with {Mention.Option("name-field")}";
        }

        firstNameless ??= fault(number, $"it has no \"{header.NameField}\"{advice}.");
        if (!header.Options.IsFirstLoad)
        {
            throw firstNameless;
        }

        AddMisnamed(number, unit, "it has no name.");
    }

    /// <summary>Nobody can say which of two parcels has the right to a name, so the finding is on both.</summary>
    private void AddMisnamed(int number, PlanUnit unit, string cause, params PlanUnit[] rivals)
    {
        if (!header.Options.IsFirstLoad)
        {
            throw fault(number, cause);
        }

        units.Add(unit with { Name = StandInNames.For(unit.Name, number) });
        Findings.Add(Rules.Name.Error($"Feature {number}: {cause}", [.. rivals.Append(units[^1]).Select(header.Plan.IdOf)]));
    }

    private void ReportLeftOut(Severity severity, string what, IReadOnlyCollection<string> names)
    {
        if (names.Count > 0)
        {
            Findings.Add(new(Rules.LeftOut.Name, severity, [], $"{what}: {Excerpt.Listed(names)}."));
        }
    }
}
