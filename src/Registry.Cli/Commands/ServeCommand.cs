using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Catalogue;
using Registry.Model;
using Registry.Web;

namespace Registry.Cli.Commands;

internal static class ServeCommand
{
    private const int MaxUploadMegabytes = 1000;

    public static Verb Create() => new Verb("serve", "Serve the back office and the HTTP API, until Ctrl-C.")
        .Example("serve")
        .Example("serve --urls http://0.0.0.0:8080 --oidc-authority https://id.example.org --oidc-audience registry")
        .Option("--urls", "URL", "Where to listen, with semicolons between several. Default: http://127.0.0.1:5152.")
        .Option("--max-upload", "MB", "The largest plan file. Default: 200.")
        .Option("--max-checks", "N", "How many plans to examine at once. Default: two for each core.")
        .Option("--oidc-authority", "URL", "Also accept bearer tokens from this OpenID Connect provider.")
        .Option("--oidc-audience", "TEXT", "What those tokens must be meant for.")
        .Option("--oidc-role-claim", "NAME", "The claim that lists a user's roles. Default: roles.")
        .Answers(ServeAsync);

    /// <summary>Says where the office listens, and then serves.</summary>
    public static Answer Serving(BackOffice office, string? link, CancellationToken cancel) => new(
        page =>
        {
            page.Line($"Serving on {string.Join(" and ", office.Urls)}. Ctrl-C stops it.");
            page.Line(link is null ? "To let somebody in: registry user add NAME --role ROLE" : $"Sign in, once, at {link}", Colour.Bold);
        },
        CommandJson.Of(new ServeAnswer(office.Urls[0], link, BackOffice.LackOfPages)))
    {
        Asides = BackOffice.LackOfPages is { } lack ? [$"Only the API is served. {lack}"] : [],
        Afterwards = async () =>
        {
            await using (office)
            {
                await office.RunAsync(cancel);
            }
        },
    };

    private static async Task<Answer> ServeAsync(Call call)
    {
        var defaults = new BackOfficeOptions("");
        var options = defaults with
        {
            Urls = call.Text("--urls") ?? defaults.Urls,
            MostMegabytes = call.Value("--max-upload", Megabytes) ?? defaults.MostMegabytes,
            MostChecks = call.Value("--max-checks", Values.Count) ?? defaults.MostChecks,
            Provider = ProviderOf(call),
            ConnectionString = call.ConnectionString(),
        };
        return Serving(await BackOffice.StartAsync(options, call.Cancel), link: null, call.Cancel);
    }

    private static int Megabytes(string text) =>
        Values.Count(text) is <= MaxUploadMegabytes and var count ? count : throw new FormatException($"at most {MaxUploadMegabytes}");

    private static OpenIdProvider? ProviderOf(Call call) =>
        (call.Text("--oidc-authority"), call.Text("--oidc-audience"), call.Text("--oidc-role-claim")) switch
        {
            (null, null, null) => null,
            (not null, [_, ..] audience, var claim) => new(call.Get("--oidc-authority", Authority), audience, claim ?? "roles"),
            _ => throw new InputException("An OpenID Connect provider needs both --oidc-authority and --oidc-audience."),
        };

    private static Uri Authority(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
            ? address
            : throw new FormatException("an https address");
}
