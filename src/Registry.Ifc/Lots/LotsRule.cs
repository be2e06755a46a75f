using System.Text.RegularExpressions;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Ifc.Lots;

/// <summary>The ways of grouping spaces into lots that need no legal data in the file.</summary>
internal static class LotsRule
{
    private static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(1);

    /// <summary>Null for <c>auto</c>, which the file itself must answer.</summary>
    public static Func<SelectedSpaces, List<Lot>>? Parse(string? text) => (text ?? "auto").Trim().Split(':', 2) switch
    {
        [var word] when Is(word, "auto") => null,
        [var word] when Is(word, "spaces") => EachSpace,
        [var word] when Is(word, "zones") => EachZone,
        [var word, [_, ..] pattern] when Is(word, "name") => ByName(pattern),
        [var word, var path] when Is(word, "property") && path.Trim('.').Contains('.') => selection => ByProperty(selection, path.Trim()),
        _ => throw new InputException(
            $"{Mention.Option("lots")} '{text}' is not a rule: use auto, spaces, zones, name:REGEX or property:SET.NAME."),
    };

    /// <summary>One lot for each distinct key, whatever its letter case. A space with no key is in none.</summary>
    public static List<Lot> Grouped(SelectedSpaces selection, Func<Entity, string?> key) =>
    [
        .. from lot in selection.Spaces.GroupBy(space => key(space)?.Trim() ?? "", StringComparer.OrdinalIgnoreCase)
           where lot.Key.Length > 0
           orderby lot.Key
           let all = lot.SelectMany(selection.SpacesOf).ToHashSet()
           let spaces = all.Where(space => !selection.Model.Aggregates.To(space).Any(all.Contains)).ToList()
           select new Lot(new(lot.Key, UnitClass.Lot, []) { Source = spaces is [var only] ? only.GlobalId : null }, spaces),
    ];

    private static List<Lot> EachSpace(SelectedSpaces selection) =>
    [
        .. selection.Spaces.Where(space => !selection.IsContainer(space)).Select(space => Lot.Of(space, [space]))
            .Select(lot => lot with { Unit = lot.Unit with { Description = lot.Origin!.LongName } }),
    ];

    // A spatial zone that refers to no space and is not about occupancy is a fire compartment, a gross volume or the like.
    private static List<Lot> EachZone(SelectedSpaces selection) =>
    [
        .. from zone in selection.Zones
           where zone.Type == "IFCZONE" || zone[8].Text == "OCCUPANCY" || selection.Model.References.From(zone).Any()
           let spaces = selection.SpacesOf(zone)
           where spaces.Count > 0
           select Lot.Of(zone, spaces),
    ];

    private static Func<SelectedSpaces, List<Lot>> ByName(string pattern)
    {
        try
        {
            var regex = new Regex(pattern, RegexOptions.CultureInvariant, MatchTimeout);
            var group = regex.GetGroupNumbers().Length > 1 ? 1 : 0;
            return selection => Grouped(selection, space => regex.Match(SelectedSpaces.NameOf(space)).Groups[group].Value);
        }
        catch (RegexParseException fault)
        {
            throw new InputException(
                $"{Mention.Option("lots")} 'name:{pattern}' is not a regular expression: it goes wrong at character {fault.Offset}.");
        }
    }

    // Both names may hold dots, so the path is matched whole rather than split.
    private static List<Lot> ByProperty(SelectedSpaces selection, string path) => Grouped(selection, space =>
        (from set in selection.Model.Properties.SetsOf(space)
         where path.StartsWith(set.Name + ".", StringComparison.OrdinalIgnoreCase)
         select set.Text(path[(set.Name.Length + 1)..])).FirstOrDefault(value => value is not null));

    private static bool Is(string word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}
