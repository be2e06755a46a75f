using FluentMigrator;

namespace Registry.Db.Migrations;

/// <summary>Runs files from <c>db/sql</c> in one transaction. There is no way down: a register never forgets.</summary>
public abstract class ScriptMigration : ForwardOnlyMigration
{
    private protected void Run(params string[] scripts)
    {
        foreach (var script in scripts.Select(SqlScript.Read))
        {
            Execute.WithConnection((connection, transaction) =>
            {
                using var command = connection.CreateCommand();
                (command.Transaction, command.CommandTimeout) = (transaction, 0);

                // Quoted, because Npgsql would split the body of a SQL function at its semicolons.
                command.CommandText = $"do $run$ begin execute $script${script}$script$; end $run$";
                command.ExecuteNonQuery();
            });
        }
    }

    /// <summary>The migration role owns every object, whoever logged in.</summary>
    private protected void RunAsOwner(params string[] scripts)
    {
        Execute.Sql("set local role registry_migration");
        Run(scripts);
        Execute.Sql("reset role");
    }
}
