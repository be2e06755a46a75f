using Registry.Dealings.Requests;

namespace Registry.Cli.Parsing;

/// <summary>The who, when and why that every dealing may carry.</summary>
internal static class Lodgement
{
    public static Verb AddOptions(Verb verb) => verb
        .Option("--lodged-by", "NAME", "Who lodges the dealing. Default: your user name.")
        .Option("--reason", "TEXT", "Why it is lodged.")
        .Option("--source", "FILE", "The deed or other instrument, which the register keeps.")
        .Option("--effective", "TIME", "When it took legal effect, if that was before now.")
        .Option("--key", "TEXT", "Your own reference. Lodging again under the same key changes nothing.");

    /// <summary>Fills in from the call what the dealing does not yet say.</summary>
    public static Dealing Completed(Dealing dealing, Call call) => dealing with
    {
        LodgedBy = dealing.LodgedBy ?? call.Text("--lodged-by"),
        Reason = dealing.Reason ?? call.Text("--reason"),
        Source = dealing.Source ?? call.File("--source"),
        Effective = dealing.Effective ?? call.Value("--effective", Values.StartOf),
        Key = dealing.Key ?? call.Text("--key"),
    };
}
