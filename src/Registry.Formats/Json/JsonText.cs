using System.Text.Json;
using System.Text.RegularExpressions;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Messages;

namespace Registry.Formats.Json;

/// <summary>
/// JSON that has been checked and indexed in one pass, but not parsed. Features are then parsed one at a time, on all cores,
/// so that no tree of the whole file is ever held. A sequence has several roots.
/// </summary>
internal sealed class JsonText
{
    private const byte RecordSeparator = 0x1E;
    private const int BatchSize = 500;

    private static readonly JsonDocumentOptions DocumentOptions = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.MaxNesting,
    };

    private readonly ReadOnlyMemory<byte> bytes;
    private readonly string fileName;

    public JsonText(EncodedText text)
    {
        bytes = text.AsUtf8();
        fileName = text.FileName;
        if (bytes.Span.Contains(RecordSeparator))
        {
            var copy = bytes.ToArray();
            copy.AsSpan().Replace(RecordSeparator, (byte)' ');
            bytes = copy;
        }

        var reader = ReaderOver(new("", 0, bytes.Length));
        try
        {
            while (reader.Read())
            {
                Roots.Add(JsonRoot.Index(ref reader));
            }
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber:")[0].Split(". ")[0].TrimEnd('.');
            var place = $"line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}";
            throw InputException.At(fileName, place, $"the JSON is broken or cut short ({Excerpt.OneLine(cause)}).");
        }
        catch (Exception fault) when (fault is ValueException or InvalidOperationException)
        {
            throw Fault((int)reader.TokenStartIndex, fault is ValueException ? fault.Message : JsonValues.NotText);
        }
    }

    public List<JsonRoot> Roots { get; } = [];

    public InputException Fault(int offset, Message cause) => InputException.At(fileName, $"line {LineAt(offset)}", cause);

    public InputException Fault(JsonSlice slice, Message cause) =>
        InputException.At(fileName, $"line {LineAt(slice.Start)}, {slice.Label}", cause);

    public Utf8JsonReader ReaderOver(JsonSlice slice) => new(bytes.Span.Slice(slice.Start, slice.Length), new JsonReaderOptions
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.MaxNesting,
    });

    /// <summary>Parses one slice, and says where it is if <paramref name="read"/> finds fault with it.</summary>
    public T Read<T>(JsonSlice slice, Func<JsonElement, T> read)
    {
        using var document = JsonDocument.Parse(bytes.Slice(slice.Start, slice.Length), DocumentOptions);
        try
        {
            return read(document.RootElement);
        }
        catch (ValueException fault)
        {
            throw Fault(slice, fault.Message);
        }
    }

    /// <summary>Reads many items at once. The fault reported is the first in the file, as it would be on one core.</summary>
    public static T[] ReadAll<T>(int count, Func<int, T> read)
    {
        var results = new T[count];
        var faults = new Exception?[(count / BatchSize) + 1];
        void ReadBatch(int batch)
        {
            try
            {
                for (var i = batch * BatchSize; i < Math.Min(count, (batch + 1) * BatchSize); i++)
                {
                    results[i] = read(i);
                }
            }
            catch (Exception fault) when (fault is InputException or RegexMatchTimeoutException)
            {
                faults[batch] = fault;
            }
        }

        if (faults.Length == 1)
        {
            ReadBatch(0);
        }
        else
        {
            Parallel.For(0, faults.Length, ReadBatch);
        }

        return Array.Find(faults, fault => fault is not null) is { } first ? throw first : results;
    }

    private int LineAt(int offset) => bytes.Span[..offset].Count((byte)'\n') + 1;
}

/// <summary>Where a value lies in the file, with its member name or its place in a list.</summary>
internal readonly record struct JsonSlice(string? Key, int Start, int Length, int Number = 0)
{
    public string Label => Key is null ? $"feature {Number}" : Excerpt.Quoted(Key);
}
