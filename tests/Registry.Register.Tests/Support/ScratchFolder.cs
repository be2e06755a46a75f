using Registry.Data.Server;

namespace Registry.Register.Tests.Support;

/// <summary>A temporary folder that only this user can enter. Disposing of it stops any server inside and removes it.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("registry-test-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string content)
    {
        File.WriteAllText(this[name], content);
        return this[name];
    }

    public void Dispose()
    {
        foreach (var cluster in new DirectoryInfo(Path).GetFiles("postgres.lock", SearchOption.AllDirectories))
        {
            new PrivateCluster(cluster.DirectoryName!).Stop();
        }

        Directory.Delete(Path, recursive: true);
    }
}
