using System.Globalization;
using Registry.Formats.Tables;
using Registry.Model.Records;

namespace Registry.Cli.Output;

internal enum Colour
{
    Plain = 0,
    Bold = 1,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// <summary>Text for a person to read. Everything printed passes through here, where users' text is made harmless to a terminal.</summary>
internal sealed class Page(StreamWriter output, bool inColour)
{
    private bool isBlank = true;

    /// <summary>For output that is not meant for reading, such as CSV.</summary>
    public Stream Raw => output.BaseStream;

    /// <summary>A number with two decimals that a table still aligns as a number.</summary>
    public static decimal? Fixed(double? number) => number is > -1e15 and < 1e15 ? Math.Round((decimal)number, 2) + 0.00m : null;

    public static string Time(DateTimeOffset time) => time.ToLocalTime().ToString("yyyy-MM-dd HH:mm:sszzz", CultureInfo.InvariantCulture);

    public void Line(string text) => Line("", Colour.Plain, text);

    public void Line(string lead, Colour colour, string text = "")
    {
        lead = TextTable.Harmless(lead);
        output.Write(inColour && colour != Colour.Plain ? $"\e[{(int)colour}m{lead}\e[0m" : lead);
        output.WriteLine(TextTable.Harmless(text));
        isBlank = false;
    }

    /// <summary>Leaves one empty line after whatever came before.</summary>
    public void Gap()
    {
        if (!isBlank)
        {
            output.WriteLine();
        }

        isBlank = true;
    }

    /// <summary>A line for each fact that has a value.</summary>
    public void Facts(params (string Name, string? Value)[] facts)
    {
        var width = facts.Select(fact => fact.Name.Length).DefaultIfEmpty().Max() + 2;
        foreach (var (name, value) in facts.Where(fact => !string.IsNullOrEmpty(fact.Value)))
        {
            Line($"{name.PadRight(width)}{value}");
        }
    }

    public void Table(QueryResult table)
    {
        Gap();
        TextTable.Write(table, output);
        isBlank = false;
    }

    /// <summary>Leaves out the columns that are empty, and prints nothing if there are no rows.</summary>
    public void Table<T>(IEnumerable<T> items, params (string Heading, Func<T, object?> Cell)[] columns)
    {
        var rows = items.ToList();
        var filled = Array.FindAll(columns, column => rows.Exists(row => column.Cell(row) is not (null or "")));
        if (filled.Length > 0)
        {
            var cells = rows.ConvertAll(row => Array.ConvertAll(filled, column => column.Cell(row)));
            Table(new(Array.ConvertAll(filled, column => column.Heading), cells));
        }
    }
}
