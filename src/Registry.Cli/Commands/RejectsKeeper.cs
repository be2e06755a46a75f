using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Formats.Writing;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>
/// The file for a load's rejects. One that is already there may hold somebody's mending, so it is never replaced.
/// It serves if it holds exactly these rejects, as after a dry run or a failed commit.
/// </summary>
internal sealed class RejectsKeeper
{
    private bool hasWritten;

    private RejectsKeeper(string path) => Path = path;

    public string Path { get; }

    /// <summary>Finds a place that cannot be written before the long work begins.</summary>
    public static async Task<RejectsKeeper> AtAsync(string path)
    {
        if (!File.Exists(path))
        {
            await UserFiles.WriteAsync(path, _ => Task.CompletedTask);
            File.Delete(path);
        }

        return new(path);
    }

    /// <summary>A dealing that loses a race is judged again, and its new rejects then replace those of the first attempt.</summary>
    public async Task KeepAsync(Report report)
    {
        if (hasWritten)
        {
            File.Delete(Path);
            hasWritten = false;
        }

        if (report.Rejects is not { Units.Count: > 0 } rejects)
        {
            return;
        }

        if (!File.Exists(Path))
        {
            await UserFiles.WriteAsync(Path, file => Task.Run(() => RejectsFile.Write(rejects, file)));
            hasWritten = true;
            return;
        }

        using var wanted = new MemoryStream();
        RejectsFile.Write(rejects, wanted);
        if (new FileInfo(Path).Length != wanted.Length || !UserFiles.Read(Path).Content.SequenceEqual(wanted.ToArray()))
        {
            throw new InputException($"{Path}: this file is already there, with other content; move it, or name another with --rejects.");
        }
    }
}
