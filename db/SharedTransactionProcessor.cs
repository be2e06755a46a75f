using System.Data;
using FluentMigrator.Runner.Generators.Postgres;
using FluentMigrator.Runner.Initialization;
using FluentMigrator.Runner.Processors;
using FluentMigrator.Runner.Processors.Postgres;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Registry.Db;

/// <summary>Makes FluentMigrator work in a transaction that its caller ends. By itself it would commit after each migration.</summary>
internal sealed class SharedTransactionProcessor : Postgres15_0Processor
{
    public SharedTransactionProcessor(
        IDbTransaction transaction,
        PostgresDbFactory factory,
        Postgres15_0Generator generator,
        ILogger<Postgres15_0Processor> logger,
        IOptionsSnapshot<ProcessorOptions> options,
        IConnectionStringAccessor connectionString,
        PostgresOptions postgresOptions)
        : base(factory, generator, logger, options, connectionString, postgresOptions)
    {
        Connection = transaction.Connection;
        Transaction = transaction;
    }

    public override void CommitTransaction()
    {
    }

    public override void RollbackTransaction()
    {
    }

    protected override void Dispose(bool isDisposing)
    {
        // The base class closes whichever connection it holds.
        Connection = null;
        base.Dispose(isDisposing);
    }
}
