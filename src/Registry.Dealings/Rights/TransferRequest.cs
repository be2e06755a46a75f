using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Parties;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

[Request("transfer", Topic.Ownership, "Transfer", "Move a share of a unit from one party to another.", Route = "transfers",
    Examples = ["transfer 2/PS1 --from \"Ada Example\" --to \"Bo Example\" --share 1/3"])]
internal sealed record TransferRequest : UnitRequest
{
    [Option("from", "From", "The giver: an owner, or a member of a group that is one.", Kind = ValueKind.Party)]
    public required string From { get; init; }

    [Option("to", "To", "The taker. A new name adds a party.", Kind = ValueKind.Party)]
    public required string To { get; init; }

    [Option("share", "Share", "A share of the whole unit, such as 1/3, 50% or 0.5. Default: all that the giver holds.")]
    public Share? Share { get; init; }

    [Option("price", "Price", "What was paid.")]
    public decimal? Price { get; init; }

    [Option("currency", "Currency", "The price's currency, as three letters such as AUD.", Placeholder = "CODE")]
    public string? Currency { get; init; }

    protected override string DealingType => "transfer";

    public override void Validate()
    {
        if (Share is not null && Share <= Share.None)
        {
            throw new InputException("A transfer needs a share of more than nothing.");
        }

        if (Currency is not null && (Currency.Length != 3 || !Currency.All(char.IsAsciiLetter)))
        {
            throw new InputException($"{Mention.Option("currency")} cannot be '{Currency}': write three letters, such as AUD.");
        }

        if (Currency is not null && Price is null)
        {
            throw new InputException($"{Mention.Option("currency")} needs {Mention.Option("price")}.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        context.Changes.Price = Price is { } paid ? new(paid, Currency?.ToUpperInvariant()) : null;
        await context.Parties.LoadAsync(From, To);
        var giver = context.Parties.Find(From);
        var taker = context.Parties.Get(To);
        if (giver == taker)
        {
            throw new InputException($"{taker.Name} is both the giver and the taker.");
        }

        if (await context.RequireAsync(Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        await context.Rights.LoadAsync(unit);
        if (giver is not null)
        {
            await FindGiversShareAsync(context, unit, giver);
        }

        if (context.IsRefused)
        {
            return "";
        }

        var before = context.Rights.OwnersOf(unit);
        var held = before.ShareOf(giver);
        if (giver is null || held == Share.None)
        {
            context.Findings.Add(Holding.NoShare(unit, giver?.Name ?? From, before));
            return "";
        }

        var share = Share ?? held;
        if (share > held)
        {
            context.Findings.Add(Rules.Shares.Error($"{giver.Name} holds {held} of {unit}, and so cannot give {share}.", unit));
            return "";
        }

        context.Rights.SetOwners(unit, before.After(share, giver, taker));
        return $"Transfer of {share} of {unit} from {giver.Name} to {taker.Name}.";
    }

    /// <summary>A share that the giver holds through a group is used only if what is in their own name will not do.</summary>
    private async Task FindGiversShareAsync(DealingContext context, UnitId unit, Party giver)
    {
        var own = context.Rights.OwnersOf(unit).ShareOf(giver);
        if (context.Parties.IsDead(giver))
        {
            context.Findings.Add(EndedParties.CannotGive(giver, unit));
        }
        else if (own == Share.None || (Share is not null && Share > own))
        {
            await MemberShares.SeparateForDealingAsync(context, unit, giver);
        }
        else if (Share is null && await MemberShares.GroupsWithAsync(context, unit, giver) is [_, ..] groups)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"{giver.Name} still has a share in {unit} through {Prose.List(groups.Select(group => group.Name))}. "
                + "A second transfer would pass that too.",
                unit));
        }
    }
}
