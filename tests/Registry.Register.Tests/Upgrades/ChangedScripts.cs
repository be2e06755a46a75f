using Registry.Db;

namespace Registry.Register.Tests.Upgrades;

/// <summary>Makes the scripts of an imagined later release.</summary>
internal static class ChangedScripts
{
    public static SchemaScripts WithMigration(this SchemaScripts scripts, string sql) =>
        scripts with { Migrations = [.. scripts.Migrations, new($"Migrations/{scripts.Version + 1:0000}_later.sql", sql)] };

    public static SchemaScripts WithFile(this SchemaScripts scripts, string path, string sql) =>
        scripts with { Repeatables = [new(path, sql), .. scripts.Repeatables], Revision = scripts.Revision + 1 };

    public static SchemaScripts WithoutFile(this SchemaScripts scripts, string path)
    {
        Assert.Contains(scripts.Repeatables, file => file.Path == path);
        return scripts with { Repeatables = [.. scripts.Repeatables.Where(file => file.Path != path)], Revision = scripts.Revision + 1 };
    }

    public static SchemaScripts WithEdit(this SchemaScripts scripts, string path, string before, string after)
    {
        var text = scripts.Repeatables.Single(file => file.Path == path).Text;
        Assert.Contains(before, text, StringComparison.Ordinal);
        return scripts.WithoutFile(path).WithFile(path, text.Replace(before, after, StringComparison.Ordinal));
    }

    /// <summary>The function report.lineage_as_of, which report.relatives calls, and its view gain the column <c>later</c>.</summary>
    public static SchemaScripts WithWiderLineage(this SchemaScripts scripts) => scripts
        .WithEdit("sql/report/lineage.sql", ") language sql", ", later text) language sql")
        .WithEdit("sql/report/lineage.sql", "\n    from ladm.lineage l", ", 'new'\n    from ladm.lineage l");
}
