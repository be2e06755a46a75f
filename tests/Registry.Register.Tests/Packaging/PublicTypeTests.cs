using System.Reflection;
using PublicApiGenerator;

namespace Registry.Register.Tests.Packaging;

/// <summary>
/// Whatever is public must keep working for ever, so each assembly's public types are pinned in the folder PublicTypes.
/// A line may be added there on purpose, but never changed or removed. Attributes are not pinned.
/// </summary>
public sealed class PublicTypeTests
{
    public static TheoryData<string> ShippedAssemblies { get; } =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "Registry.*.dll")
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal)),
    ];

    [Theory]
    [MemberData(nameof(ShippedAssemblies))]
    public void No_public_type_or_member_comes_or_goes_unnoticed(string assembly)
    {
        var pinnedFile = Path.Combine(AppContext.BaseDirectory, "Packaging", "PublicTypes", $"{assembly}.txt");
        var pinned = File.Exists(pinnedFile) ? File.ReadAllLines(pinnedFile) : [];
        var actual = PublicDeclarations(Assembly.Load(assembly));
        if (actual.SequenceEqual(pinned))
        {
            return;
        }

        var actualFile = Path.Combine(AppContext.BaseDirectory, $"{assembly}.actual.txt");
        File.WriteAllLines(actualFile, actual);
        Assert.Fail($"The public types of {assembly} have changed. Make what is new internal. To see: diff {pinnedFile} {actualFile}");
    }

    private static string[] PublicDeclarations(Assembly assembly) =>
    [
        .. assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false, IndentString = " " })
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.TrimStart().StartsWith('[')),
    ];
}
