using System.Security.Claims;
using System.Text.Json;
using Registry.Dealings.Catalogue;
using Registry.Model;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Plans;

namespace Registry.Web.Requests;

/// <summary>Several dealings as one. Each is the JSON of its fields, with its name in the catalogue as <c>command</c>.</summary>
internal static class BatchRoute
{
    public const string Dealings = "dealings";
    public const string Command = "command";

    public static async Task<IResult> LodgeAsync(HttpContext http, CheckSlots slots, [AsParameters] DealingSubmitter submitter)
    {
        var body = await JsonFields.BodyOfAsync(http.Request);
        var common = JsonFields.Read(body, RequestCatalogue.Common, Dealings).SetOn(new CommonFields());
        if (!body.TryGetProperty(Dealings, out var dealings) || dealings.ValueKind != JsonValueKind.Array)
        {
            throw new InputException($"The body lacks the list '{Dealings}'.");
        }

        List<DealingRequest> requests = [.. dealings.EnumerateArray().Select((dealing, index) => Read(dealing, index + 1, http.User))];
        var hasFile = requests.Exists(request => RequestCatalogue.Of(request).MainFile is not null);
        using var slot = hasFile ? await slots.TakeAsync(http.RequestAborted) : null;
        return DealingSubmitter.Answer(await submitter.LodgeAsync(common, requests));
    }

    private static DealingRequest Read(JsonElement dealing, int number, ClaimsPrincipal user)
    {
        try
        {
            var type = TypeOf(dealing);
            DealingBatch.RequireBatchable(type);
            if (user.Role() < type.LeastRole())
            {
                throw new ProblemException(403, $"Dealing {number} of the batch: your role does not allow '{type.Name}'.");
            }

            return type.Create(JsonFields.Read(dealing, type.Fields, Command));
        }
        catch (InputException error)
        {
            throw new InputException($"Dealing {number} of the batch: {error.Wording}", error);
        }
    }

    private static RequestType TypeOf(JsonElement dealing)
    {
        if (dealing.ValueKind != JsonValueKind.Object || !dealing.TryGetProperty(Command, out var command))
        {
            throw new InputException($"It must be an object with the member '{Command}'.");
        }

        return RequestCatalogue.All.FirstOrDefault(type => command.ValueKind == JsonValueKind.String && command.ValueEquals(type.Name))
            ?? throw new InputException(
                $"Its '{Command}' must be one of {string.Join(", ", RequestCatalogue.All.Select(type => type.Name))}.");
    }
}
