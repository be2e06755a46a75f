using Registry.Dealings.Requests;

namespace Registry.Dealings.Catalogue;

/// <summary>The who, when and why that every dealing, and every batch, may carry.</summary>
internal record CommonFields
{
    [Option("lodged-by", "Lodged by", "Who lodges the dealing. Default: your user name.", Placeholder = "NAME", IsCommandLineOnly = true)]
    public string? LodgedBy { get; init; }

    [Option("reason", "Reason", "Why it is lodged.")]
    public string? Reason { get; init; }

    [Option("source", "Deed", "The deed or other instrument, which the register keeps.")]
    public Document? Source { get; init; }

    [Option("effective", "Took effect on", "When it took legal effect, if that was before now.")]
    public DateTimeOffset? Effective { get; init; }

    [Option("key", "Key", "Your own reference. Lodging again under the same key changes nothing.", IsCommandLineOnly = true)]
    public string? Key { get; init; }
}
