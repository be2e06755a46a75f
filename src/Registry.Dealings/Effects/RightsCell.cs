using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>A unit, or one portion of it.</summary>
internal sealed record Place(UnitId Unit, UnitClass Class, Portion? Portion);

/// <summary>Space whose rights are the same throughout, both before a dealing and after it.</summary>
/// <param name="From">Where it was. Null if no unit of its kind held it.</param>
/// <param name="To">Where it is afterwards. Null if no unit of its kind holds it.</param>
/// <param name="Measure">Its size, or null if it is no thicker than the tolerance. This is slow, so it waits until rights differ.</param>
internal sealed record RightsCell(Place? From, Place? To, Func<SpaceSize?> Measure)
{
    public Place Either => To ?? From!;
}
