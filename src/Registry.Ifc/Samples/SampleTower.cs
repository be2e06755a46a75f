using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Law;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Ifc.Writing;
using Registry.Model;
using static Registry.Ifc.Samples.FloorPlan;

namespace Registry.Ifc.Samples;

/// <summary>
/// Writes a made-up mixed-use tower as an architect would model it, with its law in the file: two levels of parking, eight shops,
/// eight apartments on each upper storey and a sloping roof. It stands on a lot of the sample subdivision.
/// </summary>
public sealed class SampleTower
{
    private const int MaxStoreys = 200;
    private const int BaysInRow = 12;
    private const double StoreyHeight = 3.2;
    private const double SlabThickness = 0.2;
    private const double RotationDegrees = 10;

    private readonly IfcDocument document;
    private readonly int storeys;
    private readonly TowerLots lots;

    private SampleTower(TextWriter text, int storeys, TowerSite site)
    {
        var toMap = Frame.Along(default, Point3.Up, new(double.CosPi(RotationDegrees / 180), double.SinPi(RotationDegrees / 180), 0));
        var parcel = CurvePath.Through(Points((-30, -25), (30, -25), (30, 25), (-30, 25)).Select(toMap.Locate));
        document = new(text, "Example Tower", DateTime.UnixEpoch, (site.Parent, new Prism([parcel.InPlan()])));
        document.Locate(7855, site.Middle, RotationDegrees);
        document.Describe(document.Site, LegalSets.LegalObject, ("LegalObjectState", new StepLiteral("Extinguished")));
        this.storeys = storeys;
        lots = new(site.PlanId);
    }

    /// <param name="text">Where the IFC4 text goes.</param>
    /// <param name="storeys">How many stand above ground.</param>
    /// <param name="site">Where it stands, if not on lot 1.</param>
    public static void Write(TextWriter text, int storeys, TowerSite? site = null)
    {
        if (storeys is < 2 or > MaxStoreys)
        {
            throw new InputException($"The sample tower can have from 2 to {MaxStoreys} storeys, not {storeys}.");
        }

        var tower = new SampleTower(text, storeys, site ?? TowerSite.Lot1);
        for (var level = -2; level < storeys; level++)
        {
            tower.Storey(level);
        }

        tower.lots.Write(tower.document);
        tower.document.End();
    }

    private void Storey(int level)
    {
        var storeyName = level switch
        {
            < 0 => $"Parking {-level}",
            0 => "Ground",
            _ => $"Level {level}",
        };
        var storey = document.Storey(storeyName, level * StoreyHeight);
        var isTop = level == storeys - 1;
        double Floor(Point3 at) => level * StoreyHeight;
        double Ceiling(Point3 at) => Floor(at) + StoreyHeight - SlabThickness + (isTop ? (at.Y + 10) / 10 : 0);
        Ref AddRoom(string name, string use, Point3[] outline) => document.Space(storey, name, use, Between(outline, Floor, Ceiling));
        void AddWall(string name, Point3[] outline) => document.Built(storey, "IFCWALL", name, Between(outline, Floor, Ceiling));

        var outer = Inset(Outline, (_, _) => -Facade / 2);
        var inner = Inset(Outline, (_, _) => Facade / 2);
        document.Built(storey, "IFCSLAB", "Floor", Between(outer, at => Floor(at) - SlabThickness, Floor));
        if (isTop)
        {
            document.Built(storey, "IFCSLAB", "Roof", Between(Inset(Outline, (_, _) => -0.6), Ceiling, at => Ceiling(at) + SlabThickness));
        }

        for (var side = 0; side < Outline.Length; side++)
        {
            var next = (side + 1) % Outline.Length;
            AddWall("Facade", [outer[side], outer[next], inner[next], inner[side]]);
        }

        lots.Common(level < 0 ? AddRoom($"P{-level}", "Driveway", Cell(-15, 15, -3, 3)) : AddRoom($"C{level}", "Corridor", Room(Corridor)));
        foreach (var side in new[] { 0, 1 })
        {
            Point3[] Sided(Point3[] outline) => side == 0 ? outline : [.. outline.Select(corner => -corner)];

            if (level < 0)
            {
                Parking(-level, side, (name, use, outline) => AddRoom(name, use, Sided(outline)));
            }
            else
            {
                Bays(
                    level,
                    side,
                    (name, use, cell) => AddRoom(name, use, Sided(Room(cell))),
                    (name, from, to) => AddWall(name, Sided(Wall(from, to))));
            }
        }
    }

    private void Parking(int depth, int side, Func<string, string, Point3[], Ref> addSpace)
    {
        for (var bay = 0; bay < BaysInRow; bay++)
        {
            var west = -15 + (2.5 * bay);
            lots.CarSpace(addSpace($"P{depth}.{(side * BaysInRow) + bay + 1}", "Car space", Cell(west, west + 2.5, 3, 8.4)));
        }
    }

    private void Bays(int level, int side, Func<string, string, Point3[], Ref> addRoom, Action<string, Point3, Point3> addWall)
    {
        addWall("Corridor wall", new(-18, 1, 0), new(18, 1, 0));
        for (var bay = 0; bay < 4; bay++)
        {
            var west = -18.0 + (9 * bay);
            var east = -9.0 + (9 * bay);
            var number = (side * 4) + bay + 1;
            if (bay > 0)
            {
                addWall("Party wall", new(west, 1, 0), new(west, 10, 0));
            }

            if (level == 0)
            {
                lots.Shop($"S{number}", addRoom($"S{number}.1", "Shop", Cell(west, east, 1, 10)));
                continue;
            }

            var name = $"{level}0{number}";
            var middle = west + 5;
            addWall("Partition", new(middle, 1, 0), new(middle, 10, 0));
            addWall("Partition", new(middle, 4, 0), new(east, 4, 0));
            lots.Apartment(
                name,
                addRoom($"{name}.1", "Living room", Cell(west, middle, 1, 10)),
                addRoom($"{name}.2", "Bedroom", Cell(middle, east, 4, 10)),
                addRoom($"{name}.3", "Bathroom", Cell(middle, east, 1, 4)));
        }
    }
}
