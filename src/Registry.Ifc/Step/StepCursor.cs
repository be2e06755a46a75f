using System.Buffers;

namespace Registry.Ifc.Step;

/// <summary>A position in STEP text, with the lexical rules that the indexer and the parser share.</summary>
internal ref struct StepCursor(ReadOnlySpan<byte> text, int position)
{
    private const int MaxIdDigits = 15;

    private static readonly SearchValues<byte> WordBytes =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"u8);

    public readonly ReadOnlySpan<byte> Text = text;

    public int Position = position;

    /// <summary>Moves past blanks and comments and gives the next byte, or -1 at the end.</summary>
    public int Peek()
    {
        while (Position < Text.Length)
        {
            var next = Text[Position];
            if (next <= ' ')
            {
                Position++;
            }
            else if (next != '/' || !SkipComment())
            {
                return next;
            }
        }

        return -1;
    }

    public bool Take(char wanted)
    {
        if (Peek() != wanted)
        {
            return false;
        }

        Position++;
        return true;
    }

    public ReadOnlySpan<byte> TakeWord()
    {
        Peek();
        var rest = Text[Position..];
        var word = rest.IndexOfAnyExcept(WordBytes) is >= 0 and var length ? rest[..length] : rest;
        Position += word.Length;
        return word;
    }

    /// <summary>The digits after a <c>#</c>, or -1 if there are none or too many.</summary>
    public long TakeId()
    {
        var rest = Text[Position..];
        var (digits, id) = (0, 0L);
        while (digits < rest.Length && char.IsAsciiDigit((char)rest[digits]))
        {
            id = (id * 10) + (rest[digits++] - '0');
        }

        Position += digits;
        return digits is > 0 and <= MaxIdDigits ? id : -1;
    }

    /// <summary>From just inside an opening quote to just past its closing one. False if the text ends first.</summary>
    public bool SkipString()
    {
        while (Text[Position..].IndexOf((byte)'\'') is >= 0 and var quote)
        {
            Position += quote + 1;
            if (Position < Text.Length && Text[Position] == '\'')
            {
                Position++;
            }
            else if (!IsEscapedQuote())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves past the semicolon that ends this statement. False if the text ends first.</summary>
    public bool SkipStatement()
    {
        while (Text[Position..].IndexOfAny((byte)';', (byte)'\'', (byte)'/') is >= 0 and var offset)
        {
            Position += offset;
            if (Text[Position] == '/' && SkipComment())
            {
                continue;
            }

            var mark = Text[Position++];
            if (mark == ';' || (mark == '\'' && !SkipString()))
            {
                return mark == ';';
            }
        }

        return false;
    }

    // The section sign is written \S\' with a lone quote, which must not be taken for the end of a path such as 'C:\\S\\'.
    private readonly bool IsEscapedQuote() =>
        Text[..Position].EndsWith(@"\S\'"u8) && !Text[..Position].EndsWith(@"\\S\'"u8)
        && Position < Text.Length && Text[Position] is not ((byte)',' or (byte)')');

    private bool SkipComment()
    {
        if (!Text[Position..].StartsWith("/*"u8))
        {
            return false;
        }

        var length = Text[(Position + 2)..].IndexOf("*/"u8);
        Position = length < 0 ? Text.Length : Position + length + 4;
        return true;
    }
}
