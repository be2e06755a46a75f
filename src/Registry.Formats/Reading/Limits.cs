namespace Registry.Formats.Reading;

/// <summary>What no real plan exceeds. Input beyond these is refused.</summary>
internal static class Limits
{
    public const int MaxNesting = 64;

    public const int MaxNameLength = 200;

    /// <summary>Beyond this a double no longer holds a position to a tenth of a millimetre or so.</summary>
    public const double MaxCoordinate = 1e12;

    /// <summary>Nodes that a file may make by reusing one drawing many times, which costs it almost no bytes.</summary>
    public const int MaxReusedNodes = 10_000_000;

    /// <summary>An arc with more bulge is a whole circle about a gap too small to give its radius.</summary>
    public const double MaxBulge = 1e5;

    /// <summary>The bytes that one file in a zip archive may unpack to.</summary>
    public const int MaxUnzippedBytes = 1_000_000_000;

    public static bool IsName(string text) => text.Length is > 0 and <= MaxNameLength
        && !text.AsSpan().ContainsAnyInRange('\0', '\u001f') && !text.AsSpan().ContainsAnyInRange('\u007f', '\u009f');
}
