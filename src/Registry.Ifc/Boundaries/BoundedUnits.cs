using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>Replaces the rooms of a plan's primary units by the solids that their legal boundaries enclose.</summary>
internal sealed class BoundedUnits(IReadOnlyList<BoundingElement> elements, BoundaryPosition kind, Tolerances tolerances)
{
    private readonly LegalBoundaries boundaries = new(elements, kind, tolerances);

    /// <param name="plan">With each space as a part.</param>
    /// <param name="isRoom">Tells rooms from land, airspace and networks, which stay as they are drawn.</param>
    /// <param name="common">The spaces that are in no lot, or in a remainder.</param>
    public Plan Of(Plan plan, Func<PlanPart, bool> isRoom, IEnumerable<Shape> common)
    {
        var rooms = plan.Units.AsParallel().AsOrdered().Select(unit => RoomsOf(unit, isRoom)).ToList();
        var lots = boundaries.Derive([.. rooms.Select(own => own.ConvertAll(room => room.Solid))], common.Select(Sound).OfType<Solid>());
        PlanUnit Derived(int i) =>
            rooms[i].Count == 0 || lots[i].Failure is not null ? plan.Units[i] : Bounded(plan.Units[i], rooms[i], lots[i], isRoom);
        var units = Enumerable.Range(0, plan.Units.Count).AsParallel().AsOrdered().Select(Derived);
        List<Finding> failures = [];
        foreach (var (unit, lot) in plan.Units.Zip(lots))
        {
            if (lot.Failure is { } failure)
            {
                var id = plan.IdOf(unit);
                var error = Rules.Degenerate.Error($"The boundary of {id} cannot be derived: {failure.Message}.", id);
                failures.Add(error with { At = failure.At });
            }
        }

        return plan with { Units = [.. units], Findings = [.. plan.Findings, .. failures] };
    }

    /// <summary>None if any is broken: the unit then keeps its spaces, and the rules say what is wrong with them.</summary>
    private List<(PlanPart Part, Solid Solid)> RoomsOf(PlanUnit unit, Func<PlanPart, bool> isRoom)
    {
        var rooms = unit.Parts.Where(part => unit.Class.IsPrimary && isRoom(part))
            .Select(part => (Part: part, Solid: Sound(part.Shape)!)).ToList();
        return rooms.TrueForAll(room => room.Solid is not null) ? rooms : [];
    }

    private PlanUnit Bounded(PlanUnit unit, List<(PlanPart Part, Solid Solid)> rooms, DerivedLot lot, Func<PlanPart, bool> isRoom)
    {
        // Separate pieces are told apart by the largest room in each.
        string? LabelOf(Solid piece) => lot.Solids.Count == 1 ? null : rooms.OrderByDescending(room => room.Solid.Volume)
            .FirstOrDefault(room => piece.Contains(room.Solid.Footprint.Inside with { Z = room.Solid.Box.Centre.Z })).Part?.Label;

        var pieces = lot.Solids.OrderByDescending(solid => solid.Volume).Select(solid => boundaries.PartOf(solid, lot, LabelOf(solid)));
        return unit with { Parts = [.. pieces, .. unit.Parts.Where(part => !isRoom(part))], StatedArea = null, StatedVolume = null };
    }

    private Solid? Sound(Shape shape) => ShapeCheck.Of(shape, tolerances).Solid is { IsBounded: true } solid ? solid : null;
}
