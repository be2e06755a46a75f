using Microsoft.AspNetCore.Http.Features;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Web.Hosting;
using Registry.Web.Plans;

namespace Registry.Web.Requests;

/// <summary>Takes in a file that is a request's body, within the limits of size and number.</summary>
internal sealed class Uploads(BackOfficeOptions options, CheckSlots slots)
{
    /// <summary>Holds a slot from before the file is read until <paramref name="use"/> has done with it.</summary>
    public async Task<T> ReceiveAsync<T>(
        HttpContext http, QueryFields query, Func<DealingRequest, Task<T>> use, params string[] ownSwitches)
    {
        query.Validate(http.Request.QueryString.Value, ownSwitches);
        using var slot = await slots.TakeAsync(http.RequestAborted);
        var content = await ReadAsync(http);
        if (IsForm(http.Request, content))
        {
            throw new ProblemException(415, "Send the file itself as the body, not a form: with curl, use --data-binary @FILE.");
        }

        return await use(query.Read(http.Request.QueryString.Value, new("upload", content), ownSwitches));
    }

    public Task<T> ReceivePlanAsync<T>(HttpContext http, Func<PlanRequest, Task<T>> use, params string[] ownSwitches) =>
        ReceiveAsync(http, QueryFields.OfPlans, request => use((PlanRequest)request), ownSwitches);

    /// <summary>Some clients call any upload multipart. A real form begins with its boundary.</summary>
    private static bool IsForm(HttpRequest request, byte[] content) =>
        request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true && content.AsSpan().StartsWith("--"u8);

    private async Task<byte[]> ReadAsync(HttpContext http)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = options.MostMegabytes * 1_000_000L;
        try
        {
            using var content = new MemoryStream();
            await http.Request.Body.CopyToAsync(content, http.RequestAborted);
            return content.Length > 0 ? content.ToArray() : throw new InputException("The file is empty. Send it as the request's body.");
        }
        catch (BadHttpRequestException bad) when (bad.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new ProblemException(413, $"The file is larger than the limit of {options.MostMegabytes} MB.");
        }
    }
}
