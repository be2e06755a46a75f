using Registry.Geometry;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>The rules for one unit: each part has an inside, is thick enough and is in one piece.</summary>
internal static class UnitRule
{
    public static CheckedUnit Check(UnitId id, PlanUnit unit, RegisterSettings settings)
    {
        List<CheckedPart> parts = new(unit.Parts.Count);
        List<Finding> findings = [];
        List<Shape> broken = [];
        for (var i = 0; i < unit.Parts.Count; i++)
        {
            var part = unit.Parts[i];
            var tolerances = settings.Tolerances;
            var verdict = ShapeCheck.Of(part.Shape, tolerances, Axioms(settings));
            var subject = new Subject(id, unit.Parts.Count == 1 ? null : part.Label ?? $"{i + 1}");
            if (verdict.Solid is not { } solid)
            {
                findings.AddRange(verdict.Faults.Select(subject.Report));
                broken.Add(part.Shape);
            }
            else if (unit.Class.IsPrimary && !Region.IsThick(solid, tolerances))
            {
                findings.Add(subject.Thin(part.Shape, tolerances));
                broken.Add(part.Shape);
            }
            else
            {
                foreach (var mend in verdict.Mends)
                {
                    findings.Add(subject.Mended(mend));
                }

                if (verdict.WeakPoint is { } at)
                {
                    findings.Add(subject.Weak(verdict.Connectivity, at, settings));
                }

                parts.Add(new(part, solid, verdict.Connectivity));
            }
        }

        var lacksBody = unit is { Parts.Count: 0, IsRemainder: false, Class.IsPrimary: true };
        if (lacksBody)
        {
            findings.Add(Rules.Degenerate.Error($"{id} has no shape.", id));
        }

        return new(id, unit, parts.ToArray(), !lacksBody && parts.Count == unit.Parts.Count)
        {
            Findings = findings.ToArray(),
            BrokenShapes = broken.ToArray(),
        };
    }

    private static OptionalAxioms Axioms(RegisterSettings settings) =>
        (settings.RequireThreeFacesAtNodes ? OptionalAxioms.A2 : OptionalAxioms.None)
        | (settings.RequireOuterRingsAtHoles ? OptionalAxioms.A7 : OptionalAxioms.None);

    /// <summary>The unit, or the part of it, that a finding is about.</summary>
    private readonly record struct Subject(UnitId Id, string? Part)
    {
        public Finding Report(ShapeFault fault)
        {
            var rule = fault.Kind switch
            {
                FaultKind.NotClosed => Rules.NotClosed,
                FaultKind.NotFlat => Rules.NotFlat,
                FaultKind.SelfIntersection => Rules.SelfIntersection,
                FaultKind.Orientation => Rules.Orientation,
                _ => Rules.Degenerate,
            };
            return rule.Error($"{this}: {fault.Description} (axiom {fault.Axiom}).", Id) with { Clause = fault.Axiom, At = fault.At };
        }

        public Finding Mended(string mend) => Rules.Mended.Note($"{this}: {mend}.", Id);

        public Finding Thin(Shape shape, Tolerances tolerances)
        {
            var at = shape.Points.First();
            var message = $"{this}, at {Figures.Place(at)}, is nowhere thicker than {Figures.Length(tolerances.Thickness)}.";
            return Rules.Degenerate.Error(message, Id) with { At = at };
        }

        public Finding Weak(Connectivity connectivity, Point3 at, RegisterSettings settings)
        {
            var how = connectivity switch
            {
                Connectivity.C1 => "is joined only along an edge (C1) at",
                Connectivity.C0 => "is joined only at a node (C0) at",
                _ => "is in separate pieces, one of them at",
            };
            return Rules.Disconnected.Warning($"{this} {how} {Figures.Place(at)}.", Id) with
            {
                Severity = settings.RequireStrongConnection ? Severity.Error : Severity.Warning,
                Clause = "C2",
                At = at,
            };
        }

        public override string ToString() => Part is null ? $"{Id}" : $"Part {Part} of {Id}";
    }
}
