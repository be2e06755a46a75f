using FluentMigrator;

namespace Registry.Db.Migrations;

/// <summary>Migration 3, for callers of release 0.1.0. The program runs the file itself.</summary>
[Migration(3, "The back office: accounts, the lodgement queue, search and map tiles")]
public sealed class BackOffice : ScriptMigration
{
    public override void Up() => RunShipped(3);
}
