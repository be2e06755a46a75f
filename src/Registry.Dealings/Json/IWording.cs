using Registry.Model.Messages;

namespace Registry.Dealings.Json;

/// <summary>How a front end words the options and dealings that an answer names.</summary>
internal interface IWording
{
    string Text(Message message);

    /// <summary>An option by itself, as a user gives it.</summary>
    string Option(string name);
}

internal sealed class CommandLineWording : IWording
{
    public static CommandLineWording Instance { get; } = new();

    public string Text(Message message) => message.ToString();

    public string Option(string name) => $"--{name}";
}

internal static class MessageParts
{
    /// <summary>What an answer gives beside a message's text: its parts if it mentions an option or a dealing, and else null.</summary>
    public static IReadOnlyList<MessagePart>? Of(Message? message) => message is { HasMentions: true } ? message.Parts : null;
}
