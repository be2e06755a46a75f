using System.Text.RegularExpressions;
using Registry.Dealings.Catalogue;
using Registry.Formats.Tests.Support;

namespace Registry.Register.Tests.Catalogue;

/// <summary>What must hold of every request, so that a new one needs no care beyond its own file.</summary>
public sealed partial class CatalogueTests
{
    private static readonly string[] EngineProjects = ["Model", "Validation", "Formats", "Ifc", "Dealings"];

    private static IEnumerable<string> EngineLines => EngineProjects
        .SelectMany(project => Directory.GetFiles(Checkout.PathOf($"src/Registry.{project}"), "*.cs", SearchOption.AllDirectories))
        .SelectMany(file => RequestAttribute().Replace(File.ReadAllText(file), "").Split('\n'))
        .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));

    [Fact]
    public void Names_and_routes_are_distinct()
    {
        Assert.Distinct(RequestCatalogue.All.Select(type => type.Name));
        Assert.Distinct(RequestCatalogue.All.Select(type => type.About.Route));
        Assert.All(RequestCatalogue.All, type => Assert.Distinct(type.AllFields.Select(field => field.Name)));
    }

    [Fact]
    public void The_manual_shows_every_command()
    {
        var manual = File.ReadAllText(Checkout.PathOf("docs/command-line.md"));

        Assert.All(RequestCatalogue.All.Where(type => type.HasCommand), type => Assert.Contains($"\nregistry {type.Name} ", manual));
    }

    [Fact]
    public void Messages_mention_only_options_and_dealings_that_exist()
    {
        // A check has one option that is no field of a plan.
        var options = RequestCatalogue.All.SelectMany(type => type.Fields).Select(field => field.Name).Append("alone").ToHashSet();
        var mentions = EngineLines.SelectMany(line => MentionCall().Matches(line)).ToLookup(call => call.Groups["of"].Value);

        Assert.NotEmpty(mentions["Option"]);
        Assert.All(mentions["Option"], call => Assert.Contains(call.Groups["name"].Value, options));
        Assert.All(mentions["Dealing"], call => Assert.NotNull(RequestCatalogue.Named(call.Groups["name"].Value)));
    }

    [Fact]
    public void The_engine_writes_no_flag_of_the_command_line() => Assert.Empty(EngineLines.Where(line => Flag().IsMatch(line)).ToList());

    /// <summary>It holds the examples of a command's help.</summary>
    [GeneratedRegex(@"^\[Request\(.*?\)\]$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex RequestAttribute();

    [GeneratedRegex("""Mention\.(?<of>Option|Dealing)\("(?<name>[^"]*)""")]
    private static partial Regex MentionCall();

    [GeneratedRegex("""["' ]--[a-z]{2,}""")]
    private static partial Regex Flag();
}
