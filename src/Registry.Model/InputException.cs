namespace Registry.Model;

/// <summary>Input that cannot be used. The message is one sentence that names the place and the cause.</summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>For example <c>plan.xml, line 12: point 7 has no coordinates.</c></summary>
    public static InputException At(string file, string place, string cause) => new($"{file}, {place}: {cause}");
}
