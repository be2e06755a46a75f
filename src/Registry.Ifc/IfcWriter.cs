using Registry.Formats.Writing;

namespace Registry.Ifc;

/// <summary>Writes a plan as IFC4: a space for each part, a zone for each unit and interest, and an actor for each party.</summary>
public static class IfcWriter
{
    public static PlanWriter Format { get; } = PlanWriter.Over(new IfcPlanWriter());
}
