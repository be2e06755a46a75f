using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>Ownership, the benefit of a burden on another unit, or an <see cref="EncumbranceKind"/>, to which it can be cast.</summary>
internal enum InterestType
{
    Ownership = -2,
    Benefit = -1,
    Mortgage = EncumbranceKind.Mortgage,
    Caveat = EncumbranceKind.Caveat,
    Lease = EncumbranceKind.Lease,
    Easement = EncumbranceKind.Easement,
    Covenant = EncumbranceKind.Covenant,
    Responsibility = EncumbranceKind.Responsibility,
}

/// <summary>A right, restriction or responsibility: a row of <c>la_rrr</c>.</summary>
internal sealed record Interest(UnitId Unit, long Id, InterestType Type, Party? Party)
{
    public Share? Share { get; init; }

    public int? Rank { get; init; }

    public decimal? Amount { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    public string? Description { get; init; }

    /// <summary>For example <c>mortgage 17 (Example Bank)</c>.</summary>
    public string Label => $"{Type.Code()} {Id}{(Party is null ? "" : $" ({Party.Name})")}";
}

/// <summary>Two are the same party when they have the same id.</summary>
internal sealed record Party(long Id, string Name)
{
    public const string Unstated = "unstated";
    public const string Person = "person";
    public const string Organisation = "organisation";
    public const string Group = "group";
    public const string Corporation = "owners-corporation";

    public string Type { get; init; } = Unstated;

    public string? ExternalId { get; init; }

    public string? Role { get; init; }

    public string? GroupType { get; init; }

    public bool Equals(Party? other) => Id == other?.Id;

    public override int GetHashCode() => Id.GetHashCode();
}

internal sealed record PartyMember(long Group, long Party, Share? Share);

internal sealed record RollEntry(UnitId Lot, long Corporation, decimal Entitlement, decimal Liability);
