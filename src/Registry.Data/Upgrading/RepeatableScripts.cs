using Dapper;
using Npgsql;
using Registry.Db;

namespace Registry.Data.Upgrading;

/// <summary>
/// Applies the files of <c>db/sql</c>. A view or function is replaced in place where PostgreSQL allows it, which leaves alone all that
/// uses it. Where it does not, as when a function gains a parameter or a result column, the old one goes to <see cref="RetiredObjects"/>.
/// </summary>
internal sealed class RepeatableScripts(NpgsqlTransaction transaction)
{
    private const string Savepoint = "definition";

    private readonly NpgsqlConnection connection = transaction.Connection!;
    private readonly RetiredObjects retired = new(transaction.Connection!);

    public void Apply(SchemaScripts scripts)
    {
        var definitions = scripts.Definitions();
        var names = definitions.Select(definition => definition.Name).ToArray();
        var installed = connection.Query<string>("select name from internal.definition").ToList();
        RefuseTakenNames(names.Except(installed));
        foreach (var unshipped in installed.Except(names).SelectMany(Installed))
        {
            retired.Retire(unshipped);
        }

        definitions.ForEach(Define);
        connection.Execute("delete from internal.definition; insert into internal.definition select unnest(@names)", new { names });
        foreach (var script in scripts.FinalScripts())
        {
            SqlScript.RunAsOwner(connection, script.WithComments());
        }

        retired.Drop();
        RefuseOutgrownFunctions();
        connection.Execute(
            "update public.schema_revision set revision = @Revision, checksum = @RepeatablesChecksum",
            new { scripts.Revision, scripts.RepeatablesChecksum });
    }

    /// <summary>The program's own objects of a name. A user's overload of a function has another owner.</summary>
    private List<CatalogObject> Installed(string name) =>
        CatalogObject.Named(connection, name).FindAll(found => found.Owner == "registry_migration");

    private void RefuseTakenNames(IEnumerable<string> newNames)
    {
        if (newNames.SelectMany(name => CatalogObject.Named(connection, name)).FirstOrDefault() is { } taken)
        {
            throw new UpgradeException($"this release needs the name of the {taken}, which belongs to {taken.Owner}. Rename it");
        }
    }

    private void Define(Definition definition)
    {
        var old = Installed(definition.Name).SingleOrDefault();
        var isRetired = false;
        transaction.Save(Savepoint);
        try
        {
            SqlScript.RunAsOwner(connection, definition.Sql);
        }
        catch (PostgresException error) when (old is not null && IsChangeOfShape(error))
        {
            transaction.Rollback(Savepoint);
            retired.Retire(old);
            isRetired = true;
            SqlScript.RunAsOwner(connection, definition.Sql);
        }

        transaction.Release(Savepoint);
        var made = Installed(definition.Name).Find(found => found.Oid != old?.Oid) ?? old!;
        if (old is not null && made != old)
        {
            // With other parameters the new function is an overload, and the old one is still there.
            if (!isRetired)
            {
                retired.Retire(old);
            }

            Attachments.CopyGrants(connection, old, made);
        }

        SqlScript.Run(connection, SqlScript.Comment(made.ToString(), definition.Comment));
    }

    private static bool IsChangeOfShape(PostgresException error) => error.SqlState is PostgresErrorCodes.InvalidFunctionDefinition
        or PostgresErrorCodes.InvalidTableDefinition or PostgresErrorCodes.WrongObjectType;

    /// <summary>
    /// A function that returns a view's row type, and whose body was parsed when it was made, fails once the view gains a column.
    /// PostgreSQL would say so only at the next call.
    /// </summary>
    private void RefuseOutgrownFunctions()
    {
        var functions = connection.Query<(long Oid, string Name)>(
            """
            select p.oid::bigint, p.oid::regprocedure::text
            from pg_proc p join pg_class c on c.reltype = p.prorettype join internal.definition d on c.oid = to_regclass(d.name)
            where p.prosqlbody is not null and has_function_privilege(p.oid, 'execute')
            """);
        foreach (var (oid, name) in functions)
        {
            try
            {
                connection.Execute("select fmgr_sql_validator(@oid::oid)", new { oid });
            }
            catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InvalidFunctionDefinition)
            {
                throw new UpgradeException(
                    $"the function {name} returns the rows of a view that gains a column. Drop it, and make it again afterwards");
            }
        }
    }
}
