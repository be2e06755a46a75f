using System.Text.RegularExpressions;

namespace Registry.Ifc.Lots;

/// <summary>Suggests <c>--lots</c> rules for a file that does not say what its lots are. A suggestion is never applied unasked.</summary>
internal static partial class LikelyRules
{
    private const int MaxProperties = 20;
    private const int MaxSuggestions = 4;

    // As in A101, 12.3, "Flat 4 Kitchen" and "Kitchen H-1".
    private static readonly string[] NamePatterns =
        ["^([A-Za-z]+)[0-9]", "^([^-._/ ]+)[-._/]", "^([^ ]+ [0-9]+[A-Za-z]?)[-._/ ]", "[ _]([A-Za-z]+-?[0-9]+)$"];

    /// <summary>The likeliest first, each with the number of lots that it gives. The last is always <c>spaces</c>.</summary>
    public static List<LotsChoice> For(SelectedSpaces selection)
    {
        var properties =
            from space in selection.Spaces
            from set in selection.Model.Properties.SetsOf(space)
            from property in set.Properties
            where set.Name.Trim('.').Length > 0 && NamesALot().IsMatch(property.Name)
            select $"property:{set.Name}.{property.Name}";
        var plausible =
            from rule in properties.Distinct().Take(MaxProperties).Append("zones").Concat(NamePatterns.Select(name => "name:" + name))
            let lots = LotsRule.Parse(rule)!(selection)
            where IsPlausible(lots, selection.Spaces.Count)
            select new LotsChoice(rule, lots.Count);
        return [.. plausible.Take(MaxSuggestions), new("spaces", selection.Spaces.Count)];
    }

    /// <summary>Several lots of several rooms, which share none and cover at least half of the model.</summary>
    private static bool IsPlausible(List<Lot> lots, int spaces)
    {
        var members = lots.SelectMany(lot => lot.Spaces).ToList();
        return lots.Count(lot => lot.Spaces.Count > 1) > 1 && members.Count >= 2 * lots.Count && 2 * members.Count >= spaces
            && members.Distinct().Count() == members.Count;
    }

    [GeneratedRegex(@"^lot|unit(?!s)|app?art[e]?ment|\bflat|dwelling|tenan|occupancyzone|wohnung|woning|eenheid", RegexOptions.IgnoreCase)]
    private static partial Regex NamesALot();
}
