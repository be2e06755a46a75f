using Registry.Dealings.Catalogue;

namespace Registry.Register.Tests.Dealings.Points;

/// <summary>A dealing, and what the oracle expects of it.</summary>
/// <param name="Request">What is lodged.</param>
/// <param name="After">The law if it is accepted. Null if it must be refused.</param>
internal sealed record Move(DealingRequest Request, Law? After)
{
    /// <summary>Whether a rule that points cannot judge may refuse it, such as one about a shape.</summary>
    public bool MayBeRefused { get; init; }

    /// <summary>What the request does not show, for the message of a failure.</summary>
    public string? Note { get; init; }
}
