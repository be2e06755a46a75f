using Registry.Data.Rows;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Requests;

/// <summary>Sets the register's CRS, which is then fixed, and how strict it is. What is left null stays as it was.</summary>
public sealed record Configure : Dealing
{
    public int? Srid { get; init; }

    public double? Node { get; init; }

    public double? Flatness { get; init; }

    public double? Thickness { get; init; }

    public double? StripWidth { get; init; }

    public bool? RequireThreeFacesAtNodes { get; init; }

    public bool? RequireOuterRingsAtHoles { get; init; }

    public bool? RequireStrongConnection { get; init; }
}

/// <summary>Changes what is said about a unit. What is left null stays as it was; empty text clears it.</summary>
public sealed record Describe(UnitId Unit) : Dealing
{
    public string? Description { get; init; }

    public string? Use { get; init; }

    public string? Address { get; init; }

    public IReadOnlyList<string>? Titles { get; init; }
}

/// <summary>Adds a party, even if another has the same name. With members it is a group, such as joint owners.</summary>
public sealed record AddParty(string Name) : Dealing
{
    public PartyType? Type { get; init; }

    public string? ExternalId { get; init; }

    /// <summary>Either all have shares, which sum to one, or none has, as joint tenants do not.</summary>
    public IReadOnlyList<GroupMember> Members { get; init; } = [];
}

public sealed record GroupMember(string Party, Share? Share = null);

/// <summary>Changes a party's name or external id.</summary>
public sealed record AmendParty(string Party) : Dealing
{
    public string? Name { get; init; }

    public string? ExternalId { get; init; }
}

/// <summary>Undoes a mistaken dealing on which no other has built. Both stay in the history.</summary>
public sealed record Correction(long Number) : Dealing;
