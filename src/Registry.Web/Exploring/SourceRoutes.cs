using System.Globalization;
using Registry.Data.Queries;
using Registry.Dealings;
using Registry.Dealings.Questions;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Exploring;

/// <summary>The plans and deeds that were lodged. A deed can hold personal details that the register does not show.</summary>
internal static class SourceRoutes
{
    private const string FileType = "application/octet-stream";

    public static void MapSources(this RouteGroupBuilder api)
    {
        var sources = api.MapGroup("/dealings/{number:long}/sources").WithTags("Sources").For(Role.Registrar).ProducesProblem(404);
        sources.MapGet("", ListAsync).WithSummary("The documents that were lodged with a dealing, or that it cites.");
        sources.MapGet("/{document:int}", FileAsync).Produces<Stream>(200, FileType).WithSummary("A lodged file, byte for byte.");
    }

    private static Task<SourceList> ListAsync(long number, LandRegister register, CancellationToken cancel) =>
        register.SourcesAsync(number, cancel).OrNotFoundAsync();

    private static async Task<IResult> FileAsync(long number, int document, LandRegister register, CancellationToken cancel)
    {
        try
        {
            var file = await register.SourceAsync(number, document.ToString(CultureInfo.InvariantCulture), cancel).OrNotFoundAsync();
            return Results.File(file.Content, FileType, file.Name);
        }
        catch (DamagedFileException damage)
        {
            throw new ProblemException(500, damage.Message);
        }
    }
}
