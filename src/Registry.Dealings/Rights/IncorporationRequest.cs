using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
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

    protected override string DealingType => "incorporation";

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [.. Corporations.UnitsOf(Stated)];

    private OwnersCorporation Stated => new(Name, Common, Members);

    public override void Validate()
    {
        if (Members.Count == 0)
        {
            throw new InputException("An owners corporation needs a member lot.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Name);
        var party = Corporations.PartyOf(context, Stated);
        var units = (await context.RequireAsync(UnitsToLock)).ToDictionary(unit => unit.Id);
        var former = await context.Session.RollAsync([], [party.Id]);
        await context.FindAsync(former.ConvertAll(entry => entry.Lot));
        if (context.IsRefused)
        {
            return "";
        }

        List<UnitId> common = [.. Common.Distinct().Select(id => units[id].Id)];
        List<RollEntry> roll =
            [.. Members.Select(lot => new RollEntry(units[lot.Lot].Id, party.Id, lot.Entitlement, lot.Liability))];
        context.Findings.AddRange(common.Where(id => units[id].Class != UnitClass.CommonProperty).Select(id => Unfit(units[id], "held by")));
        context.Findings.AddRange(roll.Where(entry => units[entry.Lot].Class != UnitClass.Lot)
            .Select(entry => Unfit(units[entry.Lot], "a member of")));
        context.Changes.EndedRoll.AddRange(former.Except(roll));
        context.Changes.Roll.AddRange(roll.Except(former));

        await context.Rights.LoadAsync(common);
        common.ForEach(unit => context.Rights.SetOwners(unit, Holding.Of(party)));
        return $"Roll of {party.Name}, with {Prose.Count(roll.Count, "lot")}{(common.Count > 0 ? $", holding {Prose.List(common)}" : "")}.";
    }

    private static Finding Unfit(StoredUnit unit, string role) =>
        Rules.Ownership.Error($"{unit.Id} is of class {unit.Class}, and cannot be {role} an owners corporation.", unit.Id);
}
