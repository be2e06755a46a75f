using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Model;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

[Request("split", Topic.Plans, "Split", "Cut a unit in two, at a height, along a line or by a plane.", Route = "splits",
    Examples = ["split 2/PS1 --plan PS5 --height 35", "split 2/PS1 --plan PS5 --line 321090,5813000,321090,5813080 --names West,East"])]
internal sealed record SplitRequest : DealingRequest
{
    [Argument("unit", "Unit", "The unit to cut.")]
    public required UnitId Unit { get; init; }

    [Option("plan", "New plan", "The id of the new plan.", Placeholder = "ID")]
    public required string Plan { get; init; }

    [Option("height", "At a height", "Cut level. The first child is the lower one.", Placeholder = "H")]
    public double? Height { get; init; }

    [Option("line", "Along a line", "Cut vertically through two points. The first child is on the left.", Kind = ValueKind.Line)]
    public double[]? Line { get; init; }

    [Option("plane", "By a plane", "Cut through three points. Seen from the second child they run anticlockwise.", Kind = ValueKind.Plane)]
    public double[]? Plane { get; init; }

    [Option("names", "Names", "The children's names. Default: 1,2.", Kind = ValueKind.TwoNames)]
    public string[]? Names { get; init; }

    /// <summary>What a C# caller gives in place of a height, a line or a plane.</summary>
    [Field("cut")]
    public CuttingPlane? GivenCut { get; init; }

    public string[] ChildNames => Names ?? ["1", "2"];

    public CuttingPlane Cut => GivenCut ?? (Height, Line, Plane) switch
    {
        ({ } height, null, null) => CuttingPlane.AtHeight(height),
        (null, { } line, null) => CuttingPlane.AlongLine(new(line[0], line[1], 0), new(line[2], line[3], 0)),
        (null, null, not null) => CuttingPlane.ThroughPoints(PointOfPlane(0), PointOfPlane(1), PointOfPlane(2)),
        _ => throw new InputException(
            $"Give exactly one of {Mention.Option("height")}, {Mention.Option("line")} and {Mention.Option("plane")}."),
    };

    public override void Validate()
    {
        var (through, normal) = Cut;
        if (normal.Length is not (> 0 and < double.PositiveInfinity) || !double.IsFinite(through.Length))
        {
            throw new InputException("The plane of the cut needs a position and a direction.");
        }
    }

    public override Task<PreparedDealing> PrepareAsync(Preparation preparation)
    {
        var names = Array.ConvertAll(ChildNames, name => UserText.Name(name, "A child's name"));
        if (names[0].Equals(names[1], StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException("The two children need different names.");
        }

        return Task.FromResult(Constructions.Prepare("split", Constructions.EmptyPlan(Plan, "subdivision", [Unit]), names, Halves));
    }

    private IReadOnlyList<Solid>[] Halves(IReadOnlyList<Solid> solids, Tolerances tolerances)
    {
        var (behind, inFront) = Booleans.Cut(solids, new(Cut.Through, Cut.Normal), tolerances);
        return [behind, inFront];
    }

    private Point3 PointOfPlane(int index) => new(Plane![3 * index], Plane[(3 * index) + 1], Plane[(3 * index) + 2]);
}
