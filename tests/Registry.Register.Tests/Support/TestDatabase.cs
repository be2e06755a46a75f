using System.Collections.Concurrent;
using Npgsql;

namespace Registry.Register.Tests.Support;

/// <summary>A database that one test has to itself, on the real server.</summary>
internal sealed class TestDatabase : IDisposable
{
    private static readonly ConcurrentDictionary<Action<string>, Lazy<TestDatabase>> Templates = new();

    private readonly string name = $"test_{Guid.NewGuid():N}";

    private TestDatabase(string template)
    {
        OnServer($"CREATE DATABASE {name} TEMPLATE {template} STRATEGY FILE_COPY");
        ConnectionString = new NpgsqlConnectionStringBuilder(TestServer.ConnectionString) { Database = name }.ConnectionString;
    }

    public string ConnectionString { get; }

    /// <summary>One with nothing in it, not even PostGIS.</summary>
    public static TestDatabase Empty() => new("template0");

    /// <summary>A copy of the database that <paramref name="prepare"/> fills, once in a run, given its connection string.</summary>
    public static TestDatabase CopyOf(Action<string> prepare) =>
        new(Templates.GetOrAdd(prepare, _ => new(() => Template(prepare))).Value.name);

    public NpgsqlConnection Connect()
    {
        var connection = new NpgsqlConnection(ConnectionString);
        connection.Open();
        return connection;
    }

    public void Dispose()
    {
        using var pooled = new NpgsqlConnection(ConnectionString);
        NpgsqlConnection.ClearPool(pooled);
        OnServer($"DROP DATABASE {name} WITH (FORCE)");
    }

    private static TestDatabase Template(Action<string> prepare)
    {
        var template = Empty();
        prepare(template.ConnectionString);
        OnServer($"ALTER DATABASE {template.name} ALLOW_CONNECTIONS false");
        OnServer($"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{template.name}'");
        return template;
    }

    private static void OnServer(string sql)
    {
        using var connection = new NpgsqlConnection(TestServer.ConnectionString);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 300 };
        command.ExecuteNonQuery();
    }
}
