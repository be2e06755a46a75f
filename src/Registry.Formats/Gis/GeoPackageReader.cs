using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using Registry.Formats.Crs;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats.Gis;

/// <summary>
/// Reads one layer of a GeoPackage: a table of polygons, curve polygons or polyhedral surfaces, in which each row is a unit.
/// The database is opened read-only in memory. Views are never run, and layers of points or lines are ignored.
/// </summary>
internal sealed class GeoPackageReader : IPlanReader
{
    private const int ReadOnlyFlag = 4;
    private const int JournalModeOffset = 18;

    public static bool IsSqlite(ReadOnlySpan<byte> content) => content.StartsWith("SQLite format 3\0"u8) && content.Length > 100;

    public string Name => "a GeoPackage";

    public IReadOnlyList<FormatOption> Options => [FormatOption.NameField, FormatOption.Layer];

    public bool Recognises(PlanSource source) => IsSqlite(source.Content.Span);

    public Plan Read(PlanSource source, ReadRequest request)
    {
        // SQLite opens a file in memory only if it is marked as having no write-ahead log.
        var image = source.Content.ToArray();
        image.AsSpan(JournalModeOffset, 2).Fill(1);
        var pinned = GCHandle.Alloc(image, GCHandleType.Pinned);
        try
        {
            using var database = new SqliteConnection("Data Source=:memory:");
            database.Open();
            var status = SQLitePCL.raw.sqlite3_deserialize(
                database.Handle, "main", pinned.AddrOfPinnedObject(), image.Length, image.Length, ReadOnlyFlag);
            SqliteException.ThrowExceptionForRC(status, database.Handle);
            return Read(database, request.Options);
        }
        catch (SqliteException fault)
        {
            var cause = Excerpt.OneLine(fault.Message.TrimEnd('.'));
            throw new InputException($"{source.FileName}: the GeoPackage is damaged ({cause}).", fault);
        }
        finally
        {
            pinned.Free();
        }
    }

    private static Plan Read(SqliteConnection database, ReadOptions options)
    {
        var tables = Rows(database, "pragma trusted_schema = off; select name from sqlite_schema where sql like 'create table%'")
            .Select(row => Text(row, 0)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!tables.Contains("gpkg_geometry_columns") || !tables.Contains("gpkg_spatial_ref_sys"))
        {
            throw new InputException($"{options.FileName}: this SQLite database is not a GeoPackage with features.");
        }

        var layers = Rows(database, """
            select table_name, column_name, organization, organization_coordsys_id, srs_name, definition
            from gpkg_geometry_columns left join gpkg_spatial_ref_sys using (srs_id)
            where geometry_type_name not like '%point' and geometry_type_name not like '%string' and geometry_type_name not like '%curve'
            """).Select(LayerOf).Where(layer => tables.Contains(layer.Table)).ToList();
        var chosen = LayerPlan.Choose(layers.ConvertAll(layer => layer.Table), options);
        return Read(database, layers.First(layer => layer.Table == chosen), options);
    }

    private static Plan Read(SqliteConnection database, GeoPackageLayer layer, ReadOptions options)
    {
        using var command = database.CreateCommand();
        command.CommandText = $"select * from \"{layer.Table.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        using var row = command.ExecuteReader();
        var columns = Enumerable.Range(0, row.FieldCount)
            .ToLookup(column => row.GetName(column).Equals(layer.Column, StringComparison.OrdinalIgnoreCase));
        int[] fields = [.. columns[false]];
        var shape = columns.Contains(true)
            ? columns[true].First()
            : throw new InputException($"{options.FileName}: the layer lacks its geometry column {Excerpt.Quoted(layer.Column)}.");
        var plan = new LayerPlan(PlanFormat.GeoPackage, options, Array.ConvertAll(fields, row.GetName));
        for (var number = 1; row.Read(); number++)
        {
            plan.Add(number, field => Text(row, fields[field]), () => row.GetValue(shape) is byte[] blob ? Shapes(blob) : ([], false));
        }

        return plan.ToPlan(layer.Srid, layer.CrsName);
    }

    private static (Shape[], bool) Shapes(byte[] blob)
    {
        var bytes = new ByteCursor(blob);
        if (bytes.Take(8) is not [(byte)'G', (byte)'P', _, var flags, ..])
        {
            throw new ValueException("its shape is not a GeoPackage geometry.");
        }

        var numbersInEnvelope = ((flags >> 1) & 7) switch { 0 => 0, 1 => 4, 2 or 3 => 6, _ => 8 };
        bytes.Take(numbersInEnvelope * sizeof(double));
        var reader = new WellKnownBinary(bytes);
        return (reader.Shapes(), reader.HasStrayHeights);
    }

    private static GeoPackageLayer LayerOf(SqliteDataReader row)
    {
        string Field(string name) => Text(row, row.GetOrdinal(name)) ?? "";
        var srid = Epsg.TryParse($"{Field("organization")}:{Field("organization_coordsys_id")}")?.Srid;
        var crsName = Field("definition") is "undefined" or "" ? null : Field("srs_name");
        return new(Field("table_name"), Field("column_name"), srid ?? Epsg.OfWellKnownText(Field("definition")), crsName);
    }

    private static string? Text(SqliteDataReader row, int column) => row.GetValue(column) switch
    {
        DBNull or byte[] => null,
        double number => FieldNumbers.Text(number),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static IEnumerable<SqliteDataReader> Rows(SqliteConnection database, string sql)
    {
        using var command = new SqliteCommand(sql, database);
        using var row = command.ExecuteReader();
        while (row.Read())
        {
            yield return row;
        }
    }

    private sealed record GeoPackageLayer(string Table, string Column, int? Srid, string? CrsName);
}
