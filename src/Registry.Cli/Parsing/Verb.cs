using System.CommandLine;
using Registry.Cli.Output;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;

namespace Registry.Cli.Parsing;

/// <summary>A command: its words, its help and what it does. Values are text until <see cref="Values"/> types them.</summary>
internal sealed class Verb(string name, string description) : Command(name, description)
{
    private readonly List<string> examples = [];
    private readonly List<(string Heading, IReadOnlyList<Verb> Verbs)> groups = [];

    public IReadOnlyList<string> Examples => examples;

    public IReadOnlyList<(string Heading, IReadOnlyList<Verb> Verbs)> Groups => groups;

    public Verb? Parent { get; private set; }

    public string FullName => Parent is null ? Name : $"{Parent.FullName} {Name}";

    /// <summary>Null for a command that only holds others.</summary>
    public Func<Call, Task<Answer>>? Run { get; private set; }

    /// <summary>The request that it lodges, if it is made from the catalogue.</summary>
    public RequestType? Request { get; init; }

    /// <summary>Whether it has an argument or an option of this name, besides those of every command.</summary>
    public bool Takes(string name) => Options.Any(option => option.Name == name) || Arguments.Any(argument => argument.Name == name);

    public Verb Example(string line) => With(examples, line);

    public Verb Argument(string name, string description, ArgumentArity? arity = null)
    {
        Argument argument = arity?.MaximumNumberOfValues > 1 ? new Argument<string[]>(name) : new Argument<string>(name);
        argument.Description = description;
        argument.Arity = arity ?? ArgumentArity.ExactlyOne;
        return With(Arguments, argument);
    }

    public Verb Flag(string name, string description) =>
        With(Options, new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public Verb Option(string name, string value, string description, params string[] aliases) =>
        With(Options, new Option<string>(name, aliases) { HelpName = value, Description = description });

    public Verb Repeatable(string name, string value, string description) =>
        With(Options, new Option<string[]>(name) { HelpName = value, Description = $"{description} Repeatable." });

    public Verb Required(string name, string value, string description)
    {
        Option(name, value, description);
        Options[^1].Required = true;
        return this;
    }

    public Verb Group(string heading, IReadOnlyList<Verb> verbs)
    {
        foreach (var verb in verbs)
        {
            verb.Parent = this;
            Subcommands.Add(verb);
        }

        return With(groups, (heading, verbs));
    }

    /// <summary>Adds the options that every command below this one takes.</summary>
    public Verb WithCommonOptions()
    {
        Option("--db", "ADDRESS", "A PostgreSQL server to use, as a URI or an Npgsql string. Default: REGISTRY_DB.")
            .Option("--data", "FOLDER", "Where the private database is kept. Default: REGISTRY_DATA, else your data folder.")
            .Flag("--json", "Print exactly one JSON object, whatever the outcome.")
            .Flag("--version", "Print the program's version.")
            .Flag("--help", "Explain the command.");
        Options[^1].Aliases.Add("-h");
        foreach (var option in Options)
        {
            option.Recursive = true;
        }

        return this;
    }

    public Verb Answers(Func<Call, Task<Answer>> run)
    {
        Run = run;
        return this;
    }

    public Verb Answers(Func<Call, Answer> run) => Answers(call => Task.FromResult(run(call)));

    private Verb With<T>(ICollection<T> list, T item)
    {
        list.Add(item);
        return this;
    }
}
