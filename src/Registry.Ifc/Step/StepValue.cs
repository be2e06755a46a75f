namespace Registry.Ifc.Step;

internal enum StepKind : byte
{
    Unset,
    Number,
    Text,
    Enumeration,
    Reference,
    List,

    /// <summary>A value wrapped in the name of its type, such as <c>IFCLABEL('Hall')</c>.</summary>
    Typed,
}

/// <summary>One parameter of a record. Asking for the wrong kind is refused in words that name the record.</summary>
internal readonly struct StepValue(Entity owner, StepKind kind, double number = 0, string? text = null, StepValue[]? items = null)
{
    public StepKind Kind => kind;

    public bool IsSet => kind != StepKind.Unset;

    public string? TypeName => kind == StepKind.Typed ? text : null;

    public StepValue Unwrapped => kind == StepKind.Typed && items is [var inner] ? inner.Unwrapped : this;

    public double Number => OptionalNumber ?? throw Expected("a number");

    public double? OptionalNumber => kind switch
    {
        StepKind.Number => number,
        StepKind.Unset => null,
        StepKind.Typed when items is [var inner] => inner.OptionalNumber,
        _ => throw Expected("a number"),
    };

    public int Integer => Number is var value && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
        ? (int)value
        : throw Expected("a whole number");

    /// <summary>A string, an enumeration's name or a number as text, trimmed. Null when there is none or it is blank.</summary>
    public string? Text => kind switch
    {
        StepKind.Text or StepKind.Enumeration => string.IsNullOrWhiteSpace(text) ? null : text.Trim(),
        StepKind.Number => FormattableString.Invariant($"{number}"),
        StepKind.Typed when items is [var inner] => inner.Text,
        _ => null,
    };

    public bool IsFalse => Text is "F";

    public long Id => kind == StepKind.Reference ? (long)number : throw Expected("a reference to another record");

    public Entity Entity => owner.File.Find(Id) ?? throw owner.FatalFault($"it refers to #{Id}, which is not in the file");

    public Entity? OptionalEntity => IsSet ? Entity : null;

    /// <summary>The members of a list. An unset list has none.</summary>
    public StepValue[] Items => kind switch
    {
        StepKind.List => items!,
        StepKind.Unset => [],
        StepKind.Typed when items is [var inner] => inner.Items,
        _ => throw Expected("a list"),
    };

    /// <summary>The records of a list, or the one record of a plain reference: schemas differ in which they allow.</summary>
    public IEnumerable<Entity> Entities => kind == StepKind.Reference ? [Entity] : Items.Select(item => item.Entity);

    public StepException Fault(string cause) => owner.Fault(cause);

    /// <summary>The member of <paramref name="list"/> that this number names, counting from one.</summary>
    public T Pick<T>(T[] list) => Integer is >= 1 and var place && place <= list.Length
        ? list[place - 1]
        : throw Fault($"it names member {Integer} of a list of {list.Length}");

    private StepException Expected(string wanted) => Fault($"{wanted} is missing where its type needs one");
}
