using System.Globalization;
using System.Runtime.CompilerServices;

namespace Registry.Model.Messages;

/// <summary>
/// A sentence for a user that holds the options it names as data, so that each front end can word them in its own way.
/// Write it as an interpolated string: <c>$"Give the CRS with {Mention.Option("crs")}."</c> It does not change afterwards.
/// </summary>
[InterpolatedStringHandler]
internal sealed record Message
{
    private readonly List<MessagePart> parts = [];

    /// <summary>For the compiler, which then appends the stretches of the interpolated string.</summary>
    public Message(int literalLength, int formattedCount)
    {
    }

    public IReadOnlyList<MessagePart> Parts => parts;

    public bool HasMentions => parts.Exists(part => part.Text is null);

    public static implicit operator Message(string text) => $"{text}";

    public static Message Join(string separator, IEnumerable<Message> messages)
    {
        var joined = new Message(0, 0);
        foreach (var (index, message) in messages.Index())
        {
            joined.AppendLiteral(index > 0 ? separator : "");
            joined.AppendFormatted(message);
        }

        return joined;
    }

    public void AppendLiteral(string text)
    {
        if (parts is [.., { Text: { } before }])
        {
            parts[^1] = new(before + text);
        }
        else if (text.Length > 0)
        {
            parts.Add(new(text));
        }
    }

    public void AppendFormatted<T>(T value, string? format = null) =>
        AppendLiteral((value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString()) ?? "");

    public void AppendFormatted(Mention mention) => parts.Add(mention.Part);

    public void AppendFormatted(Message? message)
    {
        foreach (var part in message?.parts ?? [])
        {
            if (part.Text is { } text)
            {
                AppendLiteral(text);
            }
            else
            {
                parts.Add(part);
            }
        }
    }

    /// <summary>Without any run of this character at its end.</summary>
    public Message TrimEnd(char mark)
    {
        Message trimmed = $"{this}";
        if (trimmed.parts is [.., { Text: { } last }])
        {
            trimmed.parts.RemoveAt(trimmed.parts.Count - 1);
            trimmed.AppendLiteral(last.TrimEnd(mark));
        }

        return trimmed;
    }

    public bool Equals(Message? other) => other is not null && parts.SequenceEqual(other.parts);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>As the command line words it, which is also what the public C# types give.</summary>
    public override string ToString() => string.Concat(parts.Select(part => part switch
    {
        { Text: { } text } => text,
        { Dealing: null } => $"--{part.Option}",
        { Option: null } => part.Dealing,
        _ => $"'{part.Dealing} --{part.Option}'",
    }));
}
