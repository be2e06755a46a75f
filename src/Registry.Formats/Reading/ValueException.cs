namespace Registry.Formats.Reading;

/// <summary>A value that cannot be used. The reader that catches it adds the file's name and the place.</summary>
internal sealed class ValueException(string cause) : Exception(cause);
