using FluentMigrator;

namespace Registry.Db.Migrations;

[Migration(2, "The reports, and what each role may do")]
public sealed class Reports : ScriptMigration
{
    public override void Up()
    {
        RunAsOwner(
            "report/settings",
            "report/dealing",
            "report/party",
            "report/unit",
            "report/ownership",
            "report/relationship",
            "report/encumbrance",
            "report/corporation_roll",
            "report/lineage",
            "report/relatives",
            "report/neighbour",
            "report/part",
            "report/boundary",
            "report/element_owner",
            "functions/parties_called",
            "report/portfolio",
            "report/title_search",
            "report/party_total",
            "report/plan_total",
            "functions/encloses",
            "report/owners_at",
            "report/above_and_below",
            "report/layers",
            "privileges");
        Run("functions/run_query");
    }
}
