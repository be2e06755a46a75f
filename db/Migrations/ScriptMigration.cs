using FluentMigrator;

namespace Registry.Db.Migrations;

/// <summary>Runs a file of <c>db/Migrations</c>. There is no way down, since that would remove history.</summary>
public abstract class ScriptMigration : ForwardOnlyMigration
{
    private protected void Run(SqlScript file) =>
        Execute.WithConnection((connection, _) => SqlScript.RunAsOwner(connection, file.WithComments()));

    private protected void RunShipped(int version)
    {
        Execute.WithConnection((connection, _) => SqlScript.Run(connection, SchemaScripts.Roles.Text));
        Run(SchemaScripts.Shipped.Migrations[version - 1]);
    }
}
