using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Registry.Ifc.Step;

/// <summary>Parses the bracketed parameters of one record.</summary>
internal ref struct ParameterParser
{
    private readonly Entity owner;
    private readonly List<StepValue> pending = new(8);
    private StepCursor cursor;
    private int count;

    private ParameterParser(Entity owner, int start)
    {
        this.owner = owner;
        cursor = new(owner.File.Bytes.Span, start);
    }

    public static StepValue[] Parse(Entity owner, int start)
    {
        var parser = new ParameterParser(owner, start);
        var values = parser.List(depth: 0);
        owner.File.Spend(owner, 1 + ((parser.cursor.Position - start) / 16));
        return parser.cursor.Take(';') ? values : throw parser.Malformed();
    }

    private StepValue[] List(int depth)
    {
        if (depth > IfcLimits.MaxListDepth)
        {
            throw owner.FatalFault($"its lists are nested more than {IfcLimits.MaxListDepth} deep");
        }

        if (!cursor.Take('('))
        {
            throw Malformed();
        }

        var first = pending.Count;
        while (!cursor.Take(')'))
        {
            if (pending.Count > first && !cursor.Take(','))
            {
                throw Malformed();
            }

            if (++count > IfcLimits.MaxValuesInRecord)
            {
                throw owner.FatalFault($"it holds more than {IfcLimits.MaxValuesInRecord:N0} values");
            }

            pending.Add(Value(depth));
        }

        var items = CollectionsMarshal.AsSpan(pending)[first..].ToArray();
        CollectionsMarshal.SetCount(pending, first);
        return items;
    }

    private StepValue Value(int depth)
    {
        switch (cursor.Peek())
        {
            case '$' or '*':
                cursor.Position++;
                return new(owner, StepKind.Unset);
            case '#':
                cursor.Position++;
                return cursor.TakeId() is >= 0 and var id ? new(owner, StepKind.Reference, id) : throw Malformed();
            case '(':
                return new(owner, StepKind.List, items: List(depth + 1));
            case '\'':
                var start = ++cursor.Position;
                return cursor.SkipString()
                    ? new(owner, StepKind.Text, text: StepText.Decode(cursor.Text[start..(cursor.Position - 1)], owner))
                    : throw Malformed();
            case '"':
                cursor.Position++;
                var binary = Word();
                return cursor.Take('"') ? new(owner, StepKind.Text, text: binary) : throw Malformed();
            case '.' when cursor.Position + 1 < cursor.Text.Length && !char.IsAsciiDigit((char)cursor.Text[cursor.Position + 1]):
                cursor.Position++;
                var name = Word();
                return cursor.Take('.') ? new(owner, StepKind.Enumeration, text: name) : throw Malformed();
            case (>= '0' and <= '9') or '-' or '+' or '.':
                return Number();
            default:
                return new(owner, StepKind.Typed, text: Word(), items: List(depth + 1));
        }
    }

    private StepValue Number()
    {
        var rest = cursor.Text[cursor.Position..];
        var length = Math.Max(0, rest.IndexOfAny((byte)',', (byte)')', (byte)'/'));
        cursor.Position += length;
        return double.TryParse(rest[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? new(owner, StepKind.Number, number)
            : throw owner.FatalFault("one of its numbers cannot be read");
    }

    private string Word() => Encoding.ASCII.GetString(cursor.TakeWord()).ToUpperInvariant();

    private readonly StepException Malformed() => owner.FatalFault("its parameters are not valid STEP");
}
