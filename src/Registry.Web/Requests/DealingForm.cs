using Registry.Dealings.Catalogue;
using Registry.Web.Access;

namespace Registry.Web.Requests;

/// <summary>A request of the catalogue, as the pages need it to make its form.</summary>
/// <param name="Name">Its command, and its <c>command</c> in a batch.</param>
/// <param name="Title">What a page calls it.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Route">Its path under <c>/api/v1</c>.</param>
/// <param name="Role">The lowest role that may lodge it.</param>
/// <param name="TakesFile">Whether the body is a file, and the other fields are query parameters.</param>
/// <param name="Fields">In the order of a form.</param>
internal sealed record DealingForm(
    string Name, string Title, string Summary, string Route, Role Role, bool TakesFile, IReadOnlyList<FormField> Fields)
{
    public static IReadOnlyList<DealingForm> All { get; } =
    [
        .. RequestCatalogue.All.Where(type => type.HasCommand).Select(type => new DealingForm(
            type.Name, type.About.Title, type.About.Summary, type.About.Route, type.LeastRole(), TakesFile: type.MainFile is not null,
            [.. type.Fields.InApi().Select(FormField.Of)])),
    ];
}

/// <summary>
/// One field. <paramref name="Name"/> is how messages and query strings know it, and <paramref name="Member"/> how JSON does.
/// </summary>
internal sealed record FormField(
    string Name, string Member, string Label, string Help, string Placeholder, string? Group, ValueKind Kind, JsonShape Json,
    IReadOnlyList<string> Choices, bool IsArgument, bool IsRequired, bool IsRepeatable, bool IsCommon)
{
    public static FormField Of(RequestField field) => new(
        field.Name, field.JsonName, field.Label, field.Option!.Help, field.Placeholder, field.Option.Group, field.Syntax.Kind,
        field.Syntax.Json, field.Syntax.Choices, field.IsArgument, field.IsRequired, field.IsRepeatable, field.IsCommon);
}
