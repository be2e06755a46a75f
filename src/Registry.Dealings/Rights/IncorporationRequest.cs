using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>The common property vests in the corporation.</summary>
[Request("incorporate", Topic.Ownership, "Incorporate", "Form an owners corporation, or replace its roll.", Route = "incorporations",
    Examples = ["incorporate \"Owners Corporation PS2\" --common CM1/PS2 --member 1/PS2=60,50 --member 2/PS2=40,50"])]
internal sealed record IncorporationRequest : SimpleRequest
{
    [Argument("name", "Name", "The corporation's name.", Placeholder = "NAME")]
    public required string Name { get; init; }

    [Option("common", "Common property", "Common property, which vests in the corporation.")]
    public IReadOnlyList<UnitId> Common { get; init; } = [];

    [Option("member", "Members", "A member lot with its entitlement, and its liability if that differs.")]
    public IReadOnlyList<Membership> Members { get; init; } = [];

    [Option("remove", "Lots that leave", "A lot of the present roll that is meant to be missing from the new one.")]
    public IReadOnlyList<UnitId> Remove { get; init; } = [];

    protected override string DealingType => "incorporation";

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [.. Corporations.UnitsOf(Stated), .. Remove];

    private OwnersCorporation Stated => new(Name, Common, Members);

    public override void Validate()
    {
        if (Members.Count == 0)
        {
            throw new InputException("An owners corporation needs a member lot.");
        }

        Corporations.Validate(Stated);
        if (Members.All(member => member.Entitlement == 0))
        {
            throw new InputException($"{Name}: every entitlement is 0, so nobody would have a share of the common property.");
        }

        if (Members.FirstOrDefault(member => Remove.Contains(member.Lot)) is { } both)
        {
            throw new InputException($"{both.Lot} cannot both be a member and leave the roll.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Name);
        var units = (await context.RequireAsync(UnitsToLock)).ToDictionary(unit => unit.Id);
        var party = await Corporations.FindAsync(context, Name, Common, UnitsToLock)
            ?? context.Parties.Add(new(0, Name.Trim()) { Type = Party.Corporation });
        await Corporations.EnlistAsync(context, party);
        var former = await context.Session.RollAsync([], [party.Id]);
        await context.FindAsync(former.ConvertAll(entry => entry.Lot));
        if (context.IsRefused)
        {
            return "";
        }

        List<UnitId> common = [.. Common.Distinct().Select(id => units[id].Id)];
        List<RollEntry> roll =
            [.. Members.Select(lot => new RollEntry(units[lot.Lot].Id, party.Id, lot.Entitlement, lot.Liability))];
        context.Findings.AddRange(common.Where(id => units[id].Class != UnitClass.CommonProperty)
            .Select(id => Unfit(units[id], "held by")));
        context.Findings.AddRange(roll.Where(entry => units[entry.Lot].Class != UnitClass.Lot)
            .Select(entry => Unfit(units[entry.Lot], "a member of")));
        context.Changes.EndedRoll.AddRange(former.Except(roll));
        context.Changes.Roll.AddRange(roll.Except(former));
        ReportLeavers(context, party, [.. former.Select(entry => entry.Lot).Except(roll.Select(entry => entry.Lot))]);
        await VestAsync(context, party, common);
        return $"Roll of {party.Name}, with {Prose.Count(roll.Count, "lot")}{(common.Count > 0 ? $", holding {Prose.List(common)}" : "")}.";
    }

    private static Finding Unfit(StoredUnit unit, string role) =>
        Rules.Ownership.Error($"{unit.Id} is of class {unit.Class}, and cannot be {role} an owners corporation.", unit.Id);

    private static async Task VestAsync(DealingContext context, Party party, List<UnitId> common)
    {
        await context.Rights.LoadAsync(common);
        foreach (var unit in common)
        {
            if (await Corporations.OtherHolderAsync(context, context.Rights.OwnersOf(unit), party) is { } holder)
            {
                context.Findings.Add(Rules.Ownership.Error(
                    $"{unit} is the common property of {holder.Name} (#{holder.Id}), which still has members. "
                    + $"Use {Mention.Dealing("transfer")} to move it, or {Mention.Dealing("dissolve")} to end that corporation.",
                    unit));
            }
            else
            {
                context.Rights.SetOwners(unit, Holding.Of(party));
            }
        }
    }

    private void ReportLeavers(DealingContext context, Party party, List<UnitId> leavers)
    {
        context.Findings.AddRange(Remove.Except(leavers)
            .Select(lot => Rules.Ownership.Error($"{lot} is not on the roll of {party.Name}, and so cannot leave it.", lot)));
        if (leavers.Except(Remove).ToList() is [_, ..] unannounced)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"The new roll of {party.Name} drops {Prose.List(unannounced)}, whose owners lose their share of its common property. "
                + $"Name with {Mention.Option("remove")} each lot that is meant to leave.",
                unannounced));
        }
    }
}
