using Dapper;
using Npgsql;

namespace Registry.Data.Upgrading;

/// <summary>Copies what hangs on an object, and is no part of its definition, to the object that takes its place.</summary>
internal static class Attachments
{
    /// <summary>Gives the new object exactly the grants of the old one, those on columns that both have included.</summary>
    public static void CopyGrants(NpgsqlConnection connection, CatalogObject from, CatalogObject to)
    {
        var privileges = from.IsRelation
            ? """
            select oid, null::name, coalesce(relacl, acldefault('r', relowner)) from pg_class
            union all
            select attrelid, attname, attacl from pg_attribute
            where attname in (select attname from pg_attribute where attrelid = @to::oid)
            """
            : "select oid, null::name, coalesce(proacl, acldefault('f', proowner)) from pg_proc";
        var statements = connection.Query<string>(
            $"""
            select case when o.id = @to::oid then format('revoke all on %s from %s', @target, who.name)
                else format('grant %s %s on %s to %s %s', a.privilege_type, '(' || quote_ident(o.column_name) || ')', @target, who.name,
                    case when a.is_grantable then 'with grant option' end) end
            from ({privileges}) o (id, column_name, acl), aclexplode(o.acl) a,
                lateral (select case a.grantee when 0 then 'public' else a.grantee::regrole::text end) who (name)
            where o.id in (@from::oid, @to::oid)
            order by o.id = @from::oid
            """,
            new { from = from.Oid, to = to.Oid, target = $"{(to.IsRelation ? "table" : "routine")} {to.Identity}" });
        foreach (var statement in statements)
        {
            connection.Execute(statement);
        }
    }

    /// <summary>The statements that give a materialized view its indexes and comments again, and fill it if it is filled now.</summary>
    public static List<string> OfMaterializedView(NpgsqlConnection connection, CatalogObject view) =>
    [
        .. connection.Query<string>(
            """
            select statement from (
                select 1, pg_get_indexdef(indexrelid) from pg_index where indrelid = @Oid::oid
                union all
                select 2, format('comment on %s %s is %L', case d.objsubid when 0 then i.type else 'column' end, i.identity, d.description)
                from pg_description d, pg_identify_object(d.classoid, d.objoid, d.objsubid) i
                where d.classoid = 'pg_class'::regclass
                    and d.objoid in (select @Oid::oid union select indexrelid from pg_index where indrelid = @Oid::oid)
                union all
                select 3, 'refresh materialized view ' || @Identity from pg_class where oid = @Oid::oid and relispopulated
            ) steps (step, statement)
            order by step
            """,
            new { view.Oid, view.Identity }),
    ];

    /// <summary>Frees the names of a materialized view's indexes.</summary>
    public static void DropIndexes(NpgsqlConnection connection, CatalogObject view)
    {
        foreach (var index in connection.Query<string>("select indexrelid::regclass::text from pg_index where indrelid = @Oid::oid", view))
        {
            connection.Execute($"drop index {index}");
        }
    }
}
