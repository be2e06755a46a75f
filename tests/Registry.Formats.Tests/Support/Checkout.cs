namespace Registry.Formats.Tests.Support;

/// <summary>The files of the checkout that the tests were built in.</summary>
internal static class Checkout
{
    private static readonly string Root = Above(new(AppContext.BaseDirectory));

    public static string PathOf(string name) => Path.Combine(Root, name);

    public static string Sample(string name) => File.ReadAllText(PathOf($"samples/{name}"));

    private static string Above(DirectoryInfo folder) =>
        folder.GetFiles("Registry.sln").Length > 0 ? folder.FullName : Above(folder.Parent!);
}
