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
    private delegate IReadOnlyList<Solid>[] Build(IReadOnlyList<Solid> solids, Tolerances tolerances);

    public static PreparedDealing Prepare(Split split)
    {
        string[] names = [Words.Name(split.FirstName, "A child's name"), Words.Name(split.SecondName, "A child's name")];
        if (names[0].Equals(names[1], StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException("The two children need different names.");
        }

        if (split.Normal.Length is not (> 0 and < double.PositiveInfinity) || !double.IsFinite(split.Through.Length))
        {
            throw new InputException("The plane of the cut needs a position and a direction.");
        }

        return Prepare("split", Outline(split.PlanId, "subdivision", [split.Unit]), names, (solids, tolerances) =>
            Booleans.Cut(solids, new(split.Through, split.Normal), tolerances) is var (behind, inFront) ? [behind, inFront] : []);
    }

    public static PreparedDealing Prepare(Merge merge) => merge.Units.Distinct().ToArray() is { Length: > 1 } units
        ? Prepare("merge", Outline(merge.PlanId, "consolidation", units), [Words.Name(merge.Name, "The new unit's name")],
            (solids, tolerances) => [Booleans.Union(solids, tolerances)])
        : throw new InputException("A merge needs at least two different units.");

    private static Plan Outline(string id, string type, UnitId[] parents) =>
        Words.Name(id, "The plan's id") is var name && name.AsSpan().ContainsAny('/', '\\')
            ? throw new InputException($"'{id}' cannot be a plan id, which needs text without slashes.")
            : new(name, PlanFormat.JsonFg, []) { Type = type, Extinguishes = parents };

    private static PreparedDealing Prepare(string kind, Plan outline, string[] names, Build build) =>
        new(kind, context => DecideAsync(context, outline, names, build)) { PlanId = outline.Id, Units = outline.Extinguishes };

    private static async Task<string> DecideAsync(DealingContext context, Plan outline, string[] names, Build build)
    {
        var ids = (await context.RequireAsync(outline.Extinguishes)).ConvertAll(parent => parent.Id);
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

        var plan = outline with { Srid = context.Setting.Srid, Units = [.. names.Zip(children, Child)] };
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
                Rules.Degenerate.Error($"A child of {Words.List(ids)} would have no space: the cut must pass through.", ids));
        }
        catch (ConstructionException failure)
        {
            context.Findings.Add(
                Rules.Degenerate.Error($"Nothing was made of {Words.List(ids)}: {failure.Message}.", ids) with { At = failure.At });
        }

        return null;
    }
}
