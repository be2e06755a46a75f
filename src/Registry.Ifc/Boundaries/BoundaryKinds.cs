using Registry.Model;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

internal static class BoundaryKinds
{
    /// <summary>Null for <c>spaces</c>, which derives no boundary.</summary>
    public static BoundaryPosition? Parse(string? text)
    {
        if (text is null || text.Trim().Equals("spaces", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return TryParse(text) ?? throw new InputException(
            $"{Mention.Option("boundary")} '{text}' is not a kind of boundary: use spaces, interior, median or exterior.");
    }

    public static BoundaryPosition? TryParse(string text) => text.Trim().ToUpperInvariant() switch
    {
        "INTERIOR" => BoundaryPosition.Interior,
        "MEDIAN" => BoundaryPosition.Median,
        "EXTERIOR" => BoundaryPosition.Exterior,
        _ => null,
    };
}
