namespace Registry.Model.Records;

/// <summary>The cells of one row of a table of owners, as typed. A blank share is the whole.</summary>
public sealed record OwnerRow(int Number, string Unit, string Party, string Share, string? ExternalId = null)
{
    /// <summary>Why the cells cannot be trusted, if they cannot: a clause such as "a cell holds a formula's error".</summary>
    public string? Fault { get; init; }
}
