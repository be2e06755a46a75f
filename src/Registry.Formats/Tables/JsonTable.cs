using System.Text.Json;
using Registry.Model.Records;

namespace Registry.Formats.Tables;

/// <summary>Writes rows as <c>{"columns": [...], "rows": [{column: value}]}</c>. A repeated column's name gets a number.</summary>
public static class JsonTable
{
    private const int FlushAfter = 1 << 16;

    public static void Write(QueryResult table, Utf8JsonWriter json)
    {
        var names = Distinct(table.Columns);
        json.WriteStartObject();
        json.WriteStartArray("columns");
        names.ForEach(json.WriteStringValue);
        json.WriteEndArray();
        json.WriteStartArray("rows");
        foreach (var row in table.Rows)
        {
            json.WriteStartObject();
            for (var column = 0; column < names.Count; column++)
            {
                json.WritePropertyName(names[column]);
                WriteCell(json, row[column]);
            }

            json.WriteEndObject();
            if (json.BytesPending > FlushAfter)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static List<string> Distinct(IReadOnlyList<string> columns)
    {
        var names = new List<string>();
        foreach (var column in columns)
        {
            var name = column;
            for (var number = 2; names.Contains(name) || (name != column && columns.Contains(name)); number++)
            {
                name = $"{column}_{number}";
            }

            names.Add(name);
        }

        return names;
    }

    private static void WriteCell(Utf8JsonWriter json, object? cell)
    {
        if (cell is null)
        {
            json.WriteNullValue();
        }
        else if (cell is bool || (Cells.IsNumber(cell) && (cell is not double number || double.IsFinite(number))))
        {
            json.WriteRawValue(Cells.Text(cell));
        }
        else
        {
            json.WriteStringValue(Cells.Text(cell));
        }
    }
}
