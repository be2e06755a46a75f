using Registry.Cli.Parsing;
using Registry.Dealings.Requests;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Cli.Commands;

/// <summary>The commands that move ownership, and lay and lift encumbrances.</summary>
internal static class RightsCommands
{
    public const string Party = "a name, #ID or ext:EXTERNAL-ID";

    public static IReadOnlyList<Verb> All =>
    [
        TransferShare(), Mortgage(), Discharge(), Caveat(), Withdraw(), Lease(),
        Servitude("easement", "Give a party or other units a right over the whole of a unit.", EncumbranceKind.Easement, "Right of way"),
        Servitude("covenant", "Restrict the use of a unit, for a party or other units.", EncumbranceKind.Covenant, "One dwelling only"),
        Responsibility(), ReleaseAny(),
    ];

    private static Verb OnUnit(string name, string description) =>
        new Verb(name, description).Argument("ID", "The unit, such as 2/PS900100.");

    private static Encumber Encumbrance(Call call, EncumbranceKind kind, string party) =>
        new(call.Unit(), kind) { Party = call.Text(party), Description = call.Text("--description") };

    private static Verb TransferShare() => OnUnit("transfer", "Move a share of a unit from one party to another.")
        .Example("transfer 2/PS1 --from \"Ada Example\" --to \"Bo Example\" --share 1/3")
        .Required("--from", "PARTY", $"The giver: {Party}.")
        .Required("--to", "PARTY", "The taker. A new name adds a party.")
        .Option("--share", "SHARE", "A share of the whole unit, such as 1/3, 50% or 0.5. Default: all that the giver holds.")
        .Lodges(call => new Transfer(call.Unit(), call["--from"], call["--to"])
        {
            Share = call.Has("--share") ? call.Get("--share", Values.Share) : null,
        });

    private static Verb Mortgage() => OnUnit("mortgage", "Register a mortgage over a unit.")
        .Example("mortgage 2/PS1 --to \"Example Bank\" --amount 450000")
        .Required("--to", "PARTY", $"The lender: {Party}.")
        .Option("--rank", "N", "Its priority, 1 being first. Default: after the others.")
        .Option("--amount", "SUM", "The sum secured.")
        .Option("--description", "TEXT", "Its terms in brief.")
        .Lodges(call => Encumbrance(call, EncumbranceKind.Mortgage, "--to") with
        {
            Rank = call.Value("--rank", Values.Count),
            Amount = call.Value("--amount", Values.Amount),
        });

    private static Verb Discharge() => OnUnit("discharge", "Discharge a mortgage.")
        .Example("discharge 2/PS1 --party \"Example Bank\"")
        .Releases(_ => EncumbranceKind.Mortgage, "--to");

    private static Verb Caveat() => OnUnit("caveat", "Lodge a caveat, which stops a unit from changing hands.")
        .Example("caveat 2/PS1 --by \"Cy Example\" --description \"Contract of sale\"")
        .Required("--by", "PARTY", $"The caveator: {Party}.")
        .Option("--description", "TEXT", "The interest claimed.")
        .Lodges(call => Encumbrance(call, EncumbranceKind.Caveat, "--by"));

    private static Verb Withdraw() => OnUnit("withdraw", "Withdraw a caveat.")
        .Example("withdraw 2/PS1")
        .Releases(_ => EncumbranceKind.Caveat, "--by");

    private static Verb Lease() => OnUnit("lease", "Register a lease of a whole unit. A lease of a part is drawn on a plan.")
        .Example("lease 2/PS1 --to \"Example Cafe\" --start 2027-01-01 --end 2031-12-31")
        .Required("--to", "PARTY", $"The tenant: {Party}.")
        .Required("--start", "DAY", "The first day of the term.")
        .Required("--end", "DAY", "The last day of the term.")
        .Option("--description", "TEXT", "Its terms in brief.")
        .Lodges(call => Encumbrance(call, EncumbranceKind.Lease, "--to") with
        {
            From = call.Value("--start", Values.Day),
            Until = call.Value("--end", Values.Day),
        });

    private static Verb Servitude(string name, string description, EncumbranceKind kind, string example) => OnUnit(name, description)
        .Example($"{name} 2/PS1 --benefits 3/PS1 --description \"{example}\"")
        .Option("--to", "PARTY", $"The party that holds it: {Party}.")
        .Repeatable("--benefits", "ID", "A unit that it benefits.")
        .Option("--description", "TEXT", "What it allows or forbids.")
        .Lodges(call => Encumbrance(call, kind, "--to") with { Benefits = call.All("--benefits", UnitId.Parse) });

    private static Verb Responsibility() => OnUnit("responsibility", "Record a duty that a party has for a unit.")
        .Example("responsibility 2/PS1 --of \"Ada Example\" --description \"Maintain the retaining wall\"")
        .Required("--of", "PARTY", $"Who has the duty: {Party}.")
        .Required("--description", "TEXT", "The duty.")
        .Lodges(call => Encumbrance(call, EncumbranceKind.Responsibility, "--of"));

    private static Verb ReleaseAny() => new Verb("release", "End a lease, an easement, a covenant or a responsibility.")
        .Argument("ID", "The burdened unit or, for an interest that a plan drew, that interest's own id.")
        .Example("release 2/PS1 lease")
        .Example("release E1/PS1 easement")
        .Argument("KIND", "lease, easement, covenant or responsibility.")
        .Releases(call => call.Get("KIND", Values.Choice<EncumbranceKind>));

    // The party may also be named by the option that laid the encumbrance.
    private static Verb Releases(this Verb verb, Func<Call, EncumbranceKind> kind, params string[] partyAliases) => verb
        .Option("--party", "PARTY", "Whose, where there are several.", partyAliases)
        .Option("--id", "N", "Which, where there are several: the id that show gives.")
        .Lodges(call => new Release(call.Unit(), kind(call)) { Party = call.Text("--party"), Id = call.Value("--id", Values.Serial) });
}
