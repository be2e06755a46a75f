namespace Registry.Data.Server;

/// <summary>The database or the machine failed, through no fault of the input. The message says what to do about it.</summary>
public sealed class DatabaseException(string message, Exception? cause = null) : Exception(message, cause);
