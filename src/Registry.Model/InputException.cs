using Registry.Model.Messages;

namespace Registry.Model;

/// <summary>Input that cannot be used. The message is one sentence that names the place and the cause.</summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    internal InputException(Message message, Exception? cause = null)
        : this(message.ToString(), cause) => Wording = message;

    /// <summary>The message, with the options that it names as data.</summary>
    internal Message Wording { get; } = message;

    /// <summary>For example <c>plan.xml, line 12: point 7 has no coordinates.</c></summary>
    public static InputException At(string file, string place, string cause) => At(file, place, (Message)cause);

    internal static InputException At(string file, string place, Message cause) => new($"{file}, {place}: {cause}");
}
