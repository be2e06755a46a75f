using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Validation;
using Registry.Validation.Fitting;

namespace Registry.Dealings.Plans;

/// <summary>
/// Places a plan, then finds its parents, fits it and snaps it, as far as its lodger asks. This needs no lock:
/// whatever comes of it is judged under the lock like any other plan.
/// </summary>
internal sealed class Fitting(PlanRequest request, Setting setting, Func<Task<Session>> read)
{
    /// <summary>A longer move, in metres, is another boundary rather than another survey of the same one.</summary>
    private const double MaxSnap = 5;

    public static bool IsAsked(PlanRequest request) => request.FindParents || request.Fit || request.Snap is not null;

    public async Task<Plan> PlaceAsync(Plan plan)
    {
        if (request.Snap is <= 0 or > MaxSnap)
        {
            throw new InputException($"{Mention.Option("snap")} takes a distance in metres, above 0 and at most {MaxSnap}.");
        }

        // A fit needs no position to start from, unless that is how the parents are to be found.
        var isPlacedByFit = request is { Fit: true, FindParents: false, Origin: null }
            && (request.Crs ?? plan.Srid ?? setting.Srid) == setting.Srid;
        plan = isPlacedByFit ? plan with { Srid = setting.Srid } : await new Placement(request, read).ForRegisterAsync(plan, setting.Srid);
        if (!IsAsked(request))
        {
            return plan;
        }

        await using var session = await read();
        plan = request.FindParents ? await WithParentsAsync(session, plan) : plan;
        var named = await session.FindUnitsAsync(plan.Extinguishes);
        var parents = (await session.SpacesAsync([.. named.Values.Select(unit => unit.Id)])).ConvertAll(parent => parent.AsExtent());
        parents.RemoveAll(parent => !parent.Class.IsPrimary);
        plan = request.Fit ? Fitted(plan, parents) : plan;
        return request.Snap is { } reach
            ? BoundarySnap.Onto(plan, parents.Count > 0 ? parents : await NearAsync(session, plan, reach), reach, setting.Rules.Tolerances)
            : plan;
    }

    /// <summary>The registered land around the plan's own, on its levels.</summary>
    private static async Task<List<Extent>> NearAsync(Session session, Plan plan, double reach)
    {
        PlanUnit[] land = [.. plan.Units.Where(unit => unit.Class.IsPrimary)];
        var boxes = land.SelectMany(unit => unit.Parts).Select(part => part.Shape.Box).Where(box => !box.IsEmpty);
        var near = await session.SpacesAsync(await session.UnitsNearAsync([.. boxes.Select(box => box.Grown(reach))]));
        var levels = land.Select(unit => unit.Level).ToHashSet();
        return [.. near.Where(unit => unit.Class.IsPrimary && levels.Contains(unit.Level)).Select(unit => unit.AsExtent())];
    }

    private async Task<Plan> WithParentsAsync(Session session, Plan plan)
    {
        var covered = ParentSearch.Covered(PlanCheck.Alone(plan, setting.Rules), await NearAsync(session, plan, reach: 0));
        var finding = covered.Count > 0
            ? Rules.Parents.Note($"Taken as parents, since the plan covers them: {Prose.List(covered)}.", covered)
            : Rules.Parents.Warning("The plan covers no registered unit, so no parent was found.");
        return plan with { Extinguishes = [.. plan.Extinguishes.Union(covered)], Findings = [.. plan.Findings, finding] };
    }

    private Plan Fitted(Plan plan, List<Extent> parents)
    {
        if (parents.Count == 0)
        {
            var lack = plan.Extinguishes.Count > 0 ? $"the register has no land called {Prose.List(plan.Extinguishes)}" : "it has none";
            throw new InputException(
                $"{request.File.Name}: {Mention.Option("fit")} places a plan on its registered parents, but {lack}; "
                + $"name them with {Mention.Option("extinguishes")}.");
        }

        var turned = request is { Origin: null, RotationOrZero: not 0 } ? Placement.Turned(plan, default, request.RotationOrZero) : plan;
        return PlanFit.Onto(turned, parents, setting.Rules.Tolerances);
    }
}
