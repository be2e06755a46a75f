using System.Text.Json.Nodes;
using Dapper;
using Registry.Data.Server;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>Exports a register's rows as text, and has a script that knows only docs/hashes.md verify them.</summary>
internal static class OutsideVerifier
{
    public static string Page { get; } = Path.Combine(AppContext.BaseDirectory, "hashes.md");

    public static string[] Faults(TestDatabase database)
    {
        using var connection = database.Connect();
        connection.Execute("set timezone = 'UTC'; set datestyle = 'ISO'");
        var tables = connection.Query<(string Name, string Types, string Cells)>(
            """
            select relname::text, json_object_agg(attname, atttypid::regtype)::text,
                string_agg(format('%1$I::text%2$s as %1$I', attname, case when attndims > 0 then '[]' end), ', ')
            from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped
            where relnamespace = 'ladm'::regnamespace and relkind = 'r'
            group by relname
            """);
        var history = new JsonObject();
        foreach (var (name, types, cells) in tables)
        {
            var rows = connection.QuerySingle<string>($"select coalesce(json_agg(r), '[]') from (select {cells} from ladm.{name}) r");
            history[name] = new JsonObject { ["types"] = JsonNode.Parse(types), ["rows"] = JsonNode.Parse(rows) };
        }

        var script = Path.Combine(AppContext.BaseDirectory, "verify-hashes.mjs");
        var lines = ExternalProgram.Run(["node", script, Page], history.ToJsonString()).OrThrow("The verifier failed").Trim().Split('\n');
        Assert.Equal(connection.QuerySingle<string>("select hash from report.dealing order by number desc limit 1"), lines[^1]);
        return lines[..^1];
    }
}
