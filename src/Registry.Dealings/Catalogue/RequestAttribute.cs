using Registry.Dealings.Rights;

namespace Registry.Dealings.Catalogue;

/// <summary>The headings under which requests are listed, in order.</summary>
internal enum Topic
{
    Plans,
    Ownership,
    Encumbrances,
    Records,
    Administration,
}

/// <summary>Puts a <see cref="DealingRequest"/> in the catalogue, from which its command, batch line, route and form are made.</summary>
/// <param name="name">The words of its command, such as <c>party add</c>. Stored hashes of requests rest on it.</param>
/// <param name="topic">Where it is listed.</param>
/// <param name="title">What a page calls it.</param>
/// <param name="summary">What it does. The first sentence must serve alone.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class RequestAttribute(string name, Topic topic, string title, string summary) : Attribute
{
    public string Name => name;

    public Topic Topic => topic;

    public string Title => title;

    public string Summary => summary;

    /// <summary>Its path under <c>/api/v1</c>.</summary>
    public required string Route { get; init; }

    /// <summary>Command lines for its help. A request without any has a route and no command.</summary>
    public string[] Examples { get; init; } = [];

    /// <summary>The lowest role of the back office that may lodge it.</summary>
    public string LeastRole { get; init; } = "registrar";

    /// <summary>Where it offers only some of the fields that it inherits, the names of their properties.</summary>
    public string[]? OnlyFields { get; init; }

    /// <summary>False if its answer holds more than a report, which a batch would lose.</summary>
    public bool CanBeBatched { get; init; } = true;
}
