using Registry.Geometry;
using Registry.Geometry.Contacts;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Validation.Spatial;

/// <summary>A new unit that stops just short of a registered one was probably meant to meet it.</summary>
internal static class StripRule
{
    public static List<Finding> Check(UnitIndex units, UnitIndex neighbours, RegisterSettings settings)
    {
        var radius = settings.Tolerances.Thickness / 2;
        bool IsUnowned(Point3 point, IndexedUnit unit) => new[] { units, neighbours }
            .SelectMany(index => index.PartsNear(Box.Around(point).Grown(settings.Tolerances.Thickness)))
            .All(near => near.Unit.Level != unit.Level || !near.Unit.Extent.Parts[near.Part].Touches(point, radius));

        Finding? Between(IndexedUnit unit, IndexedUnit neighbour)
        {
            var strips = from part in unit.Extent.Parts
                         from other in neighbour.Extent.Parts
                         where unit.Level == neighbour.Level
                         from strip in Strip.Between(part, other, settings.StripWidth, settings.Tolerances)
                         where IsUnowned(strip.Middle, unit)
                         select strip;
            return strips.FirstOrDefault() is { } found ? Warning(unit, neighbour, found) : null;
        }

        return units.PairsWith(neighbours, Between, reach: settings.StripWidth);
    }

    private static Finding Warning(IndexedUnit unit, IndexedUnit neighbour, Strip strip)
    {
        var place = unit.Extent.Parts.Concat(neighbour.Extent.Parts).All(part => part.IsColumn)
            ? Figures.PlaceInPlan(strip.Middle)
            : Figures.Place(strip.Middle);
        var message = $"{unit.Id} stops {Figures.Length(strip.Width)} short of {neighbour.Id} near {place}, "
            + "leaving a strip that nobody owns.";
        return Rules.ThinStrip.Warning(message, unit.Id, neighbour.Id) with { At = strip.Middle, Depth = strip.Width };
    }
}
