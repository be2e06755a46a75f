using Registry.Formats.Crs;
using Registry.Geometry;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Position;

/// <summary>A file's statement of where it lies on a map, as written. <see cref="Georeferencing"/> decides what it means.</summary>
internal sealed record MapConversion(Entity Source, string? CrsName, Point3 Offset, Point3 XAxis)
{
    public double? Scale { get; init; }

    /// <summary>IFC4X3's further scales along each axis.</summary>
    public Point3 Factors { get; init; } = new(1, 1, 1);

    /// <summary>Metres in one unit of the offset, if the file says.</summary>
    public double? MapUnit { get; init; }

    /// <summary>Whether the model's own coordinate system is itself shifted or turned.</summary>
    public bool HasMovedContext { get; init; }

    public int? Srid => Epsg.TryParse(CrsName ?? "")?.Srid;

    /// <summary>The conversions of IFC4 and later, or else the property sets that stand in for them in IFC2X3.</summary>
    public static List<MapConversion> All(IfcModel model)
    {
        var stated = model.File.All("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED", "IFCRIGIDOPERATION").Select(FromEntity).ToList();
        if (stated.Count > 0)
        {
            return stated;
        }

        var sets = model.File.All("IFCPROJECT", "IFCSITE", "IFCBUILDING").SelectMany(model.Properties.SetsOf).ToList();
        var crs = sets.Find(set => set.IsNamed("ePSet_ProjectedCRS"));
        return [.. sets.Where(set => set.IsNamed("ePSet_MapConversion")).Select(set => FromProperties(set, crs))];
    }

    private static MapConversion FromEntity(Entity conversion)
    {
        var (context, crs) = (conversion[0].Entity, conversion[1].Entity);
        if (crs.Type != "IFCPROJECTEDCRS")
        {
            throw conversion.Fault("its target is not a projected CRS");
        }

        double NumberOr(int index, double fallback) => conversion[index].OptionalNumber ?? fallback;

        var world = context.Type == "IFCGEOMETRICREPRESENTATIONCONTEXT" ? Axes.Placement(context[4]) : Frame.Identity;
        var name = crs[0].Text;
        var offset = new Point3(NumberOr(2, 0), NumberOr(3, 0), NumberOr(4, 0));
        var xAxis = new Point3(NumberOr(5, conversion[6].IsSet ? 0 : 1), NumberOr(6, 0), 0);
        return new(conversion, name, offset, xAxis)
        {
            Scale = conversion[7].OptionalNumber,
            Factors = new(NumberOr(8, 1), NumberOr(9, 1), NumberOr(10, 1)),
            MapUnit = crs[6].OptionalEntity is { } unit ? SizeOf(unit) : null,
            HasMovedContext = world.Origin.Length > 1e-6 || world.X.DistanceTo(Frame.Identity.X) > 1e-6,
        };
    }

    private static MapConversion FromProperties(PropertySet set, PropertySet? crs) => new(
        set.Entity,
        crs?.Text("Name") ?? set.Text("TargetCRS"),
        new(set.Number("Eastings") ?? 0, set.Number("Northings") ?? 0, set.Number("OrthogonalHeight") ?? 0),
        new(set.Number("XAxisAbscissa") ?? (set.Text("XAxisOrdinate") is null ? 1 : 0), set.Number("XAxisOrdinate") ?? 0, 0))
    {
        Scale = set.Number("Scale"),
        MapUnit = SizeByName(crs?.Text("MapUnit")),
    };

    private static double SizeOf(Entity unit)
    {
        var size = MeasureUnits.Size(unit);
        return unit.Type != "IFCSIUNIT" && SizeByName(unit[2].Text) is { } named && Math.Abs((named / size) - 1) > 1e-3
            ? throw unit.Fault($"the map unit is called {unit[2].Text} but is {size} m long")
            : size;
    }

    private static double? SizeByName(string? name) => name?.ToUpperInvariant().Replace('_', ' ') switch
    {
        "METRE" or "METER" or "METRES" or "METERS" or "M" => 1,
        "MILLIMETRE" or "MILLIMETER" or "MILLI METRE" or "MM" => 0.001,
        "FOOT" or "FEET" or "FT" => 0.3048,
        "US SURVEY FOOT" => 1200.0 / 3937,
        _ => null,
    };
}
