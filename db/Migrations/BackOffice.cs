using FluentMigrator;

namespace Registry.Db.Migrations;

[Migration(3, "The back office: accounts, the lodgement queue, search and map tiles")]
public sealed class BackOffice : ScriptMigration
{
    public override void Up()
    {
        Run("office/schema");
        RunAsOwner("office/accounts", "office/lodgements", "office/privileges", "functions/search", "functions/map_tile");
    }
}
