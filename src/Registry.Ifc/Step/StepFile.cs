using System.Runtime.InteropServices;
using System.Text;

namespace Registry.Ifc.Step;

/// <summary>
/// An ISO 10303-21 file, indexed in one pass. The index costs 28 bytes a record and parses no parameters,
/// so the furniture and fittings that make up most of a model are never read.
/// </summary>
internal sealed class StepFile
{
    private const int MinRecordBytes = 16;

    private readonly List<long> ids;
    private readonly List<Record> records;
    private readonly TypeTable types = new();
    private readonly List<Entity> header = [];
    private readonly int[] byId;
    private bool isAscending = true;
    private long stepsLeft;
    private (int Offset, int Line) lastLine = (0, 1);

    public StepFile(ReadOnlyMemory<byte> bytes)
    {
        Bytes = bytes;
        stepsLeft = IfcLimits.MaxSteps(bytes.Length);

        // Sized at once, since lists that grow would leave as much again behind them.
        var statements = Math.Min(bytes.Span.Count((byte)';'), bytes.Length / MinRecordBytes);
        ids = new(statements);
        records = new(statements);
        Index();
        byId = SortById();
    }

    public ReadOnlyMemory<byte> Bytes { get; }

    /// <summary>The first string read that was neither escaped nor UTF-8, and was taken for Windows-1252.</summary>
    public string? FirstTextInCodePage { get; set; }

    public Entity? Header(string type) => header.Find(entity => entity.Type == type);

    public Entity? Find(long id) => CollectionsMarshal.AsSpan(ids).BinarySearch(id) is >= 0 and var rank ? At(byId[rank], id) : null;

    /// <summary>The records of exactly these types, type by type in the order of the file.</summary>
    public IEnumerable<Entity> All(params string[] names) => names.SelectMany(types.RecordsOf).Select(record => At(record, IdOf(record)));

    public int LineAt(int offset)
    {
        var (from, line) = offset >= lastLine.Offset ? lastLine : (0, 1);
        lastLine = (offset, line + Bytes.Span[from..offset].Count((byte)'\n'));
        return lastLine.Line;
    }

    /// <summary>Counts work done on behalf of a record against the file's allowance.</summary>
    public void Spend(Entity entity, long steps)
    {
        stepsLeft -= steps;
        if (stepsLeft < 0)
        {
            throw entity.FatalFault("the file repeats its records into far more work than its size allows");
        }
    }

    private Entity At(int record, long id) => new(this, id, types[records[record].Type], records[record].Parameters);

    private long IdOf(int record) => new StepCursor(Bytes.Span, records[record].Start + 1).TakeId();

    private void Index()
    {
        var cursor = new StepCursor(Bytes.Span, 0);
        var inData = false;
        while (cursor.Peek() is >= 0 and var next)
        {
            var start = cursor.Position;
            if (next == '#')
            {
                IndexRecord(ref cursor);
            }
            else
            {
                var keyword = Encoding.ASCII.GetString(cursor.TakeWord()).ToUpperInvariant();
                if (keyword == "END-ISO-10303-21")
                {
                    return;
                }

                if (inData && keyword != "ENDSEC" && cursor.Peek() >= 0)
                {
                    throw Fault(start, "a record should start here, with # and its number");
                }

                inData = keyword == "DATA";
                if (keyword is "FILE_NAME" or "FILE_SCHEMA" && Header(keyword) is null)
                {
                    header.Add(new(this, 0, keyword, cursor.Position));
                }
            }

            if (!cursor.SkipStatement())
            {
                throw Fault(start, "the file ends inside this record, so it is cut short or a quote is not closed");
            }
        }

        throw Fault(Bytes.Length, "the file ends without END-ISO-10303-21, so it is cut short");
    }

    private void IndexRecord(ref StepCursor cursor)
    {
        var start = cursor.Position++;
        var id = cursor.TakeId();
        var isWellFormed = id >= 0 && cursor.Take('=');
        var type = types.Add(cursor.TakeWord(), records.Count);
        if (cursor.Peek() is >= 0 and var next && (!isWellFormed || type < 0 || next != '('))
        {
            throw Fault(start, "a record should have the form #NUMBER=TYPE(...);");
        }

        isAscending &= ids.Count == 0 || id >= ids[^1];
        ids.Add(id);
        records.Add(new(start, cursor.Position, type));
    }

    // Record numbers can be in the hundreds of millions, so they are searched rather than used as array indexes.
    private int[] SortById()
    {
        var order = Enumerable.Range(0, ids.Count).ToArray();
        var sorted = CollectionsMarshal.AsSpan(ids);
        if (!isAscending)
        {
            sorted.Sort(order.AsSpan());
        }

        for (var i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] == sorted[i - 1])
            {
                throw Fault(records[Math.Max(order[i], order[i - 1])].Start, $"#{sorted[i]} is defined twice");
            }
        }

        return order;
    }

    private StepException Fault(int offset, string cause) => new($"line {LineAt(offset)}", cause);

    private readonly record struct Record(int Start, int Parameters, int Type);
}
