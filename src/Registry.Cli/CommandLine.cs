using System.Data.Common;
using Npgsql;
using Registry.Cli.Commands;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Server;
using Registry.Dealings.Catalogue;
using Registry.Model;
using Registry.Web.Access;

namespace Registry.Cli;

/// <summary>Runs one command line: parses it, gets its answer, and prints that once, for a person or as one JSON object.</summary>
internal static class CommandLine
{
    public static readonly TimeSpan TimeToWindUp = TimeSpan.FromSeconds(1);

    public static Verb Root() => new Verb("registry", "Registers who owns which space, on the ground, above it and below it.")
        .Example("demo")
        .Example("register subdivision.xml --adopt-parents --owner \"Example Developments\"")
        .Example("show 2/PS900100")
        .Group("Plans", [InspectCommand.Create(), CheckCommand.Create(), .. DealingCommands.On(Topic.Plans)])
        .Group("Ownership", [.. DealingCommands.On(Topic.Ownership)])
        .Group("Encumbrances", [.. DealingCommands.On(Topic.Encumbrances)])
        .Group("Records", [.. DealingCommands.On(Topic.Records), BatchCommand.Create()])
        .Group("Questions", QuestionCommands.All)
        .Group("Back office", [ServeCommand.Create(), UserCommands.Create()])
        .Group("Administration",
        [
            .. DealingCommands.On(Topic.Administration), .. AdministrationCommands.All,
            DatabaseCommands.Create(), DemoCommand.Create(), SampleCommand.Create(),
        ])
        .WithCommonOptions();

    public static async Task<ExitStatus> RunAsync(IReadOnlyList<string> words, Terminal terminal, CancellationToken cancel = default)
    {
        var asJson = words.TakeWhile(word => word != "--").Contains("--json");
        try
        {
            Answer answer;
            using (terminal.ShowProgress())
            {
                answer = await AnswerAsync(words, folder: "", cancel);
            }

            terminal.Print(answer, asJson);
            await (answer.Afterwards?.Invoke() ?? Task.CompletedTask);
            return answer.Status;
        }
        catch (Exception error)
        {
            var (status, message) = Explain(error, cancel.IsCancellationRequested);
            terminal.PrintError(message, asJson);
            return status;
        }
    }

    public static async Task<Answer> AnswerAsync(IReadOnlyList<string> words, string folder, CancellationToken cancel)
    {
        await using var call = Call.Parse(Root(), words is ["help", ..] ? ["--help", .. words.Skip(1)] : words, folder, cancel);
        return call.Has("--version") ? Help.Version() : call.WantsHelp ? Help.For(call.Verb) : await AnswerOrInterruptionAsync(call);
    }

    /// <summary>After Ctrl-C, work gets a moment to tidy up. A commit that has begun is seen through, to tell its outcome.</summary>
    private static async Task<Answer> AnswerOrInterruptionAsync(Call call)
    {
        var work = Task.Run(() => call.Verb.Run!(call), call.Cancel);
        try
        {
            return await work.WaitAsync(call.Cancel);
        }
        catch (OperationCanceledException) when (call.Cancel.IsCancellationRequested)
        {
            if (call.IsCommitting)
            {
                return await work;
            }

            await Task.WhenAny(work, Task.Delay(TimeToWindUp, CancellationToken.None));
            return work.IsCompletedSuccessfully ? work.Result : throw new OperationCanceledException(call.Cancel);
        }
    }

    private static (ExitStatus, string) Explain(Exception error, bool interrupted) => error switch
    {
        OperationCanceledException when interrupted => (ExitStatus.Interrupted, "Interrupted; the register is as it was."),
        AggregateException { InnerException: { } cause } => Explain(cause, interrupted),
        InputException => (ExitStatus.Unusable, error.Message),
        DatabaseException => (ExitStatus.Failed, error.Message),
        PostgresException refusal => (ExitStatus.Failed, $"The database failed: {refusal.MessageText} (SQLSTATE {refusal.SqlState})."),
        DbException => (ExitStatus.Failed, $"The database cannot be reached: {WithCause(error)}."),
        IOException or UnauthorizedAccessException => (ExitStatus.Failed, error.Message),
        OutOfMemoryException => (ExitStatus.Failed, "The machine ran out of memory."),
        _ when Environment.GetEnvironmentVariable("REGISTRY_TRACE") is [_, ..] => (ExitStatus.Failed, error.ToString()),
        _ => (ExitStatus.Failed, $"The program has a fault ({error.GetType().Name}: {error.Message}); set REGISTRY_TRACE=1 to see where."),
    };

    /// <summary>Only the driver's first sentence is for users: the next may tell a programmer to look at the inner exception.</summary>
    private static string WithCause(Exception error) =>
        (error.InnerException is null ? error.Message : $"{error.Message.Split(". ")[0]}: {error.GetBaseException().Message}").TrimEnd('.');
}
