using Registry.Cli.Parsing;
using Registry.Data.Writing;
using Registry.Dealings.Catalogue;
using Registry.Formats.Tables;
using Registry.Model;
using Registry.Model.Records;

namespace Registry.Cli.Output;

/// <summary>Sends rows to the screen or to a file, in the format that the user asked for.</summary>
internal static class TableOutput
{
    private enum Format
    {
        Table,
        Csv,
        Xlsx,
        Json,
    }

    public static Verb AnswersWithRows(this Verb verb, Func<Call, Task<QueryResult>> ask) => verb
        .Option("--format", "FORMAT", "table, csv, xlsx or json. Default: that of the output's extension, else table.")
        .Option("--output", "FILE", "Write to this file, replacing it.")
        .Answers(async call =>
        {
            var format = FormatOf(call);
            var file = call.Text("--output");
            var rows = await ask(call);
            if (file is null)
            {
                return new(page => Write(page, rows, format, toFile: false), json => JsonTable.Write(rows, json));
            }

            await UserFiles.WriteAsync(file, stream => WriteAsync(stream, rows, format, call.Cancel));
            return Answer.Saying($"Wrote {ReportText.Counted(rows.Rows.Count, "row")} to {file}.", new FileAnswer(file));
        });

    private static Format FormatOf(Call call) => (call.Value("--format", Values.Choice<Format>), call.Text("--output")) switch
    {
        (Format.Xlsx, null) => throw new InputException("A workbook needs a file: name one with --output."),
        ({ } stated, _) => stated,
        (_, null) => Format.Table,
        var (_, file) => Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".txt" => Format.Table,
            ".csv" => Format.Csv,
            ".xlsx" => Format.Xlsx,
            ".json" => Format.Json,
            _ => throw new InputException($"{file}: end the name in .csv, .xlsx, .json or .txt, or give --format."),
        },
    };

    private static async Task WriteAsync(Stream file, QueryResult rows, Format format, CancellationToken cancel)
    {
        if (format == Format.Xlsx)
        {
            await XlsxTable.WriteAsync(rows, file, cancel);
        }
        else
        {
            Terminal.WriteText(file, isWatched: false, page => Write(page, rows, format, toFile: true));
        }
    }

    private static void Write(Page page, QueryResult rows, Format format, bool toFile)
    {
        if (format == Format.Csv)
        {
            CsvTable.Write(rows, page.Raw, byteOrderMark: toFile);
        }
        else if (format == Format.Json)
        {
            Terminal.WriteJson(page.Raw, json => JsonTable.Write(rows, json), indented: false);
        }
        else
        {
            page.Table(rows);
            page.Line($"({ReportText.Counted(rows.Rows.Count, "row")})");
        }
    }
}
