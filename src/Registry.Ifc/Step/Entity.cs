namespace Registry.Ifc.Step;

/// <summary>One record of a STEP file. Its parameters are parsed when the first is asked for.</summary>
internal sealed class Entity(StepFile file, long id, string type, int start) : IEquatable<Entity>
{
    private StepValue[]? values;

    public StepFile File => file;

    public long Id => id;

    /// <summary>In capitals, such as <c>IFCSPACE</c>.</summary>
    public string Type => type;

    /// <summary>A parameter by position. One that an older schema lacks is unset.</summary>
    public StepValue this[int index]
    {
        get
        {
            values ??= ParameterParser.Parse(this, start);
            return index < values.Length ? values[index] : new(this, StepKind.Unset);
        }
    }

    /// <summary>A fault that spoils only what was being read from this record.</summary>
    public StepException Fault(string cause) => new($"line {file.LineAt(start)} ({this})", cause);

    /// <summary>A fault that no exporter would write, after which nothing in the file is trusted.</summary>
    public StepException FatalFault(string cause) => new($"line {file.LineAt(start)} ({this})", cause) { IsFatal = true };

    public bool Equals(Entity? other) => other?.Id == id;

    public override bool Equals(object? obj) => Equals(obj as Entity);

    public override int GetHashCode() => id.GetHashCode();

    public override string ToString() => $"#{id}={type}";
}
