// The public records in this folder keep the namespace under which they were released.
namespace Registry.Dealings.Requests;

/// <summary>
/// One change to the register, which commits whole or not at all. Wherever a dealing takes a party, the text is a name,
/// <c>#12</c> for the party with that id, or <c>ext:A-17</c> for the one with that external id.
/// </summary>
public abstract record Dealing
{
    private protected Dealing()
    {
    }

    /// <summary>Who lodges it. By default, the user that this process runs as.</summary>
    public string? LodgedBy { get; init; }

    public string? Reason { get; init; }

    /// <summary>The deed or other instrument, which the register keeps.</summary>
    public Document? Source { get; init; }

    /// <summary>When it took legal effect, if that was before it is recorded.</summary>
    public DateTimeOffset? Effective { get; init; }

    /// <summary>The lodger's own reference. A dealing lodged again under the same key is acknowledged, and not applied twice.</summary>
    public string? Key { get; init; }
}

/// <summary>A file as it was lodged.</summary>
public sealed record Document(string Name, byte[] Content);
