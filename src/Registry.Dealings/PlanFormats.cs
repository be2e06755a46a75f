using Registry.Formats.CityJson;
using Registry.Formats.Gis;
using Registry.Formats.Gltf;
using Registry.Formats.JsonFg;
using Registry.Formats.LandXml;
using Registry.Formats.LandXml.Writing;
using Registry.Formats.Reading;
using Registry.Formats.Writing;
using Registry.Ifc;

namespace Registry.Dealings;

/// <summary>Every format that plans are read from or written in.</summary>
internal static class PlanFormats
{
    /// <summary>Asked in this order. IFC comes before JSON, because a file of either may start with a comment.</summary>
    public static PlanReaders Readers { get; } = new(
    [
        new LandXmlReader(),
        new IfcPlanReader(),
        new JsonFgReader(),
        new CityJsonReader(),
        new GeoPackageReader(),
        new ShapefileReader(),
    ]);

    /// <summary>A file's name chooses the first whose extension it ends in, so .city.json comes before .json.</summary>
    public static IReadOnlyList<IPlanWriter> Writers { get; } =
    [
        new LandXmlWriter(),
        new CityJsonWriter(),
        new JsonFgWriter(),
        new GeoJsonWriter(),
        new GltfWriter(isBinary: false),
        new GltfWriter(isBinary: true),
        new IfcPlanWriter(),
    ];
}
