namespace Registry.Dealings.Catalogue;

/// <summary>
/// Marks a property of a <see cref="DealingRequest"/> as part of what is asked. Its type gives its <see cref="ValueSyntax"/>; a list is
/// repeatable; <c>required</c> makes it compulsory; and its name, in camel case, is its member in JSON.
/// By itself this attribute makes a field that only C# callers can set.
/// </summary>
/// <param name="name">Its name as an option or a query parameter. Stored hashes of requests rest on it.</param>
[AttributeUsage(AttributeTargets.Property)]
internal class FieldAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>A field that users give: <c>--name VALUE</c> on the command line.</summary>
/// <param name="name">Its name, without dashes.</param>
/// <param name="label">What a form calls it.</param>
/// <param name="help">What it means. It names no other option, since every front end shows it.</param>
[AttributeUsage(AttributeTargets.Property)]
internal class OptionAttribute(string name, string label, string help) : FieldAttribute(name)
{
    public string Label => label;

    public string Help => help;

    /// <summary>Where the property's type does not tell it.</summary>
    public ValueKind Kind { get; init; }

    /// <summary>What stands for the value in help, in place of the usual word for its kind.</summary>
    public string? Placeholder { get; init; }

    /// <summary>Another name that the command line accepts.</summary>
    public string? Alias { get; init; }

    /// <summary>The heading under which a form shows it.</summary>
    public string? Group { get; init; }

    /// <summary>True for what a server takes from the signed-in user or from a header instead.</summary>
    public bool IsCommandLineOnly { get; init; }
}

/// <summary>A field that the command line takes by its position.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ArgumentAttribute(string name, string label, string help) : OptionAttribute(name, label, help);
