using FluentMigrator;

namespace Registry.Db.Migrations;

/// <summary>Migration 1, for callers of release 0.1.0. The program runs the file itself.</summary>
[Migration(1, "The LADM core, its dealings and its guards")]
public sealed class LadmCore : ScriptMigration
{
    public override void Up() => RunShipped(1);
}
