using System.Text.RegularExpressions;
using Dapper;
using Registry.Data;
using Registry.Data.Server;
using Registry.Dealings;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Schema;

public sealed partial class SchemaTests : RegisterTest
{
    private const int DumpedVersion = 15;

    [Fact]
    public void Every_table_column_view_and_function_has_a_comment()
    {
        using var connection = Database.Connect();
        Assert.Empty(connection.Query<string>(
            """
            with ours as (select oid from pg_namespace where nspname in ('ladm', 'report', 'internal', 'office'))
            select oid::regclass::text from pg_class
            where relnamespace in (table ours) and relkind in ('r', 'v') and obj_description(oid, 'pg_class') is null
            union all
            select attrelid::regclass || '.' || attname from pg_attribute join pg_class c on c.oid = attrelid
            where relnamespace in (table ours) and relkind = 'r' and attnum > 0 and col_description(attrelid, attnum) is null
            union all
            select oid::regproc::text from pg_proc
            where pronamespace in (table ours) and prokind <> 'a' and obj_description(oid, 'pg_proc') is null
            """));
    }

    [Fact]
    public void Every_table_of_versions_is_guarded()
    {
        using var connection = Database.Connect();
        Assert.Equal(
            connection.Query<string>("select name from internal.versioned_table order by 1"),
            connection.Query<string>(
                """
                select relname::text collate "default" from pg_class c join pg_attribute on attrelid = c.oid and attname = 'begin_dealing'
                where relnamespace = 'ladm'::regnamespace and relkind = 'r' order by 1
                """));
    }

    /// <summary>A table that is added to this list escapes the hashes, so say in docs/hashes.md what protects it.</summary>
    [Fact]
    public void Every_table_of_the_register_is_hashed_or_rebuilt_or_a_code_list()
    {
        string[] rebuilt = ["la_boundary_face", "la_boundary_face_string", "la_point"];
        string[] codeLists =
        [
            "dealing_type", "la_baunit_type", "la_level", "la_party_type", "la_relationship_type", "la_rrr_type", "la_source_type",
            "la_spatial_unit_type",
        ];

        using var connection = Database.Connect();
        var unhashed = connection.Query<string>(
            """
            select tablename::text from pg_tables
            where schemaname = 'ladm'
                and tablename not in (select name from internal.versioned_table where is_hashed union select 'dealing')
            """);
        Assert.Equal(rebuilt.Concat(codeLists).Order(), unhashed.Order());
    }

    /// <summary>REGISTRY_WRITE_SCHEMA=1 writes the dump anew. On other versions of PostgreSQL only names are compared.</summary>
    [Fact]
    public void The_committed_dump_is_what_the_migrations_make()
    {
        using var connection = Database.Connect();
        var version = connection.PostgreSqlVersion.Major;
        var file = DbFolder.PathOf("schema.sql");
        var actual = "-- What the migrations make, for reading. SchemaTests keeps it true.\n"
            + SchemaDump.Of(Database, "--schema=ladm", "--schema=report", "--schema=internal", "--schema=office");
        if (DbFolder.IsBeingWritten)
        {
            File.WriteAllText(file, actual);
        }

        IEnumerable<string> Compared(string text) =>
            version == DumpedVersion ? text.Split('\n') : Creation().Matches(text).Select(match => match.Value).Order();
        Assert.Equal(Compared(File.ReadAllText(file)), Compared(actual));
    }

    [Fact]
    public async Task Programs_that_start_at_once_migrate_once()
    {
        using var empty = TestDatabase.Empty();
        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => RegisterSchema.Ensure(empty.ConnectionString))));

        using var connection = empty.Connect();
        var versions = connection.Query<int>("select version from schema_version order by 1");
        Assert.Equal(Enumerable.Range(1, Db.SchemaScripts.Shipped.Version), versions);
    }

    [Fact]
    public void A_backup_can_be_restored_where_the_first_migration_failed()
    {
        using var target = TestDatabase.Empty();
        using var connection = target.Connect();
        connection.Execute("create schema ladm");
        Assert.Throws<DatabaseException>(() => RegisterSchema.Ensure(target.ConnectionString));
        connection.Execute("drop schema ladm");

        // This is what release 0.1.0 left behind in that case.
        connection.Execute("create table schema_version (version bigint); create index schema_version_version on schema_version (version)");

        using var folder = new ScratchFolder();
        var file = Path.Combine(folder.Path, "backup");
        Backups.Write(Database.ConnectionString, file);
        Backups.Restore(target.ConnectionString, file);
        Assert.True(RegisterSchema.IsCurrent(connection));
    }

    [Fact]
    public async Task A_program_older_than_the_schema_refuses_it()
    {
        Execute("insert into schema_version values (999)");
        var refusal = await Assert.ThrowsAsync<DatabaseException>(() => LandRegister.OpenAsync(Database.ConnectionString));
        Assert.Contains("upgrade the program", refusal.Message);
    }

    [GeneratedRegex(@"^CREATE [A-Z ]+ [\w.]+", RegexOptions.Multiline)]
    private static partial Regex Creation();
}
