using System.Diagnostics;
using Dapper;
using DotNet.Testcontainers.Builders;
using Npgsql;
using Registry.Data.Server;
using Testcontainers.PostgreSql;

namespace Registry.Register.Tests.Support;

/// <summary>The one server of a test run: a container where a Docker engine answers, and otherwise a private cluster.</summary>
internal static class TestServer
{
    private static readonly Lazy<string> Started = new(() => InContainer() ?? InPrivateCluster());

    private static Process? cleanUpProcess;

    /// <summary>A superuser's connection string.</summary>
    public static string ConnectionString => Started.Value;

    private static string? InContainer()
    {
        if (Environment.GetEnvironmentVariable("DOCKER_HOST") is null && !File.Exists("/var/run/docker.sock"))
        {
            return null;
        }

        try
        {
            var container = new PostgreSqlBuilder("postgis/postgis:15-3.3").Build();
            Task.Run(() => container.StartAsync()).GetAwaiter().GetResult();
            return container.GetConnectionString();
        }
        catch (DockerUnavailableException)
        {
            return null;
        }
    }

    private static string InPrivateCluster()
    {
        var folder = Directory.CreateTempSubdirectory("registry-test-").FullName;

        // The script waits for its input to close, which happens however this process ends, and then removes the server.
        const string CleanUp = """trap '' INT; read -r _; kill -QUIT "$(head -n 1 "$0/postgres/postmaster.pid")"; sleep 1; rm -rf "$0" """;
        cleanUpProcess ??= Process.Start(new ProcessStartInfo("/bin/sh", ["-c", CleanUp, folder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var cluster = new PrivateCluster(folder);
        TuneForTests(cluster.Start());
        cluster.Stop();
        return cluster.Start();
    }

    /// <summary>
    /// Each test copies a database, opens many connections and drops it. So PostGIS is loaded once, and nothing waits for the disk,
    /// which matters only if the power is cut.
    /// </summary>
    private static void TuneForTests(string connectionString)
    {
        using var connection = new NpgsqlConnection($"{connectionString};Pooling=false");
        connection.Execute("alter system set shared_preload_libraries = 'postgis-3'");
        connection.Execute("alter system set fsync = off");
        connection.Execute("alter system set full_page_writes = off");
    }
}
