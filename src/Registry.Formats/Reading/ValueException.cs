namespace Registry.Formats.Reading;

/// <summary>A value that cannot be used. Whoever is going through the file adds its name and the place.</summary>
internal sealed class ValueException(string cause) : Exception(cause);
