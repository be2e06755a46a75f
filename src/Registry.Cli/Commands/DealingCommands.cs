using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;

namespace Registry.Cli.Commands;

/// <summary>Makes a command of each request in the catalogue.</summary>
internal static class DealingCommands
{
    /// <summary>Requests whose names share a first word, as <c>party add</c> and <c>party amend</c> do, go under one command.</summary>
    public static IEnumerable<Verb> On(Topic topic) => RequestCatalogue.All
        .Where(type => type.About.Topic == topic && type.HasCommand)
        .GroupBy(type => type.Name.Split(' ')[0])
        .Select(family => family.First().Name == family.Key ? For(family.Single()) : Parent(family.Key, [.. family]));

    private static Verb Parent(string word, RequestType[] types)
    {
        var parent = new Verb(word, $"{string.Join(", or ", types.Select((type, index) => Title(type, isFirst: index == 0)))}.");
        foreach (var type in types)
        {
            parent.Example(type.About.Examples[0]);
        }

        return parent.Group("Commands", [.. types.Select(For)]);

        static string Title(RequestType type, bool isFirst) => isFirst ? type.About.Title : type.About.Title.ToLowerInvariant();
    }

    private static Verb For(RequestType type)
    {
        var verb = new Verb(type.Name.Split(' ')[^1], type.About.Summary) { Request = type }.WithFields(type.Fields);
        foreach (var example in type.About.Examples)
        {
            verb.Example(example);
        }

        return type.Record == typeof(LoadRequest)
            ? LoadCommand.Complete(verb)
            : verb.Answers(async call => ReportText.Answer(await call.LodgeAsync([call.Request(type)])));
    }
}
