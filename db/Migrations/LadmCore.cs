using FluentMigrator;

namespace Registry.Db.Migrations;

[Migration(1, "The LADM core, its dealings and its guards")]
public sealed class LadmCore : ScriptMigration
{
    public override void Up()
    {
        Run("roles", "schemas");
        RunAsOwner(
            "tables/code_lists",
            "tables/dealings",
            "tables/sources",
            "tables/parties",
            "tables/administrative",
            "tables/spatial",
            "tables/boundaries",
            "tables/buildings",
            "tables/surveys",
            "functions/current_dealing",
            "functions/guard_insert",
            "functions/guard_update",
            "functions/guard_srid",
            "functions/refuse_removal",
            "functions/keep_versions",
            "guards",
            "functions/list_versions",
            "functions/in_force",
            "functions/dealing_unit",
            "functions/share_sum",
            "functions/hashes",
            "functions/seal",
            "functions/undo",
            "functions/renew_statistics",
            "functions/transform",
            "functions/ladm_classes");
    }
}
