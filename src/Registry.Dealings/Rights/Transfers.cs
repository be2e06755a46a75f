using Registry.Data.Reading;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

internal static class Transfers
{
    public static PreparedDealing Prepare(Transfer transfer) => transfer.Share is { } share && share <= Share.None
        ? throw new InputException("A transfer needs a share of more than nothing.")
        : new("transfer", context => DecideAsync(context, transfer)) { Units = [transfer.Unit] };

    private static async Task<string> DecideAsync(DealingContext context, Transfer transfer)
    {
        await context.Parties.LoadAsync(transfer.From, transfer.To);
        var (from, to) = (context.Parties.Find(transfer.From), context.Parties.Get(transfer.To));
        if (from == to)
        {
            throw new InputException($"{to.Name} is both the giver and the taker.");
        }

        if (await context.RequireAsync(transfer.Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        var interests = (await context.Session.InterestsAsync([unit]))[unit];
        var before = Holding.In(interests);
        var (held, share) = (before.ShareOf(from), transfer.Share ?? before.ShareOf(from));
        context.Findings.AddRange(Holding.Caveats(interests));
        if (from is null || held == Share.None)
        {
            var giver = from?.Name ?? transfer.From;
            context.Findings.Add(Rules.Shares.Error($"{giver} has no share in {unit}, which is owned by {before}.", unit));
            return "";
        }

        if (share > held)
        {
            context.Findings.Add(Rules.Shares.Error($"{from.Name} holds {held} of {unit}, and so cannot give {share}.", unit));
        }

        before.After(share, from, to).Record(context.Changes, unit, interests);
        return $"Transfer of {share} of {unit} from {from.Name} to {to.Name}.";
    }
}
