using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Text;

namespace Registry.Data.Server;

/// <summary>Gives a folder that holds a socket a name that clients can use: a socket's whole path holds only about 100 bytes.</summary>
[UnsupportedOSPlatform("windows")]
internal static class PrivateFolder
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const int MaxPathLength = 85;

    /// <summary>The folder itself if its path is short and plain, else a link to it that only this user can follow or replace.</summary>
    public static string ShortPathTo(string folder)
    {
        if (folder.Length <= MaxPathLength && folder.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '.' or '-' or '_'))
        {
            return folder;
        }

        var user = ExternalProgram.Run(["id", "-u"]).OrThrow("The user is unknown").Trim();
        var links = Directory.CreateDirectory($"/tmp/registry-sockets-{user}", OwnerOnly);
        if (ExternalProgram.Run(["find", links.FullName, "-prune", "-type", "d", "-user", user, "-perm", "700"]).Output.Length == 0)
        {
            throw new DatabaseException($"{links.FullName} is not private to you: remove it, or choose a data folder with a short path.");
        }

        var link = Path.Combine(links.FullName, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(folder)))[..24]);
        try
        {
            File.CreateSymbolicLink(link, folder);
        }
        catch (IOException) when (new FileInfo(link).LinkTarget == folder)
        {
            // An earlier command made it.
        }

        return link;
    }
}
