using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Questions;

/// <summary>Says whose space a point or a vertical line is. Units come with the oldest first, then the least id.</summary>
internal static class Locator
{
    private const int Bearings = 24;

    // Steps in plan, close enough together to enter a sharp corner, and skewed so as not to run along a boundary.
    private static readonly Point3[] Around =
    [
        .. Enumerable.Range(0, Bearings).Select(i => (i + 0.37) * Math.Tau / Bearings)
            .Select(angle => new Point3(Math.Cos(angle), Math.Sin(angle), 0)),
    ];

    public static async Task<Location> AtAsync(Session session, double east, double north, double? height, AsOf asOf)
    {
        var near = (await Setting.ReadAsync(session)).Rules.Tolerances.Node;
        var point = new Point3(east, north, height ?? 0);
        var line = new Box(point with { Z = height ?? double.NegativeInfinity }, point with { Z = height ?? double.PositiveInfinity });
        var units = (await session.PartsInAsync(line.Grown(near), asOf)).ToLookup(unit => unit.Class.IsPrimary);

        var stack = height is null ? Stack([.. units[true]], point, near) : [];
        var unit = height is not null ? Holder([.. units[true]], point, near)?.Id.ToString()
            : stack.Select(layer => layer.Unit).Distinct().ToList() is [var only] ? only
            : null;
        var interests = units[false].Where(interest => height is null
            ? Spans(interest, point, near).Any()
            : interest.Parts.Any(part => part.Solid.Touches(point, near)));
        var holder = units[true].FirstOrDefault(candidate => $"{candidate.Id}" == unit);
        var heights = height is { } asked ? [asked] : await HeightsToTryAsync(session, holder, stack, point, asOf);
        var owners = await session.OwnersAsync([.. stack.Select(layer => layer.Unit).Append(unit).OfType<string>()], asOf);
        return new(
            unit,
            [.. interests.Select(interest => interest.Id).Order().Select(id => id.ToString())],
            stack.ConvertAll(layer => new Layer(layer.Unit, Finite(layer.Lower), Finite(layer.Upper), [.. owners[layer.Unit]])))
        {
            Owners = unit is null ? [] : [.. owners[unit]],
            Encumbrances = holder is null ? [] : await PointEncumbrances.ReadAsync(
                session, holder, [.. interests], [.. heights.Select(each => Beside(point with { Z = each }, near))], asOf),
        };
    }

    /// <summary>A point, and then others all round it.</summary>
    private static IEnumerable<Point3> Beside(Point3 point, double near) =>
        Around.SelectMany(step => new[] { step + Point3.Up, step - Point3.Up }).Select(step => point + (step * near)).Prepend(point);

    /// <summary>One height in each stretch of a vertical line that lies in a single portion of a unit.</summary>
    private static async Task<List<double>> HeightsToTryAsync(
        Session session, StoredSpace? unit, List<(string Unit, double Lower, double Upper)> stack, Point3 point, AsOf asOf)
    {
        if (unit is null)
        {
            return [];
        }

        var bounds = (await session.PortionsAsync([unit.Id], asOf))[unit.Id].SelectMany(portion => portion.Within.Concat(portion.Outside));
        IEnumerable<(double Lower, double Upper)> spans = (await session.SpacesAsync([.. bounds.Distinct()], asOf))
            .SelectMany(bound => bound.Parts).SelectMany(part => part.Solid.SpansAt(point.X, point.Y))
            .Concat(stack.Select(layer => (layer.Lower, layer.Upper)));
        var ends = spans.SelectMany(span => new[] { span.Lower, span.Upper })
            .Where(double.IsFinite).DefaultIfEmpty().Distinct().Order().ToList();
        IEnumerable<double> heights = [ends[0] - 1, .. ends.Zip(ends.Skip(1), (lower, upper) => (lower + upper) / 2), ends[^1] + 1];
        return [.. heights.Where(height => stack.Exists(layer => layer.Lower < height && height < layer.Upper))];
    }

    private static double? Finite(double height) => double.IsFinite(height) ? height : null;

    /// <summary>The first of the units at the point, which on a boundary are several. A stratum hides the base unit in it.</summary>
    private static StoredSpace? Holder(List<StoredSpace> units, Point3 point, double near)
    {
        static bool Holds(StoredSpace unit, Point3 at) => unit.Parts.Any(part => part.Solid.Contains(at));

        var touching = units.FindAll(unit => unit.Parts.Any(part => part.Solid.Touches(point, near)));
        var strata = touching.FindAll(unit => unit.Level == Level.Stratum);
        var uncut = Beside(point, near).Skip(1).Where(at => !strata.Exists(stratum => Holds(stratum, at)));
        return touching.Find(unit => strata.Count == 0 || unit.Level == Level.Stratum || uncut.Any(at => Holds(unit, at)));
    }

    private static IEnumerable<StoredSpace> StrataFirst(List<StoredSpace> units) => units.OrderBy(unit => unit.Level != Level.Stratum);

    private static IEnumerable<(double Lower, double Upper)> Spans(StoredSpace unit, Point3 point, double near) => unit.Parts.SelectMany(
        part => Around.Select(step => point + (step * near)).Prepend(point).Select(at => part.Solid.SpansAt(at.X, at.Y))
            .FirstOrDefault(spans => spans.Count > 0) ?? []);

    /// <summary>Between any two heights at which something begins or ends, the line belongs to the first unit that is there.</summary>
    private static List<(string Unit, double Lower, double Upper)> Stack(List<StoredSpace> units, Point3 point, double near)
    {
        var spans = StrataFirst(units)
            .SelectMany(unit => Spans(unit, point, near), (unit, span) => (Unit: $"{unit.Id}", span.Lower, span.Upper)).ToList();
        var heights = spans.SelectMany(span => new[] { span.Lower, span.Upper }).Distinct().OrderDescending().ToList();
        List<(string Unit, double Lower, double Upper)> stack = [];
        foreach (var (upper, lower) in heights.Zip(heights.Skip(1)).Where(step => step.First - step.Second > near))
        {
            var unit = spans.Find(span => span.Lower <= lower && upper <= span.Upper).Unit;
            if (stack is [.., var above] && above.Unit == unit && above.Lower - upper <= near)
            {
                stack[^1] = above with { Lower = lower };
            }
            else if (unit is not null)
            {
                stack.Add((unit, lower, upper));
            }
        }

        return stack;
    }
}
