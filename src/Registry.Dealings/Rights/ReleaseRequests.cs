using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Model.Records;

namespace Registry.Dealings.Rights;

[Request("discharge", Topic.Encumbrances, "Discharge", "Discharge a mortgage.", Route = "discharges",
    Examples = ["discharge 2/PS1 --party \"Example Bank\""])]
internal sealed record DischargeRequest : LiftingRequest
{
    [Option("party", "Lender", EncumbranceChoice.HolderHelp, Kind = ValueKind.Party, Alias = "to")]
    public string? Party { get; init; }

    public override (EncumbranceKind Kind, string? Party) Wanted => (EncumbranceKind.Mortgage, Party);
}

[Request("withdraw", Topic.Encumbrances, "Withdraw", "Withdraw a caveat.", Route = "withdrawals", Examples = ["withdraw 2/PS1"])]
internal sealed record WithdrawalRequest : LiftingRequest
{
    [Option("party", "Caveator", EncumbranceChoice.HolderHelp, Kind = ValueKind.Party, Alias = "by")]
    public string? Party { get; init; }

    public override (EncumbranceKind Kind, string? Party) Wanted => (EncumbranceKind.Caveat, Party);
}

[Request("release", Topic.Encumbrances, "Release",
    "End a lease, an easement, a covenant or a responsibility. For one that a plan drew, the unit is that interest itself.",
    Route = "releases", Examples = ["release 2/PS1 lease", "release E1/PS1 easement"])]
internal sealed record ReleaseRequest : LiftingRequest
{
    [Argument("kind", "Kind", "lease, easement, covenant, responsibility or life-estate.")]
    public required EncumbranceKind Kind { get; init; }

    [Option("party", "Holder", EncumbranceChoice.HolderHelp, Kind = ValueKind.Party)]
    public string? Party { get; init; }

    [Option("subleases", "Subleases", "For a lease that has subleases: end, or keep as leases from its landlord.",
        Placeholder = "end|keep")]
    public SubleaseFate? Subleases { get; init; }

    public override (EncumbranceKind Kind, string? Party) Wanted => (Kind, Party);

    protected override SubleaseFate? FateOfSubleases => Subleases;
}
