using Registry.Formats.Gis;
using Registry.Formats.Reading;
using Registry.Model.Plans;

namespace Registry.Ifc;

/// <summary>IFC, plain or zipped, among the formats that plans are read from.</summary>
internal sealed class IfcPlanReader : IBuildingModelReader
{
    public string Name => "IFC";

    public IReadOnlyList<FormatOption> Options => [FormatOption.LotsAndBoundary];

    /// <summary>A model may draw only other land, and leave its one unit to be added as the remainder.</summary>
    public bool MayBeEmpty => true;

    /// <summary>Any zip archive without a Shapefile is taken for an .ifczip, so that a damaged one is reported as damaged.</summary>
    public bool Recognises(PlanSource source) =>
        IfcReader.Recognises(source.Content.Span) && !ShapefileArchive.HasShapefile(source.Content);

    public Plan Read(PlanSource source, ReadRequest request) => IfcReader.ReadModel(source.Content, request);

    public IfcContents Inspect(PlanSource source) => IfcReader.Inspect(source.Content, new(source.FileName));
}
