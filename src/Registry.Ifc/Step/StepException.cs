using Registry.Model.Messages;

namespace Registry.Ifc.Step;

/// <summary>A fault at one place in a file. Callers add what they were reading, and the file's name, on the way out.</summary>
internal sealed class StepException(string place, Message cause) : Exception($"{place}: {cause}")
{
    /// <summary>The message, with the options that it names as data.</summary>
    public Message Wording => $"{place}: {cause}";

    /// <summary>Whether the file itself is damaged or past a limit. If not, only the shape that was being read is lost.</summary>
    public bool IsFatal { get; init; }

    public StepException Within(string subject) => new($"{subject}, {place}", cause) { IsFatal = IsFatal };

    public StepException Advising(Message remedy) => new(place, $"{cause}; {remedy}") { IsFatal = IsFatal };
}
