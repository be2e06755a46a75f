using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary><see cref="AccessoryRule"/> judges the link that this makes.</summary>
[Request("attach", Topic.Ownership, "Attach", "Make a lot, such as a car space, an accessory that cannot be sold apart from another lot.",
    Route = "attachments", Examples = ["attach C1/PS2 --to 1/PS2"])]
internal sealed record AttachmentRequest : UnitRequest
{
    [Option("to", "Principal lot", "The lot, such as a flat, that it goes with.")]
    public required UnitId To { get; init; }

    protected override string DealingType => "attachment";

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [Unit, To];

    public override void Validate()
    {
        if (Unit == To)
        {
            throw new InputException($"{Unit} cannot be an accessory to itself.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit, To) is not [{ Id: var accessory }, { Id: var principal }])
        {
            return "";
        }

        if ((await context.Session.AccessoryLinksAsync([accessory])).Find(link => link.Unit == accessory) is { } existing)
        {
            context.Findings.Add(Rules.Ownership.Error(
                $"{accessory} is already an accessory to {existing.Related}. End that with {Mention.Dealing("detach")}.", accessory));
            return "";
        }

        context.Changes.Relations.Add(new(accessory, RelationType.AccessoryTo, principal));
        return $"Attachment of {accessory} to {principal}.";
    }
}

[Request("detach", Topic.Ownership, "Detach", "End an accessory lot's link, so that it can be sold by itself.",
    Route = "detachments", Examples = ["detach C1/PS2"])]
internal sealed record DetachmentRequest : UnitRequest
{
    [Option("from", "Principal lot", "Which link to end, where a subdivision has left several. Default: all.")]
    public UnitId? From { get; init; }

    protected override string DealingType => "detachment";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var accessory }])
        {
            return "";
        }

        var links = (await context.Session.AccessoryLinksAsync([accessory]))
            .FindAll(link => link.Unit == accessory && (From is null || link.Related == From));
        if (links.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Error($"{accessory} is not an accessory to {From?.ToString() ?? "any lot"}.", accessory));
            return "";
        }

        context.Changes.EndedRelations.AddRange(links);
        return $"Detachment of {accessory} from {Prose.List(links.Select(link => link.Related))}.";
    }
}
