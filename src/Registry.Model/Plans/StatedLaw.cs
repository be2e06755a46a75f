using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Model.Plans;

/// <summary>A mortgage, caveat or other interest that a plan lays on the whole of one of its units.</summary>
public sealed record StatedEncumbrance(EncumbranceKind Kind, string? Party)
{
    public string? Description { get; init; }

    public int? Rank { get; init; }

    public decimal? Amount { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    public IReadOnlyList<UnitId> Benefits { get; init; } = [];

    /// <summary>Those who hold it with <see cref="Party"/>: all jointly, or each with a share and that party with the rest.</summary>
    internal IReadOnlyList<StatedMember> CoHolders { get; init; } = [];

    /// <summary>In an export, what it is limited to, if it does not cover the whole unit. No plan can lay such a one.</summary>
    internal string? Extent { get; init; }
}

/// <summary>What a plan says about a party besides its name. One with members is a group.</summary>
public sealed record StatedParty(string Name)
{
    public PartyType? Type { get; init; }

    public string? ExternalId { get; init; }

    /// <summary>Such as citizen or bank, in the file's words.</summary>
    public string? Role { get; init; }

    /// <summary>Such as family or association, in the file's words.</summary>
    public string? GroupType { get; init; }

    /// <summary>Either all have shares or none has.</summary>
    public IReadOnlyList<StatedMember> Members { get; init; } = [];

    /// <summary>LADM's pID. It tells namesakes apart, but another file may give the same one to a party of another name.</summary>
    internal string? StatedId { get; init; }

    /// <summary>What the party is really called, where <see cref="Name"/> was made up to tell it from a namesake in the file.</summary>
    internal string? RealName { get; init; }

    internal bool HasId => (ExternalId ?? StatedId) is not null;

    internal bool SaysMoreThanName => HasId || Members.Count > 0 || Type is not null || (Role ?? GroupType) is not null;
}

public sealed record StatedMember(string Party, Share? Share);

/// <summary>A document that a plan refers to but does not hold: an LADM administrative source. Its location is never opened.</summary>
public sealed record StatedDocument(string Name, string? Location, string? Description, IReadOnlyList<UnitId> Units);

/// <summary>An LADM spatial unit group, such as the lots on one storey.</summary>
public sealed record StatedGroup(string Name, bool IsStorey, IReadOnlyList<UnitId> Units);
