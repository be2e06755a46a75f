using System.Text.Json.Serialization;

namespace Registry.Model.Records;

/// <summary>All that the register holds on a unit at one moment. Ids and codes are spelled as in the reports.</summary>
public sealed record UnitRecord
{
    public required string Id { get; init; }

    public required string Class { get; init; }

    public required string Level { get; init; }

    /// <summary><c>current</c> or <c>extinguished</c>.</summary>
    public required string State { get; init; }

    public double? Area { get; init; }

    public double? Volume { get; init; }

    public string? PlanType { get; init; }

    public string? Description { get; init; }

    public string? Use { get; init; }

    public string? Address { get; init; }

    public required IReadOnlyList<string> Titles { get; init; }

    public required IReadOnlyList<string> ParentTitles { get; init; }

    public required IReadOnlyList<PartRecord> Parts { get; init; }

    public required IReadOnlyList<OwnerRecord> Owners { get; init; }

    public required IReadOnlyList<EncumbranceRecord> Encumbrances { get; init; }

    /// <summary>What it burdens, benefits or affects, and what does so to it.</summary>
    public required IReadOnlyList<RelationRecord> Relations { get; init; }

    public required IReadOnlyList<MembershipRecord> Memberships { get; init; }

    public required IReadOnlyList<string> Parents { get; init; }

    public required IReadOnlyList<string> Children { get; init; }
}

/// <summary>One piece of a unit's space. Its dimension is 2D, 3D or liminal; a height is null where it is open.</summary>
public sealed record PartRecord(int Part, string? Label, string Dimension, double Area, double? Volume, double? Lower, double? Upper);

public sealed record OwnerRecord(string Party, long PartyId, string Share)
{
    /// <summary>Null unless the owner is a group.</summary>
    [JsonInclude]
    internal IReadOnlyList<MemberRecord>? Members { get; init; }
}

/// <summary>A member of a group. Its share is of the group's holdings, and is null where the members hold jointly.</summary>
internal sealed record MemberRecord(string Party, long PartyId, string? Share, IReadOnlyList<MemberRecord>? Members);

/// <summary>The id is a number for one laid on the whole unit, and the secondary unit's id for one that a plan drew.</summary>
public sealed record EncumbranceRecord(
    string Id, string Kind, string? Party, int? Rank, decimal? Amount, DateOnly? From, DateOnly? Until, string? Description,
    IReadOnlyList<string> Benefits)
{
    [JsonInclude]
    internal long? PartyId { get; init; }

    /// <summary>The number of the dealing that first registered it.</summary>
    [JsonInclude]
    internal long? Dealing { get; init; }

    /// <summary>When that dealing took effect.</summary>
    [JsonInclude]
    internal DateTimeOffset? Effective { get; init; }

    /// <summary>This party's share in it. Null for a sole or a joint holder.</summary>
    [JsonInclude]
    internal string? HolderShare { get; init; }

    /// <summary>The share of the unit that it covers.</summary>
    [JsonInclude]
    internal string Share { get; init; } = "1/1";

    /// <summary>The owner of that share, unless it is the whole.</summary>
    [JsonInclude]
    internal string? ShareOf { get; init; }

    /// <summary>The id of the lease that it mortgages or sublets.</summary>
    [JsonInclude]
    internal string? Over { get; init; }

    /// <summary>Where it lies, such as <c>within 1/PS1</c>. Null if it covers the whole unit.</summary>
    [JsonInclude]
    internal string? Extent { get; init; }

    [JsonInclude]
    internal double? ExtentArea { get; init; }

    [JsonInclude]
    internal double? ExtentVolume { get; init; }
}

/// <summary>
/// The kind is <c>burdens</c>, <c>benefits</c>, <c>benefited-by</c>, <c>affects</c>, <c>affected-by</c>, <c>accessory-to</c> or
/// <c>has-accessory</c>.
/// The area and volume are those of the space that the two units have in common, such as what a stratum takes from a base lot.
/// </summary>
public sealed record RelationRecord(string Kind, string Unit, double? Area, double? Volume);

public sealed record MembershipRecord(string Corporation, decimal Entitlement, decimal Liability);
