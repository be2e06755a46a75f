using FluentMigrator;

namespace Registry.Db.Migrations;

/// <summary>Migration 2, for callers of release 0.1.0. The program runs the file itself.</summary>
[Migration(2, "The reports, and what each role may do")]
public sealed class Reports : ScriptMigration
{
    public override void Up() => RunShipped(2);
}
