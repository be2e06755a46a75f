using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>An effect in a sentence, for people.</summary>
internal static class EffectText
{
    /// <summary>For example <c>Ada Example loses 1/2 of the ownership of 1/PS1 (600.00 m²).</c></summary>
    public static string InWords(this Effect effect)
    {
        var share = effect.Share == Share.Whole ? "" : $"{effect.Share} of ";
        var right = effect.Right switch
        {
            "ownership" => "the ownership of",
            Effect.Priority => "priority on",
            "benefit" => "the benefit of an easement or covenant for",
            var kind => $"{("aeiou".Contains(kind[0]) ? "an" : "a")} {kind.Replace('-', ' ')} on",
        };
        var size = effect switch
        {
            { Area: null } => "",
            { Volume: null } => $" ({effect.Area:0.00} m²)",
            _ => $" ({effect.Area:0.00} m², {effect.Volume:0.00} m³)",
        };
        var detail = effect.Detail is null ? "" : $": {effect.Detail}";
        return effect.Party is { } party
            ? $"{party.Name} {effect.Change} {share}{right} {effect.Unit}{size}{detail}."
            : $"There {(effect.IsGain ? "is now" : "is no longer")} {share}{right} {effect.Unit}{size}{detail}.";
    }
}
