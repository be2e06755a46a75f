namespace Registry.Data;

/// <summary>Another dealing changed a party after this one had looked it up, so this one must be decided again.</summary>
internal sealed class LostRaceException() : Exception("Another dealing changed the same party.");
