using System.CommandLine;
using System.CommandLine.Parsing;
using Registry.Data.Server;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Formats;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Cli.Parsing;

/// <summary>One use of a command: the values on its line, by name, and the register, which is opened only if it is asked for.</summary>
internal sealed class Call : IAsyncDisposable
{
    // A party may be called "@home", and is not a file of further arguments.
    private static readonly ParserConfiguration Literally = new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    private readonly ParseResult line;
    private readonly string folder;
    private LandRegister? register;
    private volatile bool isCommitting;

    private Call(ParseResult line, string folder, CancellationToken cancel) => (this.line, this.folder, Cancel) = (line, folder, cancel);

    public CancellationToken Cancel { get; }

    /// <summary>Whether it is too late to stop the call from changing the register.</summary>
    public bool IsCommitting => isCommitting;

    public Verb Verb => (Verb)line.CommandResult.Command;

    public bool WantsHelp => Has("--help") || (Verb.Parent is null && line.Tokens.Count == 0);

    /// <summary>The server that the user named. What is on the line wins over the environment.</summary>
    public string? NamedServer => (Text("--db"), Text("--data")) switch
    {
        (not null, not null) => throw new InputException("Give --db or --data, not both."),
        (null, null) => Variable("REGISTRY_DB"),
        var (server, _) => server,
    };

    public PrivateCluster Cluster => Text("--data") is ""
        ? throw new InputException("--data needs a folder.")
        : new(Text("--data") ?? Variable("REGISTRY_DATA") ?? PrivateCluster.DefaultFolder);

    public string this[string name] => Text(name) ?? throw new InvalidOperationException($"{name} is not required by {Verb.FullName}.");

    /// <summary>Files that the words name are looked for from <paramref name="folder"/>, which is empty for the current one.</summary>
    public static Call Parse(Verb root, IReadOnlyList<string> words, string folder, CancellationToken cancel)
    {
        var call = new Call(root.Parse(words, Literally), folder, cancel);
        return call.WantsHelp || call.Has("--version") || Usage.MistakeIn(call.line) is not { } mistake
            ? call
            : throw new InputException($"{mistake}; see '{call.Verb.FullName} --help'.");
    }

    public bool Has(string name) => Find(name) is not null;

    public IReadOnlyList<string> All(string name) => [.. Find(name)?.Tokens.Select(token => token.Value) ?? []];

    public string? Text(string name) => All(name) is [var text, ..] ? text : null;

    public T Get<T>(string name, Func<string, T> parse) => Parsed(name, this[name], parse);

    public T? Value<T>(string name, Func<string, T> parse)
        where T : struct => Has(name) ? Get(name, parse) : null;

    public IReadOnlyList<T> All<T>(string name, Func<string, T> parse) => [.. All(name).Select(text => Parsed(name, text, parse))];

    public UnitId Unit() => UnitId.Parse(this["ID"]);

    public Document? File(string name) => Text(name) is { } path ? UserFiles.Read(Path.Combine(folder, path)) : null;

    /// <summary>A Shapefile is read with the files beside it.</summary>
    public Document PlanFile(string name)
    {
        var (fileName, content) = PlanFiles.Gathered(Path.Combine(folder, this[name]), File(name)!.Content);
        return new(fileName, content);
    }

    public string ConnectionString() => NamedServer is { } server ? ConnectionStrings.Parse(server) : Cluster.Start();

    public async Task<LandRegister> RegisterAsync() => register ??= await LandRegister.OpenAsync(ConnectionString(), Cancel);

    public void BeginCommit() => isCommitting = true;

    public async Task<Report> LodgeAsync(IReadOnlyList<DealingRequest> requests, Func<Report, Task>? beforeCommit = null)
    {
        return await (await RegisterAsync()).CommitAsync(requests, PrepareAsync, Cancel);

        async Task PrepareAsync(Report pending)
        {
            if (beforeCommit is not null)
            {
                await beforeCommit(pending);
            }

            BeginCommit();
        }
    }

    public ValueTask DisposeAsync() => register?.DisposeAsync() ?? default;

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null;

    private static T Parsed<T>(string name, string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException expected)
        {
            throw new InputException($"{name} cannot be '{text}': write {expected.Message}.", expected);
        }
    }

    /// <summary>Null if it is not on the line. A name that the command does not have is a fault in the program.</summary>
    private SymbolResult? Find(string name)
    {
        for (var verb = Verb; verb is not null; verb = verb.Parent)
        {
            if (verb.Options.FirstOrDefault(option => option.Name == name) is { } option)
            {
                return line.GetResult(option) is { Implicit: false } stated ? stated : null;
            }
        }

        var argument = Verb.Arguments.Single(argument => argument.Name == name);
        return line.GetResult(argument) is { Tokens.Count: > 0 } given ? given : null;
    }
}
