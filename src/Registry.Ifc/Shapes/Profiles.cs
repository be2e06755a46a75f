using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Evaluates profile definitions into areas, each an outer loop and then its voids.</summary>
internal sealed class Profiles(Curves curves, RecursionGuard guard)
{
    public List<CurvePath[]> Read(Entity profile) => guard.Enter(profile, () => profile.Type switch
    {
        "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [[curves.Read(profile[2].Entity), .. profile[3].Entities.Select(curves.Read)]],
        "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities.SelectMany(Read)],
        "IFCDERIVEDPROFILEDEF" => Placed(Read(profile[2].Entity), Axes.Operator(profile[3].Entity)),
        "IFCMIRROREDPROFILEDEF" => Placed(Read(profile[2].Entity), Frame.Identity with { X = new(-1, 0, 0) }),
        _ => Placed([Parameterised(profile)], Axes.Placement(profile[2])),
    });

    private List<CurvePath[]> Placed(List<CurvePath[]> areas, Frame frame) =>
        [.. areas.Select(loops => loops.Select(loop => loop.Placed(frame, curves.ChordError)).ToArray())];

    // Each is centred on its bounding box. The fillets and tapers of steel sections are left square.
    private CurvePath[] Parameterised(Entity profile)
    {
        double Size(int index) =>
            profile[index].Number is > 0 and var size ? size : throw profile.Fault("one of its sizes is not above zero");
        double Half(int index) => Size(index) / 2;
        double Optional(int index) => profile[index].OptionalNumber ?? 0;

        switch (profile.Type)
        {
            case "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF":
                return [Rectangle(Half(3), Half(4), Optional(5))];
            case "IFCRECTANGLEHOLLOWPROFILEDEF":
                return [Rectangle(Half(3), Half(4), Optional(7)), Rectangle(Half(3) - Size(5), Half(4) - Size(5), Optional(6))];
            case "IFCCIRCLEPROFILEDEF":
                return [Ellipse(Size(3), Size(3))];
            case "IFCCIRCLEHOLLOWPROFILEDEF":
                return [Ellipse(Size(3), Size(3)), Ellipse(Size(3) - Size(4), Size(3) - Size(4))];
            case "IFCELLIPSEPROFILEDEF":
                return [Ellipse(Size(3), Size(4))];
            case "IFCTRAPEZIUMPROFILEDEF" when (Half(3), Half(5), Optional(6) - Half(3)) is var (x, y, top):
                return Polygon((-x, -y), (x, -y), (top + Size(4), y), (top, y));
            case "IFCLSHAPEPROFILEDEF" when (Half(profile[4].IsSet ? 4 : 3), Half(3), Size(5)) is var (x, y, leg):
                return Polygon((-x, -y), (x, -y), (x, leg - y), (leg - x, leg - y), (leg - x, y), (-x, y));
            case "IFCUSHAPEPROFILEDEF" when (Half(4), Half(3), Size(5) - Half(4), Half(3) - Size(6)) is var (x, y, web, flange):
                return Polygon((-x, -y), (x, -y), (x, -flange), (web, -flange), (web, flange), (x, flange), (x, y), (-x, y));
            case "IFCTSHAPEPROFILEDEF" when (Half(4), Half(3), Half(5), Half(3) - Size(6)) is var (x, y, web, flange):
                return Polygon((-web, -y), (web, -y), (web, flange), (x, flange), (x, y), (-x, y), (-x, flange), (-web, flange));
            case "IFCZSHAPEPROFILEDEF" when (Size(4) - Half(5), Half(3), Half(5), Half(3) - Size(6)) is var (x, y, web, flange):
                return Polygon((-web, -y), (x, -y), (x, -flange), (web, -flange), (web, y), (-x, y), (-x, flange), (-web, flange));
            case "IFCISHAPEPROFILEDEF" when (Half(3), Half(4), Half(5), Half(4) - Size(6)) is var (x, y, web, flange):
                return Polygon(
                    (-x, -y), (x, -y), (x, -flange), (web, -flange), (web, flange), (x, flange),
                    (x, y), (-x, y), (-x, flange), (-web, flange), (-web, -flange), (-x, -flange));
            case "IFCCSHAPEPROFILEDEF" when (Half(4), Half(3), Size(5), Half(3) - Size(6)) is var (x, y, wall, lip):
                return Polygon(
                    (-x, -y), (x, -y), (x, -lip), (x - wall, -lip), (x - wall, wall - y), (wall - x, wall - y),
                    (wall - x, y - wall), (x - wall, y - wall), (x - wall, lip), (x, lip), (x, y), (-x, y));
            default:
                throw profile.Fault("this kind of profile cannot be evaluated");
        }
    }

    private CurvePath Ellipse(double x, double y) => new Conic(Frame.Identity, x, y).Whole(curves.ChordError);

    private static CurvePath[] Polygon(params (double X, double Y)[] corners) =>
        [CurvePath.Through(corners.Select(at => new Point3(at.X, at.Y, 0)))];

    private static CurvePath Rectangle(double x, double y, double radius)
    {
        var path = new CurvePath();
        var (from, to) = (new Point3(1, 0, 0), new Point3(0, 1, 0));
        for (var corner = 0; corner < 4; corner++)
        {
            var centre = new Point3((from + to).X * (x - radius), (from + to).Y * (y - radius), 0);
            path.To(centre + (from * radius)).To(centre + (to * radius), centre + ((from + to).Normalized() * radius));

            // A quarter turn, to the next corner.
            (from, to) = (to, -from);
        }

        return path;
    }
}
