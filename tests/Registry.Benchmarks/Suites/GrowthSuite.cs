using Registry.Benchmarks.Harness;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Benchmarks.Suites;

/// <summary>How the spatial rules grow with a tower: its flats, with walls between them, and the common property round them.</summary>
internal static class GrowthSuite
{
    private const int FlatsPerStorey = 20;

    public static Task RunAsync(Bench bench)
    {
        var site = Registered(Solid.Of(Room(0, 0, 100, 40)));
        double Tower(int flats) => Timing.WarmMedian(() => Accept([.. Flats(flats), Remainder], new([site], [], [])));
        var tower = Tower(1000);
        Results.TimeRatio("A tower of 1,000 flats with its remainder", tower, "100 flats", Tower(100));

        double Alone(int flats) => Timing.WarmMedian(() => Accept([.. Flats(flats)], Surroundings.None));
        Results.TimeRatio("30,000 flats with no parent", Alone(30_000), "3,000 flats", Alone(3000));

        // Built afresh from its faces each time, as when it is loaded from the register.
        var remainder = Accept([.. Flats(1000), Remainder], new([site], [], [])).Units[^1].Parts.Single().Solid;
        var flat = Flats(1000).ElementAt(500);
        var parent = Registered(Solid.Of(flat.Parts[0].Shape));
        var seconds = Timing.WarmMedian(() => Accept([flat], new([parent], [Registered(Solid.Of(remainder.Shape))], [])));
        Results.TimeRatio($"One flat, against that remainder of {remainder.Faces.Count:#,0} faces", seconds, "the tower", tower);
        return Task.CompletedTask;
    }

    private static PlanUnit Remainder => new("CM", UnitClass.CommonProperty, []) { IsRemainder = true };

    private static Extent Registered(Solid solid) => new(new("1", "OLD"), UnitClass.Lot, Level.Base, [solid]);

    private static Verdict Accept(List<PlanUnit> units, Surroundings surroundings)
    {
        var verdict = PlanCheck.Against(PlanCheck.Alone(new("NEW", PlanFormat.JsonFg, units), RegisterSettings.Default), surroundings);
        Timing.Require(verdict.Findings.All(finding => finding.Severity != Severity.Error), "The tower was refused.");
        return verdict;
    }

    private static IEnumerable<PlanUnit> Flats(int count) => Enumerable.Range(0, count).Select(number =>
    {
        var (storey, place) = Math.DivRem(number, FlatsPerStorey);
        double west = 5 + (place / 2 * 8) + (storey % 3 * 0.7), south = 5 + (place % 2 * 12);
        var flat = Solid.Of(Room(west, south, west + 7.8, south + 10) with { Lower = 3 * storey, Upper = (3 * storey) + 2.8 });
        return new PlanUnit($"{number}", UnitClass.Lot, [new(new Polyhedron([flat.Faces]))]);
    });

    private static Prism Room(double west, double south, double east, double north)
    {
        Point3[] corners = [Bricks.Place(west, south), Bricks.Place(east, south), Bricks.Place(east, north), Bricks.Place(west, north)];
        return new([new Ring(Array.ConvertAll(corners, corner => new Corner(corner.X, corner.Y)))]);
    }
}
