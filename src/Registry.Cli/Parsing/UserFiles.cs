using Registry.Dealings.Requests;
using Registry.Model;

namespace Registry.Cli.Parsing;

/// <summary>Reads and writes the files that a user names. A wrong name is the user's to mend, so it is unusable input.</summary>
internal static class UserFiles
{
    /// <summary>The register keeps what is lodged, and PostgreSQL holds a little over this in one value.</summary>
    private const int Largest = 1_000_000_000;

    public static Document Read(string path)
    {
        using var file = Open(path, path, FileMode.Open, FileAccess.Read);
        if (file.CanSeek && file.Length > 0)
        {
            var content = new byte[file.Length <= Largest ? file.Length : throw TooLarge(path)];
            file.ReadExactly(content);
            return new(Path.GetFileName(path), content);
        }

        var (piped, block) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; (count = file.Read(block)) > 0;)
        {
            piped.Write(block, 0, piped.Length + count <= Largest ? count : throw TooLarge(path));
        }

        return new(Path.GetFileName(path), piped.ToArray());
    }

    /// <summary>The file appears whole or not at all, so a failure never spoils one that was already there.</summary>
    public static async Task WriteAsync(string path, Func<FileStream, Task> write)
    {
        // Renaming would replace the link, the device or the pipe itself. The last two have no length.
        if (path.Length > 0 && new FileInfo(path) is { LinkTarget: not null } or { Exists: true, Length: 0 })
        {
            await using var existing = Open(path, path, FileMode.Create, FileAccess.Write);
            await write(existing);
            return;
        }

        var unfinished = $"{path}.{Guid.NewGuid():N}.unfinished";
        var file = Open(unfinished, path, FileMode.CreateNew, FileAccess.Write);
        try
        {
            await using (file)
            {
                await write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, path, overwrite: true);
        }
        finally
        {
            File.Delete(unfinished);
        }
    }

    private static FileStream Open(string path, string named, FileMode mode, FileAccess access)
    {
        try
        {
            return named.Length == 0 ? throw new InputException("A file's name cannot be empty.")
                : Directory.Exists(named) ? throw new InputException($"{named}: this is a folder, not a file.")
                : new(path, mode, access, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error switch
            {
                FileNotFoundException => "there is no such file.",
                DirectoryNotFoundException => "there is no such folder.",
                UnauthorizedAccessException => $"you may not {(access == FileAccess.Read ? "read it" : "write there")}.",
                _ => error.Message,
            };
            throw new InputException($"{named}: {cause}", error);
        }
    }

    private static InputException TooLarge(string path) => new($"{path}: the file is larger than the limit of 1 GB.");
}
