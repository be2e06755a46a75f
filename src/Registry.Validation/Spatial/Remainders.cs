using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Validity;
using Registry.Model.Findings;

namespace Registry.Validation.Spatial;

/// <summary>Gives a remainder its space: the parents on its level, less every other new primary unit there.</summary>
internal static class Remainders
{
    public static CheckedUnit Build(CheckedUnit remainder, CheckedPlan plan, UnitIndex parents)
    {
        var id = remainder.Id;
        var level = remainder.Stated.Level;
        CheckedUnit Refused(string cause, Point3? at = null) => new(id, remainder.Stated, [], IsSound: false)
        {
            Findings = [Rules.Degenerate.Error($"{id} is a remainder, but {cause}.", id) with { At = at }],
        };

        var siblings = plan.Units.Where(unit => unit.Stated.Class.IsPrimary && unit.Stated.Level == level).ToList();
        var whole = parents.Units.Where(parent => parent.Level == level).SelectMany(parent => parent.Extent.Parts).ToList();
        if (siblings.Find(unit => unit.Stated.IsRemainder) is { } first && first.Id != id)
        {
            return Refused($"so is {first.Id}, and a level has only one");
        }

        if (whole.Count == 0)
        {
            return Refused("the plan extinguishes no unit on its level");
        }

        try
        {
            var taken = siblings.Where(unit => unit.Id != id).SelectMany(unit => unit.Extent.Parts);
            var pieces = Booleans.Difference(whole, [.. taken], plan.Settings.Tolerances);
            var parts = pieces.Select(piece => new CheckedPart(new(piece.Shape), piece, Connectivity.C2)).ToList();
            return parts.Count > 0
                ? new(id, remainder.Stated, parts, IsSound: true)
                : Refused("the other units leave nothing of the parents");
        }
        catch (ConstructionException failure)
        {
            return Refused(failure.Message, failure.At);
        }
    }
}
