using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Server;
using Registry.Ifc.Samples;
using Registry.Web;
using Registry.Web.Access;

namespace Registry.Cli.Commands;

/// <summary>Opens the back office on the demo's register, with one administrator and some plans to try.</summary>
internal static class DemoOffice
{
    private const string User = "demo";
    private const string Tower = "second-tower.ifc";

    private static readonly (string File, string Story)[] Samples =
    [
        ("terraces.json", "Nine flats on lot 4. One reaches into the flat above it, and a wall is out of place."),
        ("encroachment.json", "A neighbour's plan, 30 mm over the boundary. Check it again with a snap of 0.05."),
        ("flats-as-faces.xml", "A sound LandXML plan of flats, ready to lodge and register."),
        (Tower, "An architect's IFC model for lot 2. Under Options, choose where in its walls the boundaries lie."),
    ];

    public static bool IsServing(PrivateCluster cluster)
    {
        using var turn = Turns.TryToTake(LockOf(cluster));
        return turn is null;
    }

    public static async Task<Answer> ServeAsync(Call call, PrivateCluster cluster)
    {
        var turn = Turns.WaitFor(LockOf(cluster));
        try
        {
            await using (var model = File.CreateText(Path.Join(cluster.Folder, Tower)))
            {
                SampleTower.Write(model, storeys: 4, TowerSite.Lot2);
            }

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
                    await using (turn)
                    {
                        await serving.Afterwards!();
                        cluster.Stop();
                    }
                },
            };
        }
        catch
        {
            cluster.Stop();
            await turn.DisposeAsync();
            throw;
        }
    }

    private static string LockOf(PrivateCluster cluster) => Path.Join(cluster.Folder, "serving.lock");
}
