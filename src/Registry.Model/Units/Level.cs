namespace Registry.Model.Units;

/// <summary>A set of primary units that never overlap each other. Not a storey.</summary>
public enum Level
{
    Base,

    /// <summary>Takes priority over <see cref="Base"/>, and may cut through the base units that it affects.</summary>
    Stratum,
}
