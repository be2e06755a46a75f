using System.Text;
using Registry.Formats.Tests.Support;
using Registry.Geometry;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Validation;

namespace Registry.Ifc.Tests.Support;

/// <summary>Short ways to read IFC text and to look at what it gives.</summary>
internal static class Reading
{
    public static string Sample { get; } = Checkout.Sample("apartments.ifc");

    public static Plan Read(string text, string? lots = null, string? boundary = null) =>
        Read(Encoding.UTF8.GetBytes(text), lots, boundary);

    public static Plan Read(byte[] bytes, string? lots = null, string? boundary = null) =>
        IfcReader.Read(bytes, new("test.ifc"), new() { Lots = lots, Boundary = boundary });

    public static string Refusal(string text, string? lots = "spaces", string? boundary = null) =>
        Assert.Throws<InputException>(() => Read(text, lots, boundary)).Message;

    /// <summary>The options that a message holds as data.</summary>
    public static IEnumerable<string> Options(this Message message) => message.Parts.Select(part => part.Option).OfType<string>();

    public static PlanUnit Unit(this Plan plan, string name) => Assert.Single(plan.Units, unit => unit.Name == name);

    public static List<Solid> Solids(this PlanUnit unit) =>
    [
        .. unit.Parts.Select(part => ShapeCheck.Of(part.Shape, Tolerances.Default))
            .Select(verdict => verdict.Solid ?? throw new InvalidOperationException(verdict.Faults[0].Description)),
    ];

    public static double Volume(this PlanUnit unit) => unit.Solids().Sum(solid => solid.Volume!.Value);

    public static Box Box(this PlanUnit unit) => Geometry.Box.Around(unit.Parts.Select(part => part.Shape.Box));

    /// <summary>The verdict of the spatial rules, with the file's own outlines as the parents.</summary>
    public static Verdict Judged(this Plan plan)
    {
        var alone = PlanCheck.Alone(plan, new());
        return PlanCheck.Against(alone, new([.. alone.Outlines.Select(outline => outline.Extent)], [], []));
    }

    public static IEnumerable<string> Errors(this Verdict verdict) =>
        verdict.Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => finding.Message);

    public static void AssertNear(Point3 expected, Point3 actual, double within = 1e-6) =>
        Assert.True(expected.DistanceTo(actual) <= within, $"Expected {expected}, but got {actual}.");
}
