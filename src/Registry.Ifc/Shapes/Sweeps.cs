using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Evaluates swept solids and CSG primitives. An upright extrusion becomes a prism, with its arcs kept.</summary>
internal sealed class Sweeps(MeasureUnits units, Curves curves, Profiles profiles)
{
    /// <summary>In metres: how far an extrusion may lean or tilt and still be upright.</summary>
    private const double MaxLean = 1e-5;

    /// <summary>In metres: the chord error of surfaces that curve both ways, whose faces grow with its inverse.</summary>
    public const double SurfaceError = 0.002;

    public IEnumerable<Shape> Extrusion(Entity solid, Frame frame)
    {
        var run = Axes.Direction(solid[2].Entity) * solid[3].Number;
        return profiles.Read(solid[0].Entity).Select(loops => Extruded(loops, frame * Axes.Placement(solid[1]), run));
    }

    public Shape Extruded(CurvePath[] loops, Frame frame, Point3 run)
    {
        var placed = loops.Select(loop => loop.Placed(frame, curves.ChordError)).ToArray();
        var rise = frame.Turn(run);
        var floor = placed[0].Start.Z;
        var outline = placed[0].Flattened(SurfaceError);
        if ((rise with { Z = 0 }).Length < MaxLean && outline.TrueForAll(point => Math.Abs(point.Z - floor) < MaxLean))
        {
            var (lower, upper) = (Math.Min(floor, floor + rise.Z), Math.Max(floor, floor + rise.Z));
            return new Prism([.. placed.Select(loop => loop.InPlan())], lower, upper) { IsModelled = true };
        }

        var section = Section(placed, Side.ChordError);
        return Meshes.Of(Meshes.Loft([section, section.Mapped(point => point + rise)]));
    }

    public IEnumerable<Shape> Tapered(Entity solid, Frame frame)
    {
        var run = Axes.Direction(solid[2].Entity) * solid[3].Number;
        return profiles.Read(solid[0].Entity).Zip(profiles.Read(solid[4].Entity), (start, end) =>
        {
            var first = Section(start, curves.ChordError);
            var last = Section(end, curves.ChordError).Mapped(point => point + run);
            return first.Rings.Select(ring => ring.Count).SequenceEqual(last.Rings.Select(ring => ring.Count))
                ? Meshes.Placed([Meshes.Loft([first, last])], frame * Axes.Placement(solid[1]))
                : throw solid.Fault("its two profiles do not have matching corners");
        });
    }

    public IEnumerable<Shape> Revolution(Entity solid, Frame frame)
    {
        var axis = Axes.Placement(solid[2]);
        var sweep = Math.Clamp(solid[3].Number * units.Angle, -Math.Tau, Math.Tau);
        var isLoop = Math.Abs(sweep) > Math.Tau - 1e-6;
        return profiles.Read(solid[0].Entity).Select(loops =>
        {
            var section = Section(loops, SurfaceError / units.Length).Mapped(axis.Locate);
            var radius = section.Rings[0].Max(point => (point with { Z = 0 }).Length);
            var steps = CurvePath.Chords(radius, sweep, SurfaceError / units.Length);
            solid.File.Spend(solid, 10L * steps * section.Rings.Sum(ring => ring.Count));
            Face SectionAt(int step)
            {
                var angle = sweep * step / steps;
                var turned = Frame.Along(default, Point3.Up, new(Math.Cos(angle), Math.Sin(angle), 0));
                return section.Mapped(turned.Place);
            }

            var sections = Enumerable.Range(0, steps + 1).Select(step => SectionAt(isLoop ? step % steps : step));
            return Meshes.Placed([Meshes.Loft([.. sections], isLoop)], frame * Axes.Placement(solid[1]) * axis);
        });
    }

    /// <summary>A disk swept along a curve, with mitred bends: the usual shape of a pipe's or a tunnel's legal space.</summary>
    public Shape Tube(Entity solid, Frame frame)
    {
        var error = SurfaceError / units.Length;
        var path = curves.Read(solid[0].Entity).Flattened(SurfaceError / units.Length);
        var endsEarly = solid[0].Entity is { Type: "IFCPOLYLINE" } line && solid[4].OptionalNumber < line[0].Items.Length - 1;
        if (path.Count < 2 || !(solid[1].Number > 0) || solid[3].OptionalNumber > 0 || endsEarly)
        {
            throw solid.Fault("only a disk with a radius, swept along the whole of a curve, can be evaluated");
        }

        var start = Frame.Along(path[0], (path[1] - path[0]).Normalized());
        var radii = new[] { solid[1].Number, solid[2].OptionalNumber ?? 0 }.Where(radius => radius > 0);
        List<Face> sections = [Section([.. radii.Select(radius => new Conic(start, radius, radius).Whole(error))], error)];
        solid.File.Spend(solid, 10L * path.Count * sections[0].Rings[0].Count);
        for (var i = 1; i < path.Count; i++)
        {
            var bend = path[i];
            var heading = (path[i] - path[i - 1]).Normalized();
            var mitre = i + 1 < path.Count ? heading + (path[i + 1] - bend).Normalized() : heading;
            sections.Add(sections[^1].Mapped(point => point + (heading * ((bend - point).Dot(mitre) / heading.Dot(mitre)))));
        }

        return Meshes.Placed([Meshes.Loft(sections)], frame);
    }

    public Shape Block(Entity block, Frame frame)
    {
        var (x, y) = (block[1].Number, block[2].Number);
        var outline = CurvePath.Through([default, new(x, 0, 0), new(x, y, 0), new(0, y, 0)]);
        return Extruded([outline], frame * Axes.Placement(block[0]), Point3.Up * block[3].Number);
    }

    public Shape Cylinder(Entity cylinder, Frame frame)
    {
        var circle = new Conic(Frame.Identity, cylinder[2].Number, cylinder[2].Number).Whole(curves.ChordError);
        return Extruded([circle], frame * Axes.Placement(cylinder[0]), Point3.Up * cylinder[1].Number);
    }

    private static Face Section(CurvePath[] loops, double error) =>
        FaceRings.Sorted([.. loops.Select(loop => loop.Flattened(error))
            .Select(ring => ring.Count > 1 && ring[0].DistanceTo(ring[^1]) < 1e-9 ? ring[..^1] : ring)]);
}
