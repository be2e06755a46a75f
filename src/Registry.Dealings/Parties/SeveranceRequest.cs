using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;

namespace Registry.Dealings.Parties;

[Request("sever", Topic.Ownership, "Sever", "Turn a joint tenancy into equal shares, which do not pass by survivorship.",
    Route = "severances", Examples = ["sever 2/PS1", "sever 2/PS1 --by \"Ada Example\""])]
internal sealed record SeveranceRequest : UnitRequest
{
    [Option("by", "Severed by", "The one joint tenant who leaves. The others stay joint. Default: all.", Kind = ValueKind.Party)]
    public string? By { get; init; }

    protected override string DealingType => "severance";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(By);
        var member = By is null ? null : context.Parties.Require(By);
        if (await context.RequireAsync(Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        await context.Rights.LoadAsync(unit);
        var before = context.Rights.OwnersOf(unit);
        var shares = new MemberShares(context, unit);
        await (member is null ? shares.SeverAllAsync() : shares.SeparateAsync(member));
        if (shares.Severed.Count == 0)
        {
            var who = member is null ? "Nobody is a" : $"{member.Name} is no";
            context.Findings.Add(Rules.Ownership.Error($"{who} joint tenant of {unit}, which is owned by {before}.", unit));
            return "";
        }

        return $"Severance of the joint tenancy of {Prose.List(shares.Severed.Select(group => group.Name).Distinct())} in {unit}, "
            + $"now owned by {context.Rights.OwnersOf(unit)}.";
    }
}
