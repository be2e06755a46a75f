namespace Registry.Data.Upgrading;

/// <summary>Why an upgrade cannot go on, as a clause that completes a sentence.</summary>
internal sealed class UpgradeException(string cause) : Exception(cause);
