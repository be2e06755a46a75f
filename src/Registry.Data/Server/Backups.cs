using Npgsql;
using Registry.Model;

namespace Registry.Data.Server;

/// <summary>Copies a register to and from a file in pg_dump's own archive format, so PostgreSQL's tools can read it too.</summary>
public static class Backups
{
    /// <summary>Writes the register as it stood at one moment, in a file that only its owner can read.</summary>
    public static void Write(string connectionString, string file)
    {
        connectionString = ConnectionPool.PrimaryOf(connectionString);
        var (version, hasRegister) = Inspect(connectionString);
        if (!hasRegister)
        {
            throw new InputException("The database holds no register to back up.");
        }

        if (!OperatingSystem.IsWindows())
        {
            File.WriteAllBytes(file, []);
            File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }

        Run(connectionString, PostgresPrograms.Client(version)["pg_dump"], "--format=custom", $"--file={Path.GetFullPath(file)}")
            .OrThrow("The backup failed");
    }

    /// <summary>Restores all or nothing.</summary>
    public static void Restore(string connectionString, string file)
    {
        var path = File.Exists(file) ? Path.GetFullPath(file) : throw new InputException($"{file}: there is no such file.");
        connectionString = ConnectionPool.PrimaryOf(connectionString);
        var (version, hasRegister) = Inspect(connectionString);
        if (hasRegister)
        {
            throw new InputException("The database already holds a register: restore into a new --data folder or an empty database.");
        }

        var restore = PostgresPrograms.Client(version)["pg_restore"];
        var contents = ExternalProgram.Run([restore, "--list", path]);
        var reading = contents.ExitCode == 0 ? ExternalProgram.Run([restore, "--file=/dev/null", path]) : contents;
        if (reading.ExitCode != 0 || !contents.Output.Contains(" SCHEMA - ladm ", StringComparison.Ordinal))
        {
            var cause = reading.ExitCode == 0 ? "it holds another database" : reading.Errors.Trim().ReplaceLineEndings(" ");
            throw new InputException($"{file}: this is not a whole backup of a register ({cause}).");
        }

        RegisterSchema.CreateRoles(connectionString);
        RegisterSchema.ClearFailedStart(connectionString);
        Run(connectionString, restore, "--single-transaction", path).OrThrow("Nothing was restored");

        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        using var statistics = new NpgsqlCommand("ANALYZE", connection) { CommandTimeout = 0 };
        statistics.ExecuteNonQuery();
    }

    private static (int Version, bool HasRegister) Inspect(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        ServerRequirements.Check(connection);
        using var command = new NpgsqlCommand("SELECT to_regnamespace('ladm') IS NOT NULL", connection);
        return (connection.PostgreSqlVersion.Major, command.ExecuteScalar() is true);
    }

    /// <summary>The password goes in the environment, since any user can read a command line.</summary>
    private static ProgramResult Run(string connectionString, params string[] command) => ExternalProgram.Run(
        [command[0], "--no-password", $"--dbname={ConnectionStrings.ToUri(connectionString)}", .. command[1..]],
        environment: variables =>
        {
            if (new NpgsqlConnectionStringBuilder(connectionString).Password is { } password)
            {
                variables["PGPASSWORD"] = password;
            }
        });
}
