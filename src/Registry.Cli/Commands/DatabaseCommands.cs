using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Server;
using Registry.Dealings;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>The commands that concern the database that holds the register.</summary>
internal static class DatabaseCommands
{
    public static Verb Create() => new Verb("db", "Reach, stop, back up and restore the database.")
        .Example("db url")
        .Example("db backup monday.backup")
        .Group("Commands", [Url(), Stop(), Backup(), Restore()]);

    private static Verb Url() => new Verb("url", "Print the database's address for psql or QGIS, starting it if need be.")
        .Example("db url")
        .Answers(async call =>
        {
            await call.RegisterAsync();
            var url = ConnectionStrings.ToUri(call.ConnectionString());
            return Answer.Saying(url, new UrlAnswer(url));
        });

    private static Verb Stop() => new Verb("stop", "Stop the private database. The next command starts it again.")
        .Example("db stop")
        .Answers(call =>
        {
            if (call.NamedServer is not null)
            {
                throw new InputException("Only the private database is stopped from here, and --db or REGISTRY_DB names another server.");
            }

            var stopped = call.Cluster.Stop();
            var line = stopped ? "The database has stopped." : "The database was not running.";
            return Answer.Saying(line, new StopAnswer(stopped));
        });

    private static Verb Backup() => new Verb("backup", "Copy the register and its history to a new file. Dealings may go on meanwhile.")
        .Example("db backup monday.backup")
        .Argument("FILE", "The file to create.")
        .Answers(async call =>
        {
            var file = call["FILE"];
            if (File.Exists(file))
            {
                throw new InputException($"{file}: the file exists, and a backup never replaces one.");
            }

            await UserFiles.WriteAsync(file, stream => Task.Run(() => Backups.Write(call.ConnectionString(), stream.Name)));
            return Answer.Saying($"The register is backed up in {file}.", new FileAnswer(file));
        });

    private static Verb Restore() => new Verb("restore", "Load a backup into a database that holds no register, and audit it.")
        .Example("db restore monday.backup --data restored")
        .Argument("FILE", "A file from db backup. It holds SQL that is run, so restore only one that you trust.")
        .Answers(async call =>
        {
            // Another program commits the restore, so only its outcome can say whether Ctrl-C was in time.
            call.BeginCommit();
            Backups.Restore(call.ConnectionString(), call["FILE"]);
            await using var register = await LandRegister.OpenAsync(call.ConnectionString());
            var audit = await register.AuditAsync();
            return ReportText.Answer(audit, "The register is restored, and sound.", "The register is restored, but is not sound.");
        });
}
