using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Shapes;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;

namespace Registry.Dealings.Records;

/// <summary>What is not given stays as it was.</summary>
[Request("describe", Topic.Records, "Describe", "Set a unit's titles, address, use or description. Empty text clears one.",
    Route = "descriptions", Examples = ["describe 2/PS1 --title 12345/678 --address \"2 Example Street\" --use residential"])]
internal sealed record DescriptionRequest : UnitRequest
{
    [Option("title", "Title references", "A title reference, such as volume and folio. Those given replace the unit's.")]
    public IReadOnlyList<string>? Titles { get; init; }

    [Option("address", "Address", "Its street address.")]
    public string? Address { get; init; }

    [Option("use", "Use", "Its land use.")]
    public string? Use { get; init; }

    [Option("description", "Description", "Anything else.")]
    public string? Description { get; init; }

    protected override string DealingType => "description";

    public override void Validate()
    {
        if (this is { Description: null, Use: null, Address: null, Titles: null })
        {
            throw new InputException("Give a title, an address, a use or a description.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        var old = (await context.Session.DetailsAsync([unit]))[0];
        context.Changes.Details.Add(old with
        {
            Description = UserText.Amended(old.Description, Description),
            Use = UserText.Amended(old.Use, Use),
            Address = UserText.Amended(old.Address, Address),
            Titles = [.. (Titles ?? old.Titles).Select(UserText.OrNull).OfType<string>().Distinct()],
        });
        (string Name, object? Given)[] members = [("titles", Titles), ("address", Address), ("use", Use), ("description", Description)];
        return $"New {Prose.List(members.Where(member => member.Given is not null).Select(member => member.Name))} of {unit}.";
    }
}
