using Registry.Ifc.Lots;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Law;

/// <summary>Finds the objects of a model that stand for units.</summary>
internal static class LegalObjects
{
    public static List<LegalObject> In(SelectedSpaces selection, Interests interests)
    {
        var model = selection.Model;
        var candidates = model.File.All("IFCZONE", "IFCGROUP", "IFCSPATIALZONE", "IFCSPACE", "IFCEXTERNALSPATIALELEMENT", "IFCSITE")
            .ToList();
        var (found, taken) = (new List<LegalObject>(), new HashSet<Entity>());

        bool Has(Entity entity, string set) => model.Properties.Has(entity, set);

        void Take(Func<Entity, bool> standsForUnit, bool mayShare)
        {
            var origins = candidates.Where(one => (mayShare || !taken.Contains(one)) && standsForUnit(one)).ToList();
            var inner = origins.Where(origin => origin.Type != "IFCSITE").SelectMany(model.AllWithin).ToHashSet();
            foreach (var origin in origins.Where(origin => mayShare || !inner.Contains(origin)))
            {
                taken.UnionWith([origin, .. origin.Type == "IFCSITE" ? [] : model.AllWithin(origin)]);
                if (!selection.Skips(origin))
                {
                    found.Add(new(model, origin, selection.SpacesOf(origin)));
                }
            }
        }

        // Administrative units come first, so that the spatial units inside them are their parts and not units of their own.
        Take(one => Has(one, LegalSets.BAUnit), mayShare: true);
        string[] unitSets = [LegalSets.LegalObject, LegalSets.PropertyUnit, LegalSets.Unit];
        Take(one => unitSets.Any(set => Has(one, set)) || LegalObject.IsPropertyUnit(one.ObjectType), mayShare: false);

        // A right that holds spaces directly, with no unit between, is its own unit.
        Take(
            one => interests.IsInterest(one) && selection.SpacesOf(one) is [_, ..] spaces && !spaces.Exists(taken.Contains),
            mayShare: false);
        Take(one => Has(one, LegalSets.SpatialUnit) && !LegalObject.IsLevel(one), mayShare: false);
        return [.. Merged(model, found)];
    }

    private static IEnumerable<LegalObject> Merged(IfcModel model, List<LegalObject> found) =>
        found.GroupBy(one => IdentityOf(model, one), StringComparer.OrdinalIgnoreCase)
            .Select(same => new LegalObject(model, same.First().Origin, [.. same.SelectMany(one => one.Spaces).Distinct()]));

    // The parts of a multipart lot can each carry the lot's number, and two rights can each hold the same spaces.
    private static string IdentityOf(IfcModel model, LegalObject one)
    {
        string? Text(string set, string name) => model.Properties.Text(one.Origin, set, name);

        if (Text(LegalSets.Description, "LotNumber") is { } number)
        {
            return $"{number}/{one.PlanNumber}/{one.State}/{Text(LegalSets.LegalObject, "RRR")}";
        }

        return model.Properties.Has(one.Origin, LegalSets.Right) && !model.Properties.Has(one.Origin, LegalSets.BAUnit)
            ? $"{Text(LegalSets.Right, "Type")} of {string.Join(' ', one.Spaces.Select(space => space.Id).Order())}"
            : $"{one.Origin}";
    }
}
