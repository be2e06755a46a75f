using System.Data;
using FluentMigrator;
using FluentMigrator.Infrastructure;
using FluentMigrator.Runner;
using FluentMigrator.Runner.Processors.Postgres;
using FluentMigrator.Runner.VersionTableInfo;
using Microsoft.Extensions.DependencyInjection;
using Registry.Db.Migrations;

namespace Registry.Db;

/// <summary>Has FluentMigrator run the numbered migrations that a database lacks.</summary>
internal static class Migrator
{
    /// <summary>Runs them in the caller's transaction, and leaves it open.</summary>
    public static void Run(IDbTransaction transaction, IReadOnlyList<SqlScript> migrations)
    {
        using var services = new ServiceCollection()
            .AddFluentMigratorCore()
            .ConfigureRunner(runner => runner
                .AddPostgres15_0()
                .WithGlobalConnectionString(transaction.Connection!.ConnectionString)
                .WithVersionTable(new VersionTable()))
            .AddSingleton(transaction)
            .AddScoped<Postgres15_0Processor, SharedTransactionProcessor>()
            .AddSingleton<IMigrationInformationLoader>(new Loader(migrations))
            .BuildServiceProvider();
        using var scope = services.CreateScope();
        scope.ServiceProvider.GetRequiredService<IMigrationRunner>().MigrateUp();
    }

    private sealed class FileMigration(SqlScript file) : ScriptMigration
    {
        public override void Up() => Run(file);
    }

    private sealed class Loader(IReadOnlyList<SqlScript> files) : IMigrationInformationLoader
    {
        public SortedList<long, IMigrationInfo> LoadMigrations()
        {
            var migrations = new SortedList<long, IMigrationInfo>();
            foreach (var file in files)
            {
                var version = migrations.Count + 1;
                var name = Path.GetFileNameWithoutExtension(file.Path);
                migrations[version] = new MigrationInfo(
                    version, name, TransactionBehavior.Default, isBreakingChange: false, () => new FileMigration(file));
            }

            return migrations;
        }
    }

    private sealed class VersionTable : IVersionTableMetaData
    {
        public bool OwnsSchema => false;

        public string SchemaName => "public";

        public string TableName => "schema_version";

        public string ColumnName => "version";

        public string DescriptionColumnName => "description";

        public string UniqueIndexName => "schema_version_version";

        public string AppliedOnColumnName => "applied_on";

        public bool CreateWithPrimaryKey => false;
    }
}
