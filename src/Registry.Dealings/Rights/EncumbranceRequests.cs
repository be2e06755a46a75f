using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

[Request("mortgage", Topic.Encumbrances, "Mortgage", "Register a mortgage over a unit, several units, an owner's share or a lease.",
    Route = "mortgages",
    Examples =
    [
        "mortgage 2/PS1 --to \"Example Bank\" --amount 450000",
        "mortgage 2/PS1 3/PS1 --to \"Example Bank\" --with \"Second Bank=1/4\"",
        "mortgage 2/PS1 --to \"Example Bank\" --of \"Ada Example\"",
    ])]
internal sealed record MortgageRequest : EncumberingRequest
{
    [Argument("other-units", "Other units", "Other units that the same mortgage covers.", Placeholder = "OTHER")]
    public IReadOnlyList<UnitId> OtherUnits { get; init; } = [];

    [Option("to", "Lender", "The lender.", Kind = ValueKind.Party)]
    public required string To { get; init; }

    [Option("with", "Other lenders", "A further lender, jointly or with a share. The first lender has the rest.")]
    public IReadOnlyList<GroupMember> With { get; init; } = [];

    [Option("of", "Owner", "The owner, or the member of a group, whose share alone it covers.", Kind = ValueKind.Party)]
    public string? Of { get; init; }

    [Option("lease", "Lease", "The lease that it covers, in place of the land: the id that show gives.")]
    public long? Lease { get; init; }

    [Option("rank", "Rank", "Its priority, 1 being first. With its holder's consent, a rank is shared. Default: after the others.")]
    public int? Rank { get; init; }

    [Option("amount", "Sum secured", "The sum secured.")]
    public decimal? Amount { get; init; }

    [Option("description", "Description", "Its terms in brief.")]
    public string? Description { get; init; }

    public override StatedEncumbrance Stated => new(EncumbranceKind.Mortgage, To)
    {
        CoHolders = [.. With.Select(lender => new StatedMember(lender.Party, lender.Share))],
        Rank = Rank,
        Amount = Amount,
        Description = Description,
    };

    protected override IReadOnlyList<UnitId> Burdened => [Unit, .. OtherUnits];

    protected override string? CoveredOwner => Of;

    protected override long? TargetLease => Lease;
}

[Request("caveat", Topic.Encumbrances, "Caveat", "Lodge a caveat, which stops a unit from being transferred, mortgaged or leased.",
    Route = "caveats", Examples = ["caveat 2/PS1 --by \"Cy Example\" --description \"Contract of sale\""])]
internal sealed record CaveatRequest : EncumberingRequest
{
    [Option("by", "Caveator", "The caveator.", Kind = ValueKind.Party)]
    public required string By { get; init; }

    [Option("description", "Description", "The interest claimed.")]
    public string? Description { get; init; }

    public override StatedEncumbrance Stated => new(EncumbranceKind.Caveat, By) { Description = Description };
}

[Request("lease", Topic.Encumbrances, "Lease", "Register a lease of a whole unit. A lease of a part is drawn on a plan.", Route = "leases",
    Examples = ["lease 2/PS1 --to \"Example Cafe\" --start 2027-01-01 --end 2031-12-31"])]
internal sealed record LeaseRequest : EncumberingRequest
{
    [Option("to", "Tenant", "The tenant.", Kind = ValueKind.Party)]
    public required string To { get; init; }

    [Option("start", "First day", "The first day of the term.")]
    public required DateOnly Start { get; init; }

    [Option("end", "Last day", "The last day of the term.")]
    public required DateOnly End { get; init; }

    [Option("under", "Head lease", "For a sublease, its head lease: the id that show gives.")]
    public long? Under { get; init; }

    [Option("description", "Description", "Its terms in brief.")]
    public string? Description { get; init; }

    public override StatedEncumbrance Stated => new(EncumbranceKind.Lease, To) { From = Start, Until = End, Description = Description };

    protected override long? TargetLease => Under;
}

/// <summary>An easement or a covenant: a burden for the sake of a party or of other units.</summary>
internal abstract record ServitudeRequest(EncumbranceKind Kind) : EncumberingRequest
{
    [Option("to", "Holder", "The party that holds it.", Kind = ValueKind.Party)]
    public string? To { get; init; }

    [Option("benefits", "Units that benefit", "A unit that it benefits.")]
    public IReadOnlyList<UnitId> Benefits { get; init; } = [];

    [Option("description", "Description", "What it allows or forbids.")]
    public string? Description { get; init; }

    public override StatedEncumbrance Stated => new(Kind, To) { Benefits = Benefits, Description = Description };
}

[Request("easement", Topic.Encumbrances, "Easement", "Give a party or other units a right over the whole of a unit.", Route = "easements",
    Examples = ["easement 2/PS1 --benefits 3/PS1 --description \"Right of way\""])]
internal sealed record EasementRequest() : ServitudeRequest(EncumbranceKind.Easement);

[Request("covenant", Topic.Encumbrances, "Covenant", "Restrict the use of a unit, for a party or other units.", Route = "covenants",
    Examples = ["covenant 2/PS1 --benefits 3/PS1 --description \"One dwelling only\""])]
internal sealed record CovenantRequest() : ServitudeRequest(EncumbranceKind.Covenant);

[Request("responsibility", Topic.Encumbrances, "Responsibility", "Record a duty that a party has for a unit.", Route = "responsibilities",
    Examples = ["responsibility 2/PS1 --of \"Ada Example\" --description \"Maintain the retaining wall\""])]
internal sealed record ResponsibilityRequest : EncumberingRequest
{
    [Option("of", "Party responsible", "Who has the duty.", Kind = ValueKind.Party)]
    public required string Of { get; init; }

    [Option("description", "Description", "The duty.")]
    public required string Description { get; init; }

    public override StatedEncumbrance Stated => new(EncumbranceKind.Responsibility, Of) { Description = Description };
}

/// <summary>For programs that choose the kind as they run. It has a route, and no command.</summary>
[Request("encumber", Topic.Encumbrances, "Encumbrance", "Lay a mortgage, caveat, lease, easement, covenant or responsibility on a unit.",
    Route = "encumbrances")]
internal sealed record EncumbranceRequest : EncumberingRequest
{
    [Option("kind", "Kind", "What sort of encumbrance it is.")]
    public required EncumbranceKind Kind { get; init; }

    [Option("party", "Party", "The lender, caveator, tenant, holder or party responsible.", Kind = ValueKind.Party)]
    public string? Party { get; init; }

    [Option("benefits", "Units that benefit", "A unit that an easement or a covenant benefits.")]
    public IReadOnlyList<UnitId> Benefits { get; init; } = [];

    [Option("rank", "Rank", "A mortgage's priority, 1 being first. Default: after the others.")]
    public int? Rank { get; init; }

    [Option("amount", "Sum secured", "The sum that a mortgage secures.")]
    public decimal? Amount { get; init; }

    [Option("from", "First day", "The first day of the term, which a lease must have.")]
    public DateOnly? From { get; init; }

    [Option("until", "Last day", "The last day of the term, which a lease must have.")]
    public DateOnly? Until { get; init; }

    [Option("description", "Description", "Its terms in brief.")]
    public string? Description { get; init; }

    public override StatedEncumbrance Stated =>
        new(Kind, Party) { Description = Description, Rank = Rank, Amount = Amount, From = From, Until = Until, Benefits = Benefits };
}
