namespace Registry.Model.Messages;

/// <summary>
/// An option or a dealing that a <see cref="Message"/> refers to, by its name in the catalogue of requests.
/// It is a ref struct so that the compiler refuses to put it in a plain string, where no front end could word it.
/// </summary>
internal readonly ref struct Mention
{
    private Mention(string? dealing, string? option) => Part = new(Text: null, dealing, option);

    public MessagePart Part { get; }

    /// <summary>An option of the request that is being answered.</summary>
    public static Mention Option(string name) => new(dealing: null, name);

    /// <summary>Another dealing, and perhaps one of its options.</summary>
    public static Mention Dealing(string name, string? option = null) => new(name, option);
}

/// <summary>A stretch of a message: either text, or a <see cref="Mention"/>.</summary>
internal sealed record MessagePart(string? Text, string? Dealing = null, string? Option = null);
