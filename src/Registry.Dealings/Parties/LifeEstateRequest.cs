using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>The life tenant has a right of its own type. The remainderman is the owner, free of it once the tenant dies.</summary>
[Request("life-estate", Topic.Ownership, "Life estate", "Give a person a unit for their life, with the remainder to its owner or another.",
    Route = "life-estates", Examples = ["life-estate 2/PS1 --to \"Ada Example\" --remainder \"Bo Example\""])]
internal sealed record LifeEstateRequest : UnitRequest
{
    [Option("to", "Life tenant", "A person, or a joint group, whose estate lasts until the last of them dies.", Kind = ValueKind.Party)]
    public required string To { get; init; }

    [Option("remainder", "Remainder to", "Who becomes the owner now, subject to it. Default: the owners stay.", Kind = ValueKind.Party)]
    public string? Remainder { get; init; }

    [Option("description", "Description", "Its terms in brief.")]
    public string? Description { get; init; }

    protected override string DealingType => "life-estate";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(To, Remainder);
        var tenant = context.Parties.Get(To);
        var remainderman = Remainder is null ? null : context.Parties.Get(Remainder);
        await context.Groups.LoadAsync([tenant]);
        var isMortal = context.Groups.IsJoint(tenant)
            ? context.Groups.MembersOf(tenant).All(member => member.Party.CanDie)
            : tenant.CanDie;
        if (!isMortal)
        {
            throw new InputException($"{tenant.Name} is neither a person nor a joint group of people, so it cannot hold for life.");
        }

        if (await context.RequireAsync(Unit) is not [{ Id: var unit, Class: var unitClass }])
        {
            return "";
        }

        await context.Rights.LoadAsync(unit);
        var owners = remainderman is null ? context.Rights.OwnersOf(unit) : Holding.Of(remainderman);
        if (Obstacle(context, unit, unitClass, tenant, owners) is { } obstacle)
        {
            context.Findings.Add(obstacle);
            return "";
        }

        context.Rights.SetOwners(unit, owners);
        var terms = UserText.OrNull(Description);
        context.Rights.Add(new(unit, context.Changes.NewId(), InterestType.LifeEstate, tenant) { Description = terms });
        return $"Life estate in {unit} for {tenant.Name}, with the remainder to {owners}.";
    }

    private static Finding? Obstacle(DealingContext context, UnitId unit, UnitClass unitClass, Party tenant, Holding owners)
    {
        if (!unitClass.IsPrimary)
        {
            return Rules.Encumbrance.Error($"{unit} is of class {unitClass}, in which there can be no life estate.", unit);
        }

        if (context.Rights[unit].FirstOrDefault(row => row.Type == InterestType.LifeEstate) is { } earlier)
        {
            return Rules.Encumbrance.Error($"{unit} already has {earlier.Label}.", unit);
        }

        return owners.IsEmpty || owners.ShareOf(tenant) == Share.Whole
            ? Rules.Ownership.Error($"Somebody else must own {unit} after {tenant.Name}: name them by {Mention.Option("remainder")}.", unit)
            : null;
    }
}
