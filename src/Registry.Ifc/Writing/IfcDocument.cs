using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Writing;

/// <summary>Writes an IFC4 model in metres, with one site and one building. The same calls always give the same bytes.</summary>
internal sealed class IfcDocument
{
    private const string GlobalIdDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private static readonly StepLiteral Element = new(".ELEMENT.");

    private readonly string seed;
    private readonly Ref context;
    private readonly Ref metre;
    private readonly Representations shapes;
    private readonly Dictionary<Ref, List<Ref>> parts = [];
    private readonly Dictionary<Ref, List<Ref>> contents = [];
    private int ids;

    /// <param name="text">Where the file goes.</param>
    /// <param name="name">The project's name.</param>
    /// <param name="made">The time in the header, which with the name also seeds the GlobalIds.</param>
    /// <param name="site">The site's name and outline, if it is a parcel.</param>
    public IfcDocument(TextWriter text, string name, DateTime made, (string Name, Prism Outline)? site = null)
    {
        (Step, seed) = (new(text), $"{name} {made:s}");
        Step.Statement("ISO-10303-21");
        Step.Statement("HEADER");
        Step.Statement("FILE_DESCRIPTION", List("ViewDefinition [DesignTransferView]"), "2;1");
        Step.Statement("FILE_NAME", name, $"{made:s}", List(""), List(""), "Registry", "Registry", "");
        Step.Statement("FILE_SCHEMA", [List("IFC4")]);
        Step.Statement("ENDSEC");
        Step.Statement("DATA");

        Ref Unit(string kind, string unit) =>
            Step.Add("IFCSIUNIT", new StepLiteral("*"), new StepLiteral($".{kind}UNIT."), null, new StepLiteral($".{unit}."));

        var origin = Step.Add("IFCAXIS2PLACEMENT3D", Step.Add("IFCCARTESIANPOINT", (0.0, 0.0, 0.0)), null, null);
        context = Step.Add("IFCGEOMETRICREPRESENTATIONCONTEXT", null, "Model", 3, 1e-5, origin, null);
        metre = Unit("LENGTH", "METRE");
        var units = (metre, Unit("AREA", "SQUARE_METRE"), Unit("VOLUME", "CUBIC_METRE"), Unit("PLANEANGLE", "RADIAN"));
        shapes = new(Step, context, origin);
        Project = Rooted("IFCPROJECT", name, null, null, null, null, List(context), Step.Add("IFCUNITASSIGNMENT", units));
        var outline = site is null ? (Ref?)null : shapes.Footprint(site.Value.Outline);
        Site = Rooted(
            "IFCSITE", site?.Name ?? "Site", null, null, shapes.Placement(), outline, null, Element, null, null, null, null, null);
        Building = Rooted("IFCBUILDING", name, null, null, shapes.Placement(), null, null, Element, null, null, null);
        Put(parts, Project, Site);
        Put(parts, Site, Building);
    }

    public StepWriter Step { get; }

    public Ref Project { get; }

    public Ref Site { get; }

    public Ref Building { get; }

    public static object[] List(params object[] items) => items;

    /// <summary>An object with a new GlobalId, from the parameters that follow its owner history.</summary>
    public Ref Rooted(string type, params object?[] parameters) => Step.Add(type, [NextGlobalId(), null, .. parameters]);

    public void Locate(int srid, Point3 origin, double degrees)
    {
        var crs = Step.Add("IFCPROJECTEDCRS", $"EPSG:{srid}", null, null, null, null, null, metre);
        var (sin, cos) = double.SinCosPi(degrees / 180);
        Step.Add("IFCMAPCONVERSION", context, crs, origin.X, origin.Y, origin.Z, cos, sin, 1.0);
    }

    public Ref Storey(string name, double elevation) =>
        Put(parts, Building, Rooted("IFCBUILDINGSTOREY", name, null, null, shapes.Placement(), null, null, Element, elevation));

    public Ref Space(Ref within, string name, string? longName, Shape body) =>
        Put(parts, within, Rooted("IFCSPACE", name, null, null, shapes.Placement(), shapes.Body(body), longName, Element, null, null));

    /// <summary>A wall, a slab or another element that has only a tag and a predefined type of its own.</summary>
    public Ref Built(Ref within, string type, string? name, Shape body) =>
        Put(contents, within, Rooted(type, name, null, null, shapes.Placement(), shapes.Body(body), null, null));

    public Ref Zone(string name, string? objectType, IReadOnlyList<Ref> members, string? description = null) =>
        Grouping(Rooted("IFCZONE", name, description, objectType, null), members);

    public Ref Grouping(Ref group, IReadOnlyList<Ref> members)
    {
        if (members.Count > 0)
        {
            Rooted("IFCRELASSIGNSTOGROUP", null, null, members, null, group);
        }

        return group;
    }

    /// <summary>A property set. Properties that are null or empty are left out, and so is a set that then has none.</summary>
    public void Describe(Ref owner, string set, params (string Name, object? Value)[] properties)
    {
        var written = properties.Where(property => property.Value is not (null or string[] and []))
            .Select(property => property.Value switch
            {
                string[] list => Step.Add("IFCPROPERTYLISTVALUE", property.Name, null, list.Select(Wrapped), null),
                StepLiteral code => Step.Add("IFCPROPERTYENUMERATEDVALUE", property.Name, null, List(Wrapped(code.Text)), null),
                var value => Step.Add("IFCPROPERTYSINGLEVALUE", property.Name, null, Wrapped(value!), null),
            }).ToArray();
        if (written.Length > 0)
        {
            Rooted("IFCRELDEFINESBYPROPERTIES", null, null, List(owner), Rooted("IFCPROPERTYSET", set, null, written));
        }
    }

    public void End()
    {
        foreach (var (whole, members) in parts)
        {
            Rooted("IFCRELAGGREGATES", null, null, whole, members);
        }

        foreach (var (storey, elements) in contents)
        {
            Rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", null, null, elements, storey);
        }

        Step.Statement("ENDSEC");
        Step.Statement("END-ISO-10303-21");
    }

    private static Typed Wrapped(object value) => value as Typed ?? new(
        value switch
        {
            string words => words.Length > 255 ? "IFCTEXT" : "IFCLABEL",
            bool => "IFCBOOLEAN",
            int => "IFCINTEGER",
            _ => "IFCREAL",
        },
        value);

    private static Ref Put(Dictionary<Ref, List<Ref>> members, Ref whole, Ref member)
    {
        members.TryAdd(whole, []);
        members[whole].Add(member);
        return member;
    }

    private string NextGlobalId()
    {
        var bits = BinaryPrimitives.ReadUInt128BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed} {ids++}")));
        return string.Concat(Enumerable.Range(0, 22).Select(digit => GlobalIdDigits[(int)((bits >> (6 * (21 - digit))) & 63)]));
    }
}
