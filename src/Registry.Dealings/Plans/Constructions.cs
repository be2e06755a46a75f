using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Splits and merges. Each draws a plan from the registered shapes, which is then examined like one that was lodged.</summary>
internal static class Constructions
{
    /// <summary>Gives the pieces of each child, from those of all the parents.</summary>
    public delegate IReadOnlyList<Solid>[] Build(IReadOnlyList<Solid> solids, Tolerances tolerances);

    /// <summary>A plan that has no units yet.</summary>
    public static Plan EmptyPlan(string id, string type, UnitId[] parents)
    {
        var name = UserText.Name(id, "The plan's id");
        return name.AsSpan().ContainsAny('/', '\\')
            ? throw new InputException($"'{id}' cannot be a plan id, which needs text without slashes.")
            : new(name, PlanFormat.JsonFg, []) { Type = type, Extinguishes = parents };
    }

    public static PreparedDealing Prepare(string kind, Plan empty, string[] names, Build build) =>
        new(kind, context => DecideAsync(context, empty, names, build)) { PlanId = empty.Id, Units = empty.Extinguishes };

    private static async Task<string> DecideAsync(DealingContext context, Plan empty, string[] names, Build build)
    {
        var ids = (await context.RequireAsync(empty.Extinguishes)).ConvertAll(parent => parent.Id);
        if (context.IsRefused)
        {
            return "";
        }

        var parents = await context.Session.SpacesAsync(ids);
        if (parents.Find(parent => (parent.Class, parent.Level) != (parents[0].Class, parents[0].Level)) is { } odd)
        {
            throw new InputException($"{parents[0].Id} and {odd.Id} differ in class or level, so only a plan can say what they become.");
        }

        if (Shapes(context, parents, build) is not { } children)
        {
            return "";
        }

        var uses = (await context.Session.DetailsAsync(ids)).Select(detail => detail.Use).Distinct().ToList();
        var kinds = parents.SelectMany(parent => parent.Parts).Select(part => part.Kind).Distinct().ToList();
        PlanUnit Child(string name, IReadOnlyList<Solid> pieces) =>
            new(name, parents[0].Class, [.. pieces.Select(piece => new PlanPart(piece.Shape, Kind: kinds is [var kind] ? kind : default))])
            {
                Level = parents[0].Level,
                Use = uses is [var shared] ? shared : null,
            };

        var plan = empty with { Srid = context.Setting.Srid, Units = [.. names.Zip(children, Child)] };
        return await new PlanRegistration(context, PlanCheck.Alone(plan, context.Setting.Rules)).DecideAsync();
    }

    private static IReadOnlyList<Solid>[]? Shapes(DealingContext context, List<StoredSpace> parents, Build build)
    {
        var ids = parents.ConvertAll(parent => parent.Id);
        if (parents.Find(parent => parent.Parts.Count == 0) is { } shapeless)
        {
            context.Findings.Add(Rules.Degenerate.Error($"{shapeless.Id} is stated only in words, and has no shape.", shapeless.Id));
            return null;
        }

        try
        {
            var children = build([.. parents.SelectMany(parent => parent.AsExtent().Parts)], context.Setting.Rules.Tolerances);
            if (children.All(pieces => pieces.Count > 0))
            {
                return children;
            }

            context.Findings.Add(
                Rules.Degenerate.Error($"A child of {Prose.List(ids)} would have no space: the cut must pass through.", ids));
        }
        catch (ConstructionException failure)
        {
            context.Findings.Add(
                Rules.Degenerate.Error($"Nothing was made of {Prose.List(ids)}: {failure.Message}.", ids) with { At = failure.At });
        }

        return null;
    }
}
