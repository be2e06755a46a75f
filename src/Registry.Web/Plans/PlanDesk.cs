using Microsoft.AspNetCore.Http.Features;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Web.Hosting;

namespace Registry.Web.Plans;

/// <summary>Takes in a plan file that is a request's body, within the limits of size and number.</summary>
internal sealed class PlanDesk(BackOfficeOptions options, CheckSlots slots)
{
    /// <summary>Holds a slot from before the file is read until <paramref name="use"/> has done with it.</summary>
    public async Task<T> ReceiveAsync<T>(HttpContext http, Func<PlanDealing, Task<T>> use, params string[] otherOptions)
    {
        var plan = PlanOptions.Apply(new(new("upload", [])), http.Request.QueryString.Value, otherOptions);
        using var slot = await slots.TakeAsync(http.RequestAborted);
        var content = await ReadAsync(http);
        return IsForm(http.Request, content)
            ? throw new ProblemException(415, "Send the file itself as the body, not a form: with curl, use --data-binary @FILE.")
            : await use(plan with { File = plan.File with { Content = content } });
    }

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
