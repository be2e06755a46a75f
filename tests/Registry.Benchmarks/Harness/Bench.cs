using Npgsql;
using Registry.Data.Server;

namespace Registry.Benchmarks.Harness;

/// <summary>What every suite works with: the command, a scratch folder, and a PostgreSQL server that is thrown away afterwards.</summary>
/// <param name="checkout">The root of the checkout.</param>
/// <param name="files">Where to look for public files that the project does not hold.</param>
internal sealed class Bench(string checkout, string? files) : IDisposable
{
    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("registry-bench-");
    private int _databases;

    public string Checkout => checkout;

    public string Command => Path.Combine(checkout, "scripts", "registry");

    public PrivateCluster Cluster => field ??= new(OpenedToServer(Scratch("data")));

    public string Scratch(string name) => Path.Combine(_scratch.FullName, name);

    /// <summary>The public file of this name. If it is not at hand, the results say so.</summary>
    public string? PublicFile(string name)
    {
        var found = files is null ? null : Directory.EnumerateFiles(files, name, SearchOption.AllDirectories).FirstOrDefault();
        if (found is null)
        {
            Results.Missing($"{name} was not found under --files");
        }

        return found;
    }

    /// <summary>The connection string of a new database, in which the statements have run.</summary>
    public string NewDatabase(params string[] statements)
    {
        var server = new NpgsqlConnectionStringBuilder(Cluster.Start()) { CommandTimeout = 0 };
        var name = $"bench_{++_databases}";
        Execute(server.ConnectionString, $"create database {name} template template0");
        server.Database = name;
        Array.ForEach(statements, statement => Execute(server.ConnectionString, statement));
        return server.ConnectionString;
    }

    public static object? Execute(string database, string sql)
    {
        using var connection = new NpgsqlConnection(database);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        return command.ExecuteScalar();
    }

    public void Dispose()
    {
        Cluster.Stop();
        _scratch.Delete(recursive: true);
    }

    /// <summary>Under root the server runs as another user, who must be able to pass through the scratch folder.</summary>
    private string OpenedToServer(string folder)
    {
        if (!OperatingSystem.IsWindows())
        {
            _scratch.UnixFileMode |= UnixFileMode.OtherExecute;
        }

        return folder;
    }
}
