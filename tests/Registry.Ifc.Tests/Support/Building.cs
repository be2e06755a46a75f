using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Law;
using Registry.Ifc.Samples;
using Registry.Ifc.Step;
using Registry.Ifc.Writing;
using Registry.Model.Plans;

namespace Registry.Ifc.Tests.Support;

/// <summary>Writes a model of rooms and elements. A room belongs to the lot that its name gives, or to none if that is a dash.</summary>
internal sealed class Building : IDisposable
{
    private readonly StringWriter text = new();
    private readonly IfcDocument document;
    private string? finished;

    public Building() => document = new(text, "Test", DateTime.UnixEpoch);

    /// <summary>Where everything that is added from now on is put.</summary>
    public Func<Point3, Point3> Move { get; set; } = point => point;

    public static Prism Block(double west, double east, double south, double north, double lower = 0, double upper = 3) =>
        new([new([new(west, south), new(east, south), new(east, north), new(west, north)])], lower, upper);

    public static Shape Sloped(Prism plan, Func<Point3, double> lower, Func<Point3, double> upper) =>
        FloorPlan.Between(plan.Rings[0].Flattened(), lower, upper);

    public Building Room(string lot, Shape shape)
    {
        document.Space(document.Building, lot, null, shape.Moved(Move));
        return this;
    }

    public Building Wall(Shape shape, string name = "wall", string? position = null) => Add("IFCWALL", name, shape, position);

    public Building Slab(Shape shape, string name = "slab") => Add("IFCSLAB", name, shape, null);

    public Building Column(Shape shape, string? position = null) => Add("IFCCOLUMN", "column", shape, position);

    /// <summary>Walls 0.3 m thick, a floor and a roof 0.2 m thick, all round a block.</summary>
    public Building Shell(double west, double east, double south, double north, double lower = 0, double upper = 3) => this
        .Wall(Block(west - 0.3, east + 0.3, south - 0.3, south, lower, upper), "south")
        .Wall(Block(west - 0.3, east + 0.3, north, north + 0.3, lower, upper), "north")
        .Wall(Block(west - 0.3, west, south, north, lower, upper), "west")
        .Wall(Block(east, east + 0.3, south, north, lower, upper), "east")
        .Slab(Block(west - 0.3, east + 0.3, south - 0.3, north + 0.3, lower - 0.2, lower), "floor")
        .Slab(Block(west - 0.3, east + 0.3, south - 0.3, north + 0.3, upper, upper + 0.2), "roof");

    public Plan Read(string boundary)
    {
        if (finished is null)
        {
            document.End();
            finished = text.ToString();
        }

        return Reading.Read(finished, @"name:^(\w+)", boundary);
    }

    public void Dispose() => text.Dispose();

    private Building Add(string type, string name, Shape shape, string? position)
    {
        var element = document.Built(document.Building, type, name, shape.Moved(Move));
        document.Describe(element, LegalSets.Boundary, ("Position", position is null ? null : new StepLiteral(position)));
        return this;
    }
}
