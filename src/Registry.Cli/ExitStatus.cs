namespace Registry.Cli;

internal enum ExitStatus
{
    Done = 0,

    /// <summary>A rule refused the dealing.</summary>
    Refused = 1,

    /// <summary>The input or the command line cannot be used.</summary>
    Unusable = 2,

    /// <summary>The database or the machine failed.</summary>
    Failed = 3,

    /// <summary>Ctrl-C, as shells number it.</summary>
    Interrupted = 130,
}
