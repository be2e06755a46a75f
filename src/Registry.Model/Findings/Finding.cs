using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Model.Findings;

/// <summary>One thing that a rule has to say. Only an error refuses a dealing.</summary>
/// <param name="Rule">The rule's stable name.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Units">The units concerned.</param>
/// <param name="Message">A sentence with the units and the numbers.</param>
public sealed record Finding(string Rule, Severity Severity, IReadOnlyList<UnitId> Units, string Message)
{
    public string Message { get => Wording.ToString(); init => Wording = value; }

    /// <summary>The source's own number for the rule, such as the axiom A8.</summary>
    public string? Clause { get; init; }

    /// <summary>A point well inside the fault.</summary>
    public Point3? At { get; init; }

    /// <summary>The fault's area in plan.</summary>
    public double? Area { get; init; }

    public double? Volume { get; init; }

    /// <summary>The width of the largest ball that fits inside the fault.</summary>
    public double? Depth { get; init; }

    /// <summary>The offending space itself.</summary>
    public IReadOnlyList<Shape> Region { get; init; } = [];

    /// <summary>The message, with the options that it names as data.</summary>
    internal Message Wording { get; init; } = Message;
}

public enum Severity
{
    Note,
    Warning,
    Error,
}
