using Registry.Formats.Reading;

namespace Registry.Ifc;

/// <summary>A reader of building models, which may not say what their lots are, and so can be described without making a plan.</summary>
internal interface IBuildingModelReader : IPlanReader
{
    IfcContents Inspect(PlanSource source);
}
