using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Registry.Web.Hosting;

namespace Registry.Register.Tests.Packaging;

public sealed partial class NoticeTests
{
    private static readonly string Notices = Read("THIRD-PARTY-NOTICES.md");

    /// <summary>A new package needs a row with the licence and the copyright that its .nuspec file states.</summary>
    [Fact]
    public void The_notices_list_exactly_the_packages_that_the_program_ships()
    {
        var libraries = JsonNode.Parse(Read("Registry.Cli.deps.json"))!["libraries"]!.AsObject();
        var shipped = libraries.Where(library => (string?)library.Value!["type"] == "package").Select(library => library.Key.Split('/')[0]);
        var listed = PackageRow().Matches(Notices).Select(row => row.Groups["package"].Value);

        Assert.Empty(shipped.Except(listed));
        Assert.Empty(listed.Except(shipped));
    }

    [Fact]
    public void Each_licence_that_is_named_has_its_text()
    {
        var licences = PackageRow().Matches(Notices).Select(row => row.Groups["licence"].Value).Distinct().ToList();

        Assert.NotEmpty(licences);
        Assert.All(licences, licence => Assert.Contains($"\n### {licence}\n", Notices, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("styles.css", "@fontsource-variable/inter ", "SIL OPEN FONT LICENSE")]
    [InlineData("styles.css", "@fontsource-variable/source-serif-4 ", "SIL OPEN FONT LICENSE")]
    [InlineData("report.js", "three ", "Permission is hereby granted")]
    [InlineData("office.js", "pbf ", "Redistributions in binary form")]
    [InlineData("notices.txt", "@mapbox/vector-tile ", "Redistributions in binary form")]
    public void The_pages_carry_the_licences_of_what_is_bundled_in_them(string file, string package, string wordsOfLicence)
    {
        var text = Encoding.UTF8.GetString(Pages.Read(file));

        Assert.Matches($"(?s)\n{Regex.Escape(package)}.*{wordsOfLicence}", text);
    }

    private static string Read(string file) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, file));

    [GeneratedRegex(@"^\| `(?<package>[^`]+)` \| (?<licence>\S+) \| \S", RegexOptions.Multiline)]
    private static partial Regex PackageRow();
}
