using Registry.Data.Reading;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;

namespace Registry.Dealings.Records;

internal static class Descriptions
{
    public static PreparedDealing Prepare(Describe request) => request is { Description: null, Use: null, Address: null, Titles: null }
        ? throw new InputException("Give a title, an address, a use or a description.")
        : new("description", context => DecideAsync(context, request)) { Units = [request.Unit] };

    private static async Task<string> DecideAsync(DealingContext context, Describe request)
    {
        if (await context.RequireAsync(request.Unit) is not [{ Id: var unit }])
        {
            return "";
        }

        var old = (await context.Session.DetailsAsync([unit]))[0];
        context.Changes.Details.Add(old with
        {
            Description = Words.Amended(old.Description, request.Description),
            Use = Words.Amended(old.Use, request.Use),
            Address = Words.Amended(old.Address, request.Address),
            Titles = [.. (request.Titles ?? old.Titles).Select(Words.OrNull).OfType<string>().Distinct()],
        });
        (string Name, object? Given)[] members =
            [("titles", request.Titles), ("address", request.Address), ("use", request.Use), ("description", request.Description)];
        return $"New {Words.List(members.Where(member => member.Given is not null).Select(member => member.Name))} of {unit}.";
    }
}
