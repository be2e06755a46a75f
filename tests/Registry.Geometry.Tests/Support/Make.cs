using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Geometry.Tests.Support;

/// <summary>Short ways to write shapes, plans and their surroundings.</summary>
internal static class Make
{
    public const double Open = double.PositiveInfinity;

    public static Ring Ring(params double[] coordinates) => new([.. coordinates.Chunk(2).Select(pair => new Corner(pair[0], pair[1]))]);

    public static Prism Column(double west, double south, double east, double north) =>
        new([Ring(west, south, east, south, east, north, west, north)]);

    public static Prism Room(double west, double south, double lower, double east, double north, double upper) =>
        Column(west, south, east, north) with { Lower = lower, Upper = upper };

    public static Prism Disc(double x, double y, double radius) => new([new([new(x + radius, y, 1), new(x - radius, y, 1)])]);

    /// <summary>A box's faces: floor, ceiling, then the walls from the south anticlockwise.</summary>
    public static Face[] Faces(double west, double south, double lower, double east, double north, double upper)
    {
        Point3[] floor = [new(west, south, lower), new(east, south, lower), new(east, north, lower), new(west, north, lower)];
        var ceiling = Array.ConvertAll(floor, corner => corner with { Z = upper });
        var walls = Enumerable.Range(0, 4).Select(i => Face.Of(floor[i], floor[(i + 1) % 4], ceiling[(i + 1) % 4], ceiling[i]));
        return [Face.Of(floor).Reversed(), Face.Of(ceiling), .. walls];
    }

    public static Polyhedron Block(double west, double south, double lower, double east, double north, double upper) =>
        Shell(Faces(west, south, lower, east, north, upper));

    public static Polyhedron Shell(params IEnumerable<Face> faces) => new([[.. faces]]);

    public static Polyhedron Bent(Polyhedron shape, Func<Point3, Point3> move) =>
        new([.. shape.Shells.Select(shell => shell.Select(face => face.Mapped(move)).ToArray())]);

    public static ShapeVerdict Check(Shape shape, OptionalAxioms optional = OptionalAxioms.None) =>
        ShapeCheck.Of(shape, Tolerances.Default, optional);

    public static Solid Sound(Shape shape)
    {
        var verdict = Check(shape);
        return verdict.Solid ?? throw new InvalidOperationException($"Not sound: {verdict.Faults[0].Description}");
    }

    public static PlanUnit Lot(string name, params IEnumerable<Shape> parts) =>
        new(name, UnitClass.Lot, [.. parts.Select(part => new PlanPart(part))]);

    public static PlanUnit Remainder(string name) => new(name, UnitClass.CommonProperty, []) { IsRemainder = true };

    public static Extent Registered(string name, params IEnumerable<Shape> parts) =>
        new(new(name, "OLD"), UnitClass.Lot, Level.Base, [.. parts.Select(Sound)]);

    public static Plan Plan(params IEnumerable<PlanUnit> units) => new("NEW", PlanFormat.JsonFg, [.. units]);

    public static Verdict Judge(Plan plan, Extent[]? parents = null, Extent[]? neighbours = null, RegisterSettings? settings = null) =>
        PlanCheck.Against(PlanCheck.Alone(plan, settings ?? RegisterSettings.Default), new(parents ?? [], neighbours ?? [], []));

    public static List<Finding> Errors(this Verdict verdict) => [.. verdict.Findings.Where(finding => finding.Severity == Severity.Error)];

    public static void IsAccepted(this Verdict verdict) =>
        Assert.True(verdict.Errors().Count == 0, string.Join('\n', verdict.Errors().Select(error => error.Message)));
}
