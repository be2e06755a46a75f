using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Server;
using Registry.Web;
using Registry.Web.Access;

namespace Registry.Cli.Commands;

/// <summary>Opens the back office on the demo's register, with one administrator and some plans to try.</summary>
internal static class DemoOffice
{
    private const string User = "demo";

    private static readonly (string File, string Story)[] Samples =
    [
        ("terraces.json", "Nine flats on lot 4. One reaches into the flat above it, and a wall is out of place."),
        ("encroachment.json", "A neighbour's plan, 30 mm over the boundary. Check it again with a snap of 0.05."),
        ("flats-as-faces.xml", "A sound LandXML plan of flats, ready to lodge and register."),
    ];

    public static async Task<Answer> ServeAsync(Call call, PrivateCluster cluster)
    {
        try
        {
            var options = new BackOfficeOptions(cluster.Start())
            {
                Samples = [.. Samples.Select(sample => new Sample(Path.GetFullPath(Path.Join(cluster.Folder, sample.File)), sample.Story))],
                LogsRequests = false,
            };
            var office = await BackOffice.StartAsync(options with { Urls = call.Text("--urls") ?? options.Urls }, call.Cancel);
            await office.Accounts.AddAsync(User, Role.Admin);
            var serving = ServeCommand.Serving(office, office.Urls[0] + await office.Accounts.IssueLinkAsync(User), call.Cancel);
            return serving with
            {
                Afterwards = async () =>
                {
                    await serving.Afterwards!();
                    cluster.Stop();
                },
            };
        }
        catch
        {
            cluster.Stop();
            throw;
        }
    }
}
