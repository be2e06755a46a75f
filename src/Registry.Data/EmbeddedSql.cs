namespace Registry.Data;

/// <summary>The queries that have a file of their own in this project. No two files have the same name.</summary>
internal static class EmbeddedSql
{
    public static string Read(string fileName)
    {
        using var file = new StreamReader(typeof(EmbeddedSql).Assembly.GetManifestResourceStream(fileName)!);
        return file.ReadToEnd();
    }
}
