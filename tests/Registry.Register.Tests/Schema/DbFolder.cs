using System.Runtime.CompilerServices;

namespace Registry.Register.Tests.Schema;

/// <summary>The checkout's folder <c>db</c>, in which tests keep two files true.</summary>
internal static class DbFolder
{
    /// <summary>REGISTRY_WRITE_SCHEMA=1 has the tests write those files before they compare them.</summary>
    public static bool IsBeingWritten => Environment.GetEnvironmentVariable("REGISTRY_WRITE_SCHEMA") is [_, ..];

    public static string PathOf(string name, [CallerFilePath] string here = "") => Path.GetFullPath($"../../../../db/{name}", here);
}
