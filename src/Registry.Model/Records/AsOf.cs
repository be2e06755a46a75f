namespace Registry.Model.Records;

/// <summary>A moment on the register's two time axes. The default is now on both.</summary>
/// <param name="Recorded">Leaves out the dealings recorded later: the register as it read then.</param>
/// <param name="Effective">Leaves out the dealings that took legal effect later.</param>
public readonly record struct AsOf(DateTimeOffset? Recorded = null, DateTimeOffset? Effective = null);
