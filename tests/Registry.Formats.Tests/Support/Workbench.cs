using System.Diagnostics;
using Registry.Model.Plans;

namespace Registry.Formats.Tests.Support;

/// <summary>A temporary folder in which independent programs read and write files.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("registry-test-");

    public string this[string name] => Path.Combine(folder.FullName, name);

    /// <summary>What the program printed. It must succeed.</summary>
    public string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {output}{errors.Result}");
        return output;
    }

    /// <summary>A file's bytes as the command line lodges them.</summary>
    public byte[] Gather(string name) => PlanFiles.Gathered(this[name], File.ReadAllBytes(this[name])).Content;

    public Plan Plan(string name, ReadOptions? options = null) => Read.Bytes(Gather(name), options);

    public void Dispose() => folder.Delete(recursive: true);
}
