using Dapper;
using Npgsql;

namespace Registry.Data.Upgrading;

/// <summary>A view, a materialized view or a routine, as PostgreSQL's catalogue had it when it was read.</summary>
/// <param name="Oid">Stays the same when it is renamed or replaced in place.</param>
/// <param name="Kind">As SQL names it, such as <c>view</c> or <c>function</c>.</param>
/// <param name="Name">With its schema.</param>
/// <param name="Identity">The name with a routine's parameter types.</param>
/// <param name="Owner">The role, quoted for SQL.</param>
internal sealed record CatalogObject(long Oid, string Kind, string Name, string Identity, string Owner)
{
    public bool IsRelation => Kind is "view" or "materialized view" or "table";

    public bool IsMaterialized => Kind == "materialized view";

    private string Catalog => IsRelation ? "pg_class" : "pg_proc";

    /// <summary>Everything with this name, which for routines can be several.</summary>
    public static List<CatalogObject> Named(NpgsqlConnection connection, string name) => Read(
        connection,
        """
        select tableoid, oid from pg_class where oid = to_regclass(@name)
        union all
        select tableoid, oid from pg_proc
        where proname = (parse_ident(@name))[2]::name and pronamespace = to_regnamespace(quote_ident((parse_ident(@name))[1]))
        """,
        new { name });

    /// <summary>The views, materialized views and routines whose definitions use this directly.</summary>
    public List<CatalogObject> Dependents(NpgsqlConnection connection) => Read(
        connection,
        """
        with dependency as (select * from pg_depend where refclassid = @Catalog::regclass and refobjid = @Oid::oid and deptype = 'n')
        select 'pg_class'::regclass::oid, r.ev_class
        from dependency d join pg_rewrite r on d.classid = r.tableoid and d.objid = r.oid
        where r.rulename = '_RETURN' and r.ev_class <> d.refobjid
        union
        select classid, objid from dependency where classid = 'pg_proc'::regclass
        """,
        new { Catalog, Oid });

    /// <summary>The statement that defines it again: in place or, for a materialized view, as a new one with no rows.</summary>
    public string ReadDefinition(NpgsqlConnection connection) => connection.QuerySingle<string>(
        IsRelation
            ? """
            select concat(
                case relkind when 'm' then 'create materialized view ' else 'create or replace view ' end, @Identity,
                ' with (' || array_to_string(reloptions, ', ') || ')',
                (select format(' tablespace %I', spcname) from pg_tablespace t where t.oid = reltablespace),
                ' as ', rtrim(pg_get_viewdef(oid), ';'), case relkind when 'm' then ' with no data' end)
            from pg_class where oid = @Oid::oid
            """
            : "select pg_get_functiondef(@Oid::oid)",
        new { Identity, Oid });

    public override string ToString() => $"{Kind} {Identity}";

    private static List<CatalogObject> Read(NpgsqlConnection connection, string objects, object parameters) =>
    [
        .. connection.Query<CatalogObject>(
            $"""
            select found.id::bigint as oid, i.type as kind, format('%s.%I', i.schema, coalesce(c.relname, p.proname)) as name, i.identity,
                coalesce(c.relowner, p.proowner)::regrole::text as owner
            from ({objects}) found (catalog, id)
            cross join pg_identify_object(found.catalog, found.id, 0) i
            left join pg_class c on c.tableoid = found.catalog and c.oid = found.id
            left join pg_proc p on p.tableoid = found.catalog and p.oid = found.id
            order by 1
            """,
            parameters),
    ];
}
