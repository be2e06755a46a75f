using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using Dapper;
using Npgsql;
using Registry.Data.Server;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Server;

[SupportedOSPlatform("linux")]
public sealed class PrivateClusterTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Several_starts_at_once_give_one_private_durable_server_even_at_an_awkward_path()
    {
        var folder = scratch[$"it's a \"long\", $odd; päth {new string('x', 120)}"];
        var abandoned = Directory.CreateDirectory(Path.Combine(folder, "postgres.unfinished-1"));

        var addresses = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ =>
            Task.Factory.StartNew(new PrivateCluster(folder).Start, default, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        var address = Assert.Single(addresses.Distinct());
        Assert.Equal("on", Ask(address, "SHOW fsync"));
        Assert.Equal("", Ask(address, "SHOW listen_addresses"));
        Assert.Equal("é", Ask(address, "SELECT lower('É')"));
        Assert.Equal(PrivateFolder.OwnerOnly, File.GetUnixFileMode(Path.Combine(folder, "postgres")));
        Assert.False(Directory.Exists(abandoned.FullName));
        var psql = ExternalProgram.Run([PostgresPrograms.NewestServer()["psql"], "-XAtc", "SELECT 7", ConnectionStrings.ToUri(address)]);
        Assert.Equal("7\n", psql.Output);
        Assert.True(new PrivateCluster(folder).Stop());
        Assert.False(new PrivateCluster(folder).Stop());
    }

    [Fact]
    public void After_a_crash_it_recovers_and_leaves_alone_the_process_that_took_its_id()
    {
        var cluster = new PrivateCluster(scratch["data"]);
        Ask(cluster.Start(), "CREATE TABLE kept AS SELECT 'yes' AS answer");
        var lockFile = scratch["data/postgres/postmaster.pid"];
        var lines = File.ReadAllLines(lockFile);
        using (var server = Process.GetProcessById(int.Parse(lines[0], CultureInfo.InvariantCulture)))
        {
            server.Kill();
        }

        // Another live process of the same account is what PostgreSQL alone would take for a running server.
        var other = new PrivateCluster(scratch["other"]);
        var otherAddress = other.Start();
        File.WriteAllLines(lockFile, [File.ReadLines(scratch["other/postgres/postmaster.pid"]).First(), .. lines[1..]]);

        Assert.False(cluster.Stop());
        Assert.Equal("yes", Ask(cluster.Start(), "SELECT answer FROM kept"));
        Assert.Equal("on", Ask(otherAddress, "SHOW fsync"));
    }

    [Fact]
    public void A_file_in_place_of_the_folder_is_named()
    {
        var error = Assert.Throws<DatabaseException>(new PrivateCluster(scratch.Write("plan.xml", "")).Start);

        Assert.Contains("plan.xml cannot be used as the data folder", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Stopping_what_was_never_started_creates_nothing()
    {
        Assert.False(new PrivateCluster(scratch["data"]).Stop());
        Assert.False(Directory.Exists(scratch["data"]));
    }

    private static string? Ask(string address, string sql)
    {
        using var connection = new NpgsqlConnection($"{address};Pooling=false");
        return connection.ExecuteScalar<string>(sql);
    }
}
