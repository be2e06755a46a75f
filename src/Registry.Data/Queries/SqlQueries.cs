using System.Data;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Npgsql;
using Registry.Model;
using Registry.Model.Records;

namespace Registry.Data.Queries;

/// <summary>Runs SQL whose columns are not known beforehand. Values come as text, so any type can be read.</summary>
internal static partial class SqlQueries
{
    /// <summary>Runs a user's statement where it can neither write nor become another role.</summary>
    public static async Task<QueryResult> UntrustedAsync(this Session session, string sql)
    {
        await session.ExecuteAsync("set local search_path = report, public, pg_temp; savepoint untrusted");
        try
        {
            var columns = await DescribeAsync(session, sql);
            var rows = await session.ListAsync<string>("select ladm.run_query(@sql)", new { sql });
            return Typed(columns, rows.Select(Fields));
        }
        catch (PostgresException error) when (IsCausedByQuery(error))
        {
            throw new InputException(
                error.SqlState == PostgresErrorCodes.InvalidCursorDefinition
                    ? "A query is one statement, which only reads: the reporting role cannot change anything."
                    : $"The query failed{(error.Position > 0 ? $" at character {error.Position}" : "")}: {error.MessageText}.",
                error);
        }
        finally
        {
            // A session's advisory lock outlives the rollback, and would hold up dealings.
            if (session.Connection.State == ConnectionState.Open)
            {
                await using var unlock = new NpgsqlCommand("rollback to untrusted; select pg_advisory_unlock_all()", session.Connection);
                await unlock.ExecuteNonQueryAsync();
            }
        }
    }

    /// <summary>Runs the program's own SQL, with positional parameters. An array of text comes as a list with semicolons.</summary>
    public static async Task<QueryResult> TableAsync(this Session session, string sql, IEnumerable<object?> arguments)
    {
        await using var command = new NpgsqlCommand(sql, session.Connection) { AllResultTypesAreUnknown = true };
        command.Parameters.AddRange(arguments.Select(value => new NpgsqlParameter { Value = value ?? DBNull.Value }).ToArray());
        await using var reader = await command.ExecuteReaderAsync(session.Cancel);
        var columns = Columns(reader);
        List<string?[]> rows = [];
        while (await reader.ReadAsync(session.Cancel))
        {
            rows.Add([.. columns.Select((column, i) => reader.IsDBNull(i) ? null : CellText(reader.GetString(i), column.Type))]);
        }

        return Typed(columns, rows);
    }

    // Connection faults, a server out of resources or shutting down, and its own I/O errors are not the query's.
    private static bool IsCausedByQuery(PostgresException error) =>
        error.SqlState == PostgresErrorCodes.ProtocolViolation || error.SqlState[..2] is not ("08" or "53" or "57" or "58");

    private static async Task<(string Name, string Type)[]> DescribeAsync(Session session, string sql)
    {
        if (string.IsNullOrWhiteSpace(sql))
        {
            throw new InputException("The query is empty.");
        }

        await using var command = new NpgsqlCommand(sql, session.Connection);
        await using var reader = await command.ExecuteReaderAsync(CommandBehavior.SchemaOnly, session.Cancel);
        return Columns(reader);
    }

    private static (string Name, string Type)[] Columns(NpgsqlDataReader reader) =>
        [.. Enumerable.Range(0, reader.FieldCount).Select(column => (reader.GetName(column), reader.GetPostgresType(column).InternalName))];

    private static QueryResult Typed((string Name, string Type)[] columns, IEnumerable<IEnumerable<string?>> rows) => new(
        [.. columns.Select(column => column.Name)],
        [.. rows.Select(row => row.Zip(columns, (text, column) => text is null ? null : Value(text, column.Type)).ToArray())]);

    /// <summary>What does not fit its .NET type exactly, such as a share of forty digits or an infinite height, stays text.</summary>
    private static object Value(string text, string type)
    {
        var invariant = CultureInfo.InvariantCulture;
        return type switch
        {
            "bool" => text == "t",
            "int2" or "int4" or "int8" => long.Parse(text, invariant),
            "float4" or "float8" when double.TryParse(text, invariant, out var number) && double.IsFinite(number) => number,
            "numeric" when decimal.TryParse(text, invariant, out var exact) => exact,
            "date" when DateOnly.TryParse(text, invariant, out var date) => date,
            "timestamptz" when DateTimeOffset.TryParse(text, invariant, out var time) => time,
            _ => text,
        };
    }

    private static string CellText(string text, string type) => type == "_text" ? JoinedItems(text) : text;

    private static string JoinedItems(string array) =>
        string.Join("; ", ArrayItem().Matches(array).Select(item => string.Concat(item.Groups["letter"].Captures)));

    [GeneratedRegex(@"""(\\(?<letter>.)|(?<letter>[^""\\]))*""|(?<letter>[^,{}])+", RegexOptions.Singleline)]
    private static partial Regex ArrayItem();

    /// <summary>Splits PostgreSQL's text for a row, such as <c>(1,,"a ""b""")</c>. An empty field without quotes is null.</summary>
    private static IEnumerable<string?> Fields(string row)
    {
        var field = new StringBuilder();
        var wasQuoted = false;
        var inQuotes = false;
        for (var i = 1; i < row.Length; i++)
        {
            if (inQuotes && row[i] is '"' or '\\' && row[i + 1] == row[i])
            {
                field.Append(row[++i]);
            }
            else if (row[i] == '"')
            {
                inQuotes = !inQuotes;
                wasQuoted = true;
            }
            else if (!inQuotes && row[i] is ',' or ')')
            {
                yield return field.Length > 0 || wasQuoted ? field.ToString() : null;
                field.Clear();
                wasQuoted = false;
            }
            else
            {
                field.Append(row[i]);
            }
        }
    }
}
