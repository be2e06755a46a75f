using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Messages;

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

    [Option("reference", "Instrument's reference", "The number or reference that the instrument itself bears.")]
    public string? Reference { get; init; }

    [Option("dated", "Instrument's date", "The date that the instrument bears.")]
    public DateOnly? Dated { get; init; }

    [Option("effective", "Took effect on", "When it took legal effect, if that was before now.")]
    public DateTimeOffset? Effective { get; init; }

    [Option("consent", "Consents", "One who holds a caveat, a mortgage or the like, and agrees to the dealing.", Kind = ValueKind.Party)]
    public IReadOnlyList<string> Consents { get; init; } = [];

    [Option("key", "Key", "Your own key for the request. Lodging again under the same key changes nothing.", IsCommandLineOnly = true)]
    public string? Key { get; init; }

    /// <exception cref="InputException">The instrument's reference or date cannot be right.</exception>
    public void ValidateInstrument()
    {
        if (UserText.OrNull(Reference) is { } reference)
        {
            UserText.Name(reference, "The instrument's reference");
        }

        // East of Greenwich it may be tomorrow already.
        if (Dated > DateOnly.FromDateTime(DateTime.UtcNow).AddDays(1))
        {
            throw new InputException($"{Mention.Option("dated")} gives a day that is still to come.");
        }
    }
}
