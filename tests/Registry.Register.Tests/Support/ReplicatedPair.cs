using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.Versioning;
using Dapper;
using Npgsql;
using Registry.Data.Server;

namespace Registry.Register.Tests.Support;

/// <summary>A real primary and a synchronous standby on loopback, set up as docs/operations.md describes.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class ReplicatedPair : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly string password = Guid.NewGuid().ToString("N");
    private readonly int[] ports = FreePorts();
    private readonly List<string> running = [];

    public ReplicatedPair()
    {
        var cluster = new PrivateCluster(scratch["primary"]);
        Execute(cluster.Start(), $"ALTER ROLE registry PASSWORD '{password}'");
        cluster.Stop();
        File.WriteAllText(scratch["primary/postgres/pg_hba.conf"], "host all,replication registry 127.0.0.1/32 scram-sha-256\n");
        ExternalProgram.Run(["cp", "-a", scratch["primary"], scratch["standby"]]).OrThrow("The primary was not copied");
        File.WriteAllText(scratch["standby/postgres/standby.signal"], "");

        Start("primary", ports[0], "synchronous_standby_names = '*'");
        Start("standby", ports[1], $"primary_conninfo = 'host=127.0.0.1 port={ports[0]} user=registry password={password}'");
    }

    /// <summary>Names both servers, the standby first.</summary>
    public string ConnectionString => Address(ports[1], ports[0]);

    public void OnStandby(string sql) => Execute(Address(ports[1]), sql);

    public void KillPrimary()
    {
        KillServer(scratch["primary"]);
        running.Remove("primary");
    }

    /// <summary>Ends every process of the server in a data folder without warning, as a crash of its machine would.</summary>
    public static void KillServer(string folder)
    {
        var id = File.ReadLines(Path.Combine(folder, "postgres/postmaster.pid")).First();
        using var server = Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
        server.Kill(entireProcessTree: true);
    }

    public void Dispose()
    {
        running.ForEach(name => new ClusterFiles(scratch[$"{name}/postgres"]).Stop());
        scratch.Dispose();
    }

    private static int[] FreePorts()
    {
        using TcpListener first = new(IPAddress.Loopback, 0), second = new(IPAddress.Loopback, 0);
        first.Start();
        second.Start();
        return [((IPEndPoint)first.LocalEndpoint).Port, ((IPEndPoint)second.LocalEndpoint).Port];
    }

    private static void Execute(string address, string sql)
    {
        using var connection = new NpgsqlConnection($"{address};Pooling=false");
        connection.Execute(sql);
    }

    private string Address(params int[] servers) =>
        $"Host={string.Join(',', servers.Select(port => $"127.0.0.1:{port}"))};Username=registry;Password={password};Database=registry";

    private void Start(string name, int port, string role)
    {
        File.AppendAllLines(
            scratch[$"{name}/postgres/postgresql.conf"],
            ["listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", $"port = {port}", "hot_standby_feedback = on", role]);
        Assert.True(new ClusterFiles(scratch[$"{name}/postgres"]).TryStart());
        running.Add(name);
    }
}
