using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Requests;

public sealed record Transfer(UnitId Unit, string From, string To) : Dealing
{
    /// <summary>A share of the whole unit. By default, all that the giver holds.</summary>
    public Share? Share { get; init; }
}

/// <summary>Lays a mortgage, caveat, lease, easement, covenant or responsibility on the whole of a unit.</summary>
public sealed record Encumber(UnitId Unit, EncumbranceKind Kind) : Dealing
{
    /// <summary>The lender, caveator, tenant, holder or party responsible. An easement or covenant may name units instead.</summary>
    public string? Party { get; init; }

    /// <summary>The units that an easement or covenant benefits.</summary>
    public IReadOnlyList<UnitId> Benefits { get; init; } = [];

    /// <summary>A mortgage's rank. By default it comes last.</summary>
    public int? Rank { get; init; }

    /// <summary>The sum that a mortgage secures.</summary>
    public decimal? Amount { get; init; }

    /// <summary>The first day of the term, which a lease must have.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day of the term, which a lease must have.</summary>
    public DateOnly? Until { get; init; }

    public string? Description { get; init; }
}

/// <summary>Lifts an encumbrance from a unit: discharges a mortgage, withdraws a caveat, and so on.</summary>
public sealed record Release(UnitId Unit, EncumbranceKind Kind) : Dealing
{
    /// <summary>Says which, where the unit has several of the kind.</summary>
    public string? Party { get; init; }

    /// <summary>Says which, where the unit has several of the kind.</summary>
    public long? Id { get; init; }
}

/// <summary>Forms an owners corporation, or replaces the roll of one, and vests the common property in it.</summary>
public sealed record Incorporate(OwnersCorporation Corporation) : Dealing;

/// <summary>Records the owners of many units from a table. One bad row refuses them all.</summary>
public sealed record ImportOwners(IReadOnlyList<OwnerRow> Rows) : Dealing
{
    /// <summary>Whether the rows may replace owners that the register already has.</summary>
    public bool Replace { get; init; }
}
