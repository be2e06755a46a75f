using Registry.Data.Reading;
using Registry.Model.Findings;

namespace Registry.Dealings.Lodging;

/// <summary>Keeps the dealings on each unit in one order on both time axes, so the register is sound at any effective time.</summary>
internal static class EffectiveTimes
{
    public static async Task CheckAsync(DealingContext context, DateTimeOffset effective)
    {
        var changes = context.Changes;
        var created = changes.Units.Select(unit => unit.Id).ToHashSet();
        var redescribed = changes.Extinguished.Concat(changes.Details.Select(detail => detail.Unit)).Except(created);
        var (earliest, now) = await context.Session.EffectiveSpanAsync(changes.Touched.Except(created), redescribed, created);
        if (effective > now)
        {
            context.Findings.Add(Rules.Sequence.Error($"The dealing cannot take effect at {Time(effective)}, which is still to come."));
        }
        else if (earliest is { } last && effective < last)
        {
            context.Findings.Add(Rules.Sequence.Error(
                $"The dealing cannot take effect at {Time(effective)}: it rests on one that took effect at {Time(last)}."));
        }
    }

    private static string Time(DateTimeOffset time) => FormattableString.Invariant($"{time.UtcDateTime:yyyy-MM-ddTHH:mm:ss.FFFFFF}Z");
}
