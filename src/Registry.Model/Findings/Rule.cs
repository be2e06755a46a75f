using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Model.Findings;

/// <summary>A rule's stable name, what it demands, and where it comes from. <see cref="Rules"/> lists them.</summary>
public sealed record Rule(string Name, string Demands, string Source)
{
    public Finding Error(string message, params IReadOnlyList<UnitId> units) => new(Name, Severity.Error, units, message);

    public Finding Warning(string message, params IReadOnlyList<UnitId> units) => new(Name, Severity.Warning, units, message);

    public Finding Note(string message, params IReadOnlyList<UnitId> units) => new(Name, Severity.Note, units, message);

    internal Finding Error(Message message, params IReadOnlyList<UnitId> units) => Error("", units) with { Wording = message };

    internal Finding Warning(Message message, params IReadOnlyList<UnitId> units) => Warning("", units) with { Wording = message };

    internal Finding Note(Message message, params IReadOnlyList<UnitId> units) => Note("", units) with { Wording = message };
}
