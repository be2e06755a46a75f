using Registry.Data;
using Registry.Data.Reading;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Dealings.Plans;

/// <summary>Brings a plan from its file's coordinates into a projected CRS in metres. Heights are shifted but never transformed.</summary>
internal sealed class Placement(PlanRequest request, Func<Task<Session>> read)
{
    private const int Wgs84 = 4326;

    private string File => request.File.Name;

    /// <summary>Into the register's CRS or, if it has none yet, into the plan's own.</summary>
    public async Task<Plan> ForRegisterAsync(Plan plan, int? registers)
    {
        // A plan in words alone has no position to doubt.
        if (!plan.Points.Any())
        {
            return plan with { Srid = registers };
        }

        var srid = request.Crs ?? (request.Origin is null ? plan.Srid : registers) ?? throw MissingCrs();
        var source = await Crs.FindAsync(srid, read);
        var target = registers is { } other && other != srid ? await Crs.FindAsync(other, read) : source;
        if (!target.SuitsRegister)
        {
            throw new InputException(
                $"{File}: {source} cannot be a register's CRS, which must be projected and in metres; "
                + $"choose one with {Mention.Dealing("init", "crs")} first.");
        }

        return await PlaceAsync(plan, source, target, isLenient: false);
    }

    /// <summary>Where there is no register: in the plan's own CRS if that will do, and otherwise in its zone of UTM.</summary>
    public async Task<Plan> AloneAsync(Plan plan)
    {
        if ((request.Crs ?? (request.Origin is null ? plan.Srid : null)) is not { } srid || !plan.Points.Any())
        {
            return (request.Origin is { } origin ? Turned(plan, origin, request.RotationOrZero) : plan) with { Srid = request.Crs };
        }

        var source = await Crs.FindAsync(srid, read);
        if (source.SuitsRegister)
        {
            return await PlaceAsync(plan, source, source, isLenient: true);
        }

        var sample = request.Origin ?? InUnits(plan.Points.First(), plan, source);
        return await TransformAsync([sample], source, new(Wgs84, null)) is [{ X: >= -180 and <= 180, Y: > -85 and < 85 } place]
            ? await PlaceAsync(plan, source, await Crs.FindAsync(UtmZone(place), read), isLenient: false)
            : throw Far(sample, source, source, isSwapped: source.Unit is null && Math.Abs(sample.X) < 85 && Math.Abs(sample.Y) <= 180);
    }

    private static int UtmZone(Point3 place) => (place.Y < 0 ? 32701 : 32601) + Math.Min(59, (int)((place.X + 180) / 6));

    /// <summary>The readers of LandXML and IFC give metres, whatever the CRS counts in.</summary>
    private static Point3 InUnits(Point3 point, Plan plan, Crs crs) =>
        plan.Format is PlanFormat.LandXml or PlanFormat.Ifc && crs.Unit is { } unit ? new(point.X / unit, point.Y / unit, point.Z) : point;

    public static Plan Turned(Plan plan, Point3 origin, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return plan.Moved(point => origin + new Point3((point.X * cos) - (point.Y * sin), (point.X * sin) + (point.Y * cos), point.Z));
    }

    private async Task<Plan> PlaceAsync(Plan plan, Crs source, Crs target, bool isLenient)
    {
        var placed = request.Origin is { } origin ? await AtOriginAsync(plan, origin, source, target)
            : source == target ? plan
            : await ReprojectedAsync(plan, source, target);
        var stray = placed?.Units.SelectMany(unit => unit.Parts).SelectMany(part => part.Shape.Points.Take(1))
            .Where(point => double.IsFinite(point.X + point.Y) && !target.IsNear(point)).Select(point => (Point3?)point).FirstOrDefault();
        if (placed is not null && stray is null)
        {
            return placed with { Srid = target.Srid };
        }

        var sample = request.Origin ?? (source == target ? stray!.Value : InUnits(plan.Points.First(), plan, source));
        var isSwapped = await TransformAsync([sample], source, target) is var direct && !(direct is [var at] && target.IsNear(at))
            && await TransformAsync([new(sample.Y, sample.X, 0)], source, target) is [var swapped] && target.IsNear(swapped);
        var fault = isSwapped || stray is null || request.Origin is null
            ? Far(sample, source, target, isSwapped)
            : Far(stray.Value, target, target, false);
        return isLenient && !isSwapped && placed is not null
            ? placed with { Srid = target.Srid, Findings = [.. placed.Findings, Rules.Position.Warning(fault.Wording)] }
            : throw fault;
    }

    /// <summary>The model stays rigid: only its origin and its direction are transformed.</summary>
    private async Task<Plan?> AtOriginAsync(Plan plan, Point3 origin, Crs source, Crs target)
    {
        var eastward = origin + new Point3(source.Unit is null ? 0.0001 : 10, 0, 0);
        return await TransformAsync([origin, eastward], source, target) is [var at, var east]
            ? Turned(plan, at, request.RotationOrZero + double.RadiansToDegrees(Math.Atan2(east.Y - at.Y, east.X - at.X)))
            : null;
    }

    private async Task<Plan?> ReprojectedAsync(Plan plan, Crs source, Crs target)
    {
        Point3[] points = [.. plan.Points.Select(point => point with { Z = 0 }).Distinct()];
        if (await TransformAsync(Array.ConvertAll(points, point => InUnits(point, plan, source)), source, target) is not { } moved)
        {
            return null;
        }

        var places = points.Zip(moved).ToDictionary();
        var reprojected = plan.Moved(point => places[point with { Z = 0 }] with { Z = point.Z });
        var note = Rules.Position.Note($"The plan was transformed from {source} to {target}.");
        return reprojected with { Findings = [.. reprojected.Findings, note] };
    }

    private async Task<Point3[]?> TransformAsync(Point3[] points, Crs source, Crs target)
    {
        if (source == target)
        {
            return points;
        }

        await using var session = await read();
        return await session.TransformAsync(points, source.Srid, target.Srid);
    }

    private InputException MissingCrs() => request.Origin is null
        ? new($"{File}: the file names no CRS, so give {Mention.Option("crs")} for its coordinates, "
            + $"or {Mention.Option("origin")} for where they lie.")
        : new($"{File}: the register has no CRS yet, so give {Mention.Option("crs")} for that of {Mention.Option("origin")}.");

    private InputException Far(Point3 point, Crs source, Crs target, bool isSwapped)
    {
        var system = source == target ? "" : $"in {source} ";
        var fault = $"{File}: the position {point.X:0.######}, {point.Y:0.######} {system}is far outside the area of {target}";
        return isSwapped
            ? new($"{fault}; it fits with its axes swapped, so check which comes first.")
            : new($"{fault}; check the CRS, or give the right one with {Mention.Option("crs")}.");
    }
}
